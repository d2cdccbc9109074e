#include "ui/charts/chart_figure.h"

#include <algorithm>

#include "ui/charts/chart_layout.h"
#include "ui/charts/series_marks.h"

namespace crclab {
namespace {

class ChartFigure : public Figure {
public:
    ChartFigure(const ChartData& data, QSizeF panel) : layout_(data, panel), drawing_(layout_.frame) {
        for (const ChartData::Series& series : data.series) {
            addSeries(series, {series.colour, data.generators});
        }
        for (const ChartData::Series& series : data.series) {
            const Ink ink = SeriesLook{series.colour}.ink();
            for (const ChartData::Point& point : series.points) {
                addLabel(point.label, {layout_.placeOf(point.at)}, ink);
            }
        }
        for (const ChartData::Series& series : data.series) {
            if (series.style == ChartData::SeriesStyle::Guide) {
                addLabel(series.name, placesAlong(series), Ink::Muted);
            }
        }
    }

    QSizeF size() const override { return layout_.size; }
    Drawing draw(const Frame& frame) const override {
        Drawing shown = drawing_;
        std::erase_if(shown.marks, [&frame](const Drawing::Mark& mark) {
            const auto* label = std::get_if<Label>(&mark);
            return label != nullptr && !frame.visible.contains(label->bounds());
        });
        return shown;
    }
    bool suits(QSizeF panel) const override { return panel.width() >= 520 && layout_.plot.height() >= 190; }

private:
    void addSeries(const ChartData::Series& series, SeriesLook look) {
        using enum ChartData::SeriesStyle;
        QPolygonF path;
        for (const ChartData::Point& point : series.points) {
            path.append(layout_.placeOf(point.at));
        }
        const bool dots = series.style == Dots || series.style == HollowDots;
        if (series.style == Line) {
            look.addLine(drawing_, path);
        } else if (series.style == Dashed) {
            addDashes(drawing_, path, look.ink(), std::min(4.0, 0.6 * look.lineWidth()), 6);
        } else if (series.style == Guide) {
            addDashes(drawing_, path, Ink::Muted, 1.5, 2);
        }
        const double reach = (dots ? look.markerSize() : look.lineWidth()) / 2 + 1;
        for (qsizetype index = 0; index < path.size(); ++index) {
            const QPointF from = path[dots ? index : std::max<qsizetype>(index - 1, 0)];
            taken_.push_back(QRectF(from, path[index]).normalized().adjusted(-reach, -reach, reach, reach));
            if (dots) {
                look.addMarker(drawing_, path[index], look.markerSize(), series.style == HollowDots);
            }
        }
    }

    QPolygonF placesAlong(const ChartData::Series& guide) const {
        QPolygonF places;
        for (const double part : {0.05, 0.95, 0.25, 0.75, 0.5}) {
            places.append(layout_.placeOf(between(guide.points.front().at, guide.points.back().at, part)));
        }
        return places;
    }

    /// In the nearest free place around one of `anchors`. A chart too crowded for it still tells it when
    /// pointed at.
    void addLabel(const QString& text, const QPolygonF& anchors, Ink ink) {
        constexpr Type type{14};
        if (text.isEmpty()) {
            return;
        }
        const QRectF room = layout_.plot.adjusted(2, -2, 18, -1);
        for (const QPointF offset : {QPointF(8, 0),
                                     {8, -4},
                                     {8, -8},
                                     {8, -13},
                                     {-4, -14},
                                     {-8, -14},
                                     {-8, 14},
                                     {8, 14},
                                     {-14, -19},
                                     {-14, 19},
                                     {8, -28},
                                     {-8, -30},
                                     {-8, 30},
                                     {8, 28}}) {
            for (const QPointF anchor : anchors) {
                const Label label{text, anchor + offset, type, ink,
                                  offset.x() > 0 ? Align::Left : Align::Right};
                const QRectF box = label.bounds();
                if (room.contains(box) && std::ranges::none_of(taken_, [&box](const QRectF& other) {
                        return other.intersects(box);
                    })) {
                    taken_.push_back(box.adjusted(-4, 0, 4, 0));
                    drawing_.add(label);
                    return;
                }
            }
        }
    }

    ChartLayout layout_;
    Drawing drawing_;
    std::vector<QRectF> taken_;  // by lines, markers and labels
};

}  // namespace

std::unique_ptr<Figure> makeChartFigure(const ChartData& data, QSizeF panel) {
    return std::make_unique<ChartFigure>(data, panel);
}

}  // namespace crclab
