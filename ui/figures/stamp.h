#pragma once

#include <QPainter>

#include <array>
#include <functional>

namespace crclab {

/// Everything that decides how a small shape looks, apart from where it is.
using StampKey = std::array<double, 8>;

/// Paints a small antialiased shape. Rasterising one is slow and a circuit repeats the same few
/// hundreds of times, so on a raster device each is made once and then copied.
/// `draw` paints within `bounds`, in the painter's coordinates.
void stamp(QPainter& painter, const QRectF& bounds, const StampKey& key,
           const std::function<void(QPainter&)>& draw);

}  // namespace crclab
