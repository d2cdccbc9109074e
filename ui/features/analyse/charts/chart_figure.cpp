#include "ui/features/analyse/charts/chart_figure.h"

#include "ui/features/analyse/charts/chart_labels.h"
#include "ui/features/analyse/charts/qt_chart.h"

namespace crclab {
namespace {

class ChartFigure : public Figure {
public:
    ChartFigure(const ChartData& data, QSizeF panel) : data_(data), layout_(data, panel) {}

    QSizeF size() const override { return layout_.size; }
    bool fitsWell(QSizeF panel) const override {
        return panel.width() >= 520 && layout_.plot.height() >= 190;
    }

    // The chart is built lazily, because a presentation lays out several sizes and draws only one.
    Drawing draw(const Frame& frame) const override {
        if (!drawing_) {
            drawing_ = drawWithQtCharts(data_, layout_);
            addPlotLabels(*drawing_, data_, layout_);
            drawing_->append(layout_.header, {}, {{}, layout_.size});
        }
        return drawing_->withoutCutLabels(frame.visible);
    }

private:
    ChartData data_;
    ChartLayout layout_;
    mutable std::optional<Drawing> drawing_;
};

}  // namespace

std::unique_ptr<Figure> makeChartFigure(const ChartData& data, QSizeF panel) {
    return std::make_unique<ChartFigure>(data, panel);
}

}  // namespace crclab
