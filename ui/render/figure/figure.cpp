#include "ui/render/figure/figure.h"

#include <algorithm>

namespace crclab {

QRectF Figure::viewAt(QPointF topLeft, QSizeF view) const {
    const auto place = [](double wanted, double spare) {
        return spare <= 0 ? spare / 2 : std::clamp(wanted, 0.0, spare);
    };
    const QSizeF spare = size() - view;
    return {QPointF(place(topLeft.x(), spare.width()), place(topLeft.y(), spare.height())), view};
}

QRectF Figure::viewAt(Moment moment, QSizeF view) const {
    const QRectF after = viewAt(follow(moment.step, view), view);
    if (moment.atRest()) {
        return after;
    }
    const QRectF before = viewAt(follow(moment.step - 1, view), view);
    const QPointF now = between(before.topLeft(), after.topLeft(), moment.eased(0, 0.45));
    // Any scroll forces a full repaint, so skip a move that is too small to see.
    constexpr double minVisibleMove = 0.5;
    for (const QRectF& end : {before, after}) {
        if ((now - end.topLeft()).manhattanLength() < minVisibleMove) {
            return end;
        }
    }
    return {now, view};
}

}  // namespace crclab
