#include "ui/figures/stamp.h"

#include <QHash>
#include <QPaintEngine>
#include <QThreadStorage>

#include <cmath>

namespace crclab {
namespace {

struct Identity {
    StampKey key;
    std::array<double, 3> placement;  // within a pixel, and the scale

    bool operator==(const Identity&) const = default;
};

std::size_t qHash(const Identity& identity, std::size_t seed) {
    return qHashBits(identity.key.data(), sizeof(StampKey), seed);
}

}  // namespace

void stamp(QPainter& painter, const QRectF& bounds, const StampKey& key,
           const std::function<void(QPainter&)>& draw) {
    constexpr double largestArea = 160 * 160;
    constexpr qsizetype mostStamps = 1024;
    const QTransform transform = painter.deviceTransform();
    const QRectF exact = transform.mapRect(bounds);
    if (painter.paintEngine()->type() != QPaintEngine::Raster ||
        exact.width() * exact.height() > largestArea) {
        draw(painter);
        return;
    }

    static QThreadStorage<QHash<Identity, QImage>> caches;
    QHash<Identity, QImage>& cache = caches.localData();
    if (cache.size() >= mostStamps) {
        cache.clear();
    }
    const QRect pixels = exact.toAlignedRect().adjusted(-1, -1, 1, 1);
    const QPointF fraction = (exact.topLeft() - pixels.topLeft()) * 8;
    QImage& image = cache[{key, {std::round(fraction.x()), std::round(fraction.y()), transform.m11()}}];
    if (image.isNull()) {
        image = QImage(pixels.size(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter own(&image);
        own.setRenderHint(QPainter::Antialiasing);
        own.setTransform(transform * QTransform::fromTranslate(-pixels.left(), -pixels.top()));
        draw(own);
        own.end();
        image.setDevicePixelRatio(transform.m11());
    }
    painter.drawImage((pixels.topLeft() - QPointF(transform.dx(), transform.dy())) / transform.m11(), image);
}

}  // namespace crclab
