#include "ui/render/drawing/stamp.h"

#include <QPaintEngine>
#include <QThreadStorage>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <span>

namespace crclab {
namespace {

constexpr double maxStampArea = 160 * 160;
constexpr qsizetype maxStamps = 1024;
constexpr double subpixelSteps = 8;

QRect opaqueBounds(const QImage& image) {
    QRect ink;
    for (int y = 0; y < image.height(); ++y) {
        const std::span line(reinterpret_cast<const QRgb*>(image.constScanLine(y)),
                             static_cast<std::size_t>(image.width()));
        const auto hasInk = [](QRgb pixel) { return pixel != 0; };
        if (const auto first = std::ranges::find_if(line, hasInk); first != line.end()) {
            const auto last = std::ranges::find_if(std::views::reverse(line), hasInk).base();
            ink |= QRect(static_cast<int>(first - line.begin()), y, static_cast<int>(last - first), 1);
        }
    }
    return ink.isEmpty() ? QRect(0, 0, 1, 1) : ink;
}

}  // namespace

std::size_t qHash(const Stamper::Identity& identity, std::size_t seed) {
    return qHashBits(&identity, sizeof(identity), seed);
}

Stamper::Stamper(QPainter& painter) : painter_(painter), transform_(painter.deviceTransform()) {
    static QThreadStorage<QHash<Identity, Stamp>> caches;
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        cache_ = &caches.localData();
    }
}

Stamp Stamper::rasterise(QRect pixels, const std::function<void(QPainter&)>& draw) const {
    QImage image(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter own(&image);
    own.setRenderHint(QPainter::Antialiasing);
    own.setTransform(transform_ * QTransform::fromTranslate(-pixels.left(), -pixels.top()));
    draw(own);
    own.end();
    const QRect ink = opaqueBounds(image);
    Stamp made{image.copy(ink), ink.topLeft()};
    made.image.setDevicePixelRatio(transform_.m11());
    return made;
}

void Stamper::stamp(const QRectF& bounds, const StampKey& key, const std::function<void(QPainter&)>& draw) {
    const QRectF exact = transform_.mapRect(bounds);
    if (cache_ == nullptr || exact.width() * exact.height() > maxStampArea) {
        draw(painter_);
        return;
    }
    if (cache_->size() >= maxStamps) {
        cache_->clear();
    }
    const QRect pixels = exact.toAlignedRect().adjusted(-1, -1, 1, 1);
    const QPointF place = ((exact.topLeft() - pixels.topLeft()) * subpixelSteps).toPoint();
    Stamp& found = (*cache_)[{key, {place.x(), place.y(), transform_.m11()}}];
    if (found.image.isNull()) {
        found = rasterise(pixels, draw);
    }
    painter_.drawImage(
        (pixels.topLeft() + found.offset - QPointF(transform_.dx(), transform_.dy())) / transform_.m11(),
        found.image);
}

}  // namespace crclab
