#pragma once

#include "ui/figures/drawing.h"

namespace crclab {

/// How one of the compared generators is drawn, on every chart. Each has a shape of its own, so that colour
/// does not stand alone, and is thinner than the one before it, so that both show where they coincide.
struct SeriesLook {
    std::size_t index = 0;
    std::size_t count = 1;

    Ink ink() const;
    double lineWidth() const;
    double markerSize() const;
    void addLine(Drawing& drawing, const QPolygonF& path) const;
    void addMarker(Drawing& drawing, QPointF centre, double size, bool hollow) const;
};

void addDashes(Drawing& drawing, const QPolygonF& path, Ink ink, double width, double dash);

}  // namespace crclab
