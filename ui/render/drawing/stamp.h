#pragma once

#include <QHash>
#include <QImage>
#include <QPainter>

#include <array>
#include <functional>

namespace crclab {

/// Equal for two pictures only if they look the same.
using StampKey = std::array<double, 8>;

/// A small cached image, cropped to its non-transparent pixels.
struct Stamp {
    QImage image;
    QPoint offset;  ///< from the top left of the image before cropping
};

/// Paints small pictures that repeat. On a screen or an image each is rasterised once and then copied; a
/// document gets the picture itself. The painter's transform must stay as it is.
class Stamper {
public:
    explicit Stamper(QPainter& painter);

    /// `draw` must stay inside `bounds`.
    void stamp(const QRectF& bounds, const StampKey& key, const std::function<void(QPainter&)>& draw);

    struct Identity {
        StampKey key;
        std::array<double, 3> placement;  ///< the offset within a pixel, and the scale

        bool operator==(const Identity&) const = default;
    };

private:
    Stamp rasterise(QRect pixels, const std::function<void(QPainter&)>& draw) const;

    QPainter& painter_;
    QTransform transform_;
    QHash<Identity, Stamp>* cache_ = nullptr;  // null for a document
};

}  // namespace crclab
