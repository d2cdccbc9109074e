#include "ui/features/analyse/charts/chart_labels.h"

#include <QLineF>

#include <algorithm>
#include <utility>

#include "ui/features/analyse/charts/chart_readout.h"
#include "ui/features/analyse/charts/plotted_runs.h"
#include "ui/features/analyse/charts/series_style.h"
#include "ui/features/analyse/model/analyse_tr.h"

namespace crclab {
namespace {

struct WantedLabel {
    QString text;
    QPointF anchor;
    Ink ink = Ink::Muted;
};

QRectF padded(const QRectF& box, double dx, double dy) {
    return box.normalized().adjusted(-dx, -dy, dx, dy);
}

bool touchesAny(const QRectF& box, const std::vector<QRectF>& others) {
    return std::ranges::any_of(others, [&box](const QRectF& other) { return other.intersects(box); });
}

bool isGridLine(const Stroke& stroke) {
    return stroke.ink == Ink::Border;
}

/// The parts of a horizontal or vertical line that lie outside the boxes.
std::vector<QLineF> piecesOutside(const QLineF& line, const std::vector<QRectF>& boxes) {
    const QRectF whole = QRectF(line.p1(), line.p2()).normalized();
    const bool isHorizontal = whole.width() > whole.height();
    std::vector<std::pair<double, double>> gaps;
    for (const QRectF& box : boxes) {
        if (box.intersects(padded(whole, 1, 1))) {
            gaps.push_back(isHorizontal ? std::pair(box.left(), box.right())
                                        : std::pair(box.top(), box.bottom()));
        }
    }
    const double end = isHorizontal ? whole.right() : whole.bottom();
    gaps.emplace_back(end, end);
    std::ranges::sort(gaps);

    std::vector<QLineF> pieces;
    double start = isHorizontal ? whole.left() : whole.top();
    for (const auto& [from, to] : gaps) {
        if (from > start) {
            pieces.push_back(isHorizontal ? QLineF(start, whole.top(), from, whole.top())
                                          : QLineF(whole.left(), start, whole.left(), from));
        }
        start = std::max(start, to);
    }
    return pieces;
}

class LabelPlacer {
public:
    LabelPlacer(Drawing& plot, const ChartLayout& layout)
        : plot_(plot), room_(layout.plot.adjusted(3, -6, 20, -2)) {
        for (const Drawing::Mark& mark : plot.marks) {
            if (const auto* shape = std::get_if<Shape>(&mark)) {
                markers_.push_back(padded(shape->box, 1, 1));
            } else if (const auto* stroke = std::get_if<Stroke>(&mark);
                       stroke != nullptr && !isGridLine(*stroke)) {
                addObstacle(*stroke);
            }
        }
    }

    /// Prefers the right of the anchor, which is free because the step ends there.
    bool placeBeside(const WantedLabel& label) {
        static constexpr std::array offsets{QPointF(8, 0), QPointF(8, -5), QPointF(6, -11), QPointF(-1, -13),
                                            QPointF(8, 6), QPointF(6, 12), QPointF(-6, 13)};
        return std::ranges::any_of(offsets, [&](QPointF offset) { return tryPlace(label, offset, false); });
    }

    bool placeWithLeader(const WantedLabel& label) {
        for (const double distance : {22, 32, 44, 58, 74, 92, 112, 136, 164}) {
            for (const double angle : {50, 70, 30, 90, 15, 110, 135, 230, 250, 290, 310, 335}) {
                if (tryPlace(label, QLineF::fromPolar(distance, angle).p2(), true)) {
                    return true;
                }
            }
        }
        return false;
    }

    bool tryPlace(const WantedLabel& wanted, QPointF offset, bool withLeader) {
        const Label label{wanted.text, wanted.anchor + offset, FontSpec{14}, wanted.ink,
                          offset.x() > -0.5 ? Align::Left : Align::Right};
        const QRectF box = label.bounds();
        if (!room_.contains(box) || touchesAny(box, labels_) || touchesAny(box, markers_) ||
            touchesAny(box, lines_)) {
            return false;
        }
        if (withLeader) {
            const QRectF rim = padded(box, 2, 1);
            const QPointF end(std::clamp(wanted.anchor.x(), rim.left(), rim.right()),
                              std::clamp(wanted.anchor.y(), rim.top(), rim.bottom()));
            const QRectF reach = padded({wanted.anchor, end}, 0.5, 0.5);
            if (touchesAny(reach, labels_)) {
                return false;
            }
            lines_.push_back(reach);
            plot_.add(Stroke{
                .points = {wanted.anchor, end}, .ink = wanted.ink, .width = 1, .style = StrokeStyle::Smooth});
        }
        labels_.push_back(padded(box, 4, 0));
        plot_.add(label);
        return true;
    }

