#include "ui/features/analyse/charts/series_style.h"

#include <array>

namespace crclab {

Ink seriesInk(std::size_t generator) {
    constexpr std::array inks{Ink::Generator, Ink::Accent, Ink::Quotient, Ink::Remainder};
    return inks[generator];
}

MarkerShape seriesMarker(std::size_t generator) {
    return static_cast<MarkerShape>(generator);
}

void addMarkerSample(Drawing& drawing, std::size_t generator, QPointF centre, Ink fill, Ink outline) {
    const MarkerShape shape = seriesMarker(generator);
    if (shape == MarkerShape::Circle) {
        drawing.add(Shape{boxAround(centre, 10, 10), 5, fill, outline});
    } else if (shape == MarkerShape::Square) {
        drawing.add(Shape{boxAround(centre, 9, 9), 0, fill, outline});
    } else {
        const QPolygonF corners = shape == MarkerShape::Triangle
                                      ? QPolygonF{{0, -5}, {5.5, 4.5}, {-5.5, 4.5}, {0, -5}}
                                      : QPolygonF{{0, -6}, {6, 0}, {0, 6}, {-6, 0}, {0, -6}};
        drawing.add(Stroke{.points = corners.translated(centre),
                           .ink = outline,
                           .style = StrokeStyle::Smooth,
                           .fill = fill});
    }
}

}  // namespace crclab
