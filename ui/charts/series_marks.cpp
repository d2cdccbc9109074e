#include "ui/charts/series_marks.h"

#include <QLineF>

#include <array>
#include <cmath>

namespace crclab {
namespace {

/// Of bare paper around a series, which sets it off from one that lies under it.
constexpr double casing = 1.6;

}  // namespace

Ink SeriesLook::ink() const {
    constexpr std::array inks{Ink::Generator, Ink::Accent, Ink::Quotient, Ink::Remainder};
    return inks[index];
}

double SeriesLook::lineWidth() const {
    return count == 1 ? 3.5 : 2.4 + 5 * static_cast<double>(count - 1 - index);
}

double SeriesLook::markerSize() const {
    return count == 1 ? 11 : 8 + 6 * static_cast<double>(count - 1 - index);
}

void SeriesLook::addLine(Drawing& drawing, const QPolygonF& path) const {
    if (index > 0) {
        drawing.add(Stroke{path, Ink::Paper, lineWidth() + casing});
    }
    drawing.add(Stroke{path, ink(), lineWidth()});
}

void SeriesLook::addMarker(Drawing& drawing, QPointF centre, double size, bool hollow) const {
    if (index > 0) {
        drawing.add(
            Shape{boxAround(centre, size + casing, size + casing), index == 1 ? 0 : size, Ink::Paper});
    }
    if (index < 2) {
        const double side = index == 0 ? size : 0.85 * size;
        drawing.add(Shape{boxAround(centre, side, side), index == 0 ? side / 2 : 0,
                          hollow ? Ink::Paper : ink(), ink(), 2});
        return;
    }
    // A triangle or a diamond. An outline as thick as its radius fills it.
    const double radius = size * (hollow ? 0.55 : 0.36);
    QPolygonF outline = index == 2 ? QPolygonF{{0, -1}, {0.9, 0.6}, {-0.9, 0.6}, {0, -1}}
                                   : QPolygonF{{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (QPointF& corner : outline) {
        corner = centre + corner * radius;
    }
    drawing.add(Stroke{outline, ink(), hollow ? 1.8 : 1.4 * radius});
}

void addDashes(Drawing& drawing, const QPolygonF& path, Ink ink, double width, double dash) {
    const double period = 2 * dash + width;
    double before = 0;  // the path's length up to this segment
    for (qsizetype point = 1; point < path.size(); ++point) {
        const QLineF segment(path[point - 1], path[point]);
        const double length = segment.length();
        for (auto index = static_cast<int>(before / period); index * period < before + length; ++index) {
            const double from = std::max(0.0, index * period - before);
            if (const double to = std::min(length, index * period + dash - before); to > from) {
                drawing.add(
                    Stroke{{segment.pointAt(from / length), segment.pointAt(to / length)}, ink, width});
            }
        }
        before += length;
    }
}

}  // namespace crclab