    void clearGridBehindLabels() {
        for (Drawing::Mark& mark : std::exchange(plot_.marks, {})) {
            auto* stroke = std::get_if<Stroke>(&mark);
            if (stroke == nullptr || !isGridLine(*stroke)) {
                plot_.marks.push_back(std::move(mark));
                continue;
            }
            for (const QLineF& piece :
                 piecesOutside({stroke->points.front(), stroke->points.back()}, labels_)) {
                stroke->points = {piece.p1(), piece.p2()};
                plot_.add(*stroke);
            }
        }
    }

private:
    void addObstacle(const Stroke& stroke) {
        if (stroke.fill != Ink::None) {
            markers_.push_back(padded(stroke.points.boundingRect(), 1, 1));
            return;
        }
        const double reach = stroke.width / 2 + 1;
        for (qsizetype index = 1; index < stroke.points.size(); ++index) {
            lines_.push_back(padded({stroke.points[index - 1], stroke.points[index]}, reach, reach));
        }
    }

    Drawing& plot_;
    QRectF room_;
    std::vector<QRectF> markers_;
    std::vector<QRectF> lines_;
    std::vector<QRectF> labels_;
};

/// Sorted right to left, so that a label whose place is taken can move above those of lower steps.
std::vector<WantedLabel> stepLabels(const ChartData& data, const ChartLayout& layout) {
    const Lanes lanes(data, layout);
    std::vector<WantedLabel> labels;
    for (const auto& [series, point] : stopsOf(data)) {
        const QPointF position = lanes.shifted(series, point->at);
        if (!point->label.isEmpty() && layout.shows(position)) {
            labels.push_back(
                {point->label, layout.placeOf(position), seriesInk(data.series[series].generator)});
        }
    }
    std::ranges::stable_sort(labels, std::greater(),
                             [](const WantedLabel& label) { return label.anchor.x(); });
    return labels;
}

}  // namespace

void addPlotLabels(Drawing& plot, const ChartData& data, const ChartLayout& layout) {
    LabelPlacer placer(plot, layout);
    std::vector<WantedLabel> crowded;
    for (const WantedLabel& label : stepLabels(data, layout)) {
        if (!placer.placeBeside(label)) {
            crowded.push_back(label);
        }
    }
    const auto unplaced = std::ranges::count_if(
        crowded, [&placer](const WantedLabel& label) { return !placer.placeWithLeader(label); });

    const auto placeAlong = [&](const QString& text, QPointF from, QPointF to, Ink ink = Ink::Muted) {
        static constexpr std::array parts{0.03, 0.97, 0.1, 0.9, 0.25, 0.75, 0.4, 0.6};
        // Prefer above a horizontal line, so that a label between two lines is not misread.
        const auto above = [&](double part) {
            return placer.tryPlace({text, between(from, to, part), ink}, {part < 0.5 ? 6.0 : -6.0, -11},
                                   false);
        };
        const auto beside = [&](double part) {
            return placer.placeBeside({text, between(from, to, part), ink});
        };
        return (from.y() == to.y() && std::ranges::any_of(parts, above)) ||
               std::ranges::any_of(parts, beside);
    };
    for (const PlottedGuide& guide : plottedGuides(data, layout)) {
        const QPointF from = layout.placeOf(guide.from);
        const QPointF to = layout.placeOf(guide.to);
        if (!placeAlong(guide.label, from, to, guide.ink)) {
            placer.placeWithLeader({guide.label, between(from, to, 0.5), guide.ink});
        }
    }
    if (unplaced > 0) {
        const QString note = AnalyseTr::tr("%n more number(s) when zoomed in", "labels that do not fit",
                                           static_cast<int>(unplaced));
        const QRectF inside = layout.plot.adjusted(0, 6, 0, 0);
        if (!placeAlong(note, inside.topRight(), inside.bottomRight())) {
            placeAlong(note, inside.bottomLeft(), inside.bottomRight());
        }
    }
    placer.clearGridBehindLabels();
}

}  // namespace crclab
