#include "ui/render/drawing/symbols.h"

#include <algorithm>

namespace crclab {

void addXorSymbol(Drawing& drawing, const QRectF& box, Ink ink, Ink fill, double width, double opacity) {
    drawing.add(Shape{box, box.width() / 2, fill, ink, width, opacity});
    const double reach = (box.width() - width) / 2;
    for (const QPointF arm : {QPointF(reach, 0), QPointF(0, reach)}) {
        drawing.add(Stroke{{box.center() - arm, box.center() + arm}, ink, width, 0, opacity});
    }
}

Stroke wireStroke(const QPolygonF& path, bool high, bool arrow, double scale) {
    const double width = high ? std::max(2.6, 3.2 * scale) : 1.4;
    return {path, high ? Ink::Text : Ink::Line, width, arrow ? std::max(6.5, 10 * scale) : 0};
}

Shape junctionDot(QPointF at, bool high, double scale) {
    const double size = std::max(7.0, 9 * scale);
    return {boxAround(at, size, size), size / 2, high ? Ink::Text : Ink::Line};
}

}  // namespace crclab
