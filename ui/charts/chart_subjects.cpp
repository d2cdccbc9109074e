#include "ui/charts/chart_subjects.h"

#include "ui/charts/chart_view.h"

namespace crclab {
namespace {

class PlottedChart : public ExportedChart {
public:
    explicit PlottedChart(ChartData data) : data_(std::move(data)) {}
    void paint(QPainter& painter, const Theme& theme, QSizeF size) const override {
        paintChart(painter, data_, theme, size);
    }
    QByteArray csv() const override { return csvOf(data_); }

private:
    ChartData data_;
};

}  // namespace

std::vector<Subject> chartSubjects(const AnalysisAnswer& answer, ChartKind first, const QString& sceneName) {
    std::vector<Subject> subjects;
    for (const auto& [key, kind] : chartWords.entries) {
        if (kind != ChartKind::Experiment || kind == first) {
            subjects.insert(kind == first ? subjects.begin() : subjects.end(),
                            {.key = kind == first ? "chart" : key,
                             .title = nameOf(kind),
                             .sceneName = sceneName,
                             .chart = std::make_shared<PlottedChart>(chartOf(kind, answer))});
        }
    }
    return subjects;
}

}  // namespace crclab
