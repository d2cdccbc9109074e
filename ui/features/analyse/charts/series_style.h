#pragma once

#include "ui/render/drawing/drawing.h"

/// Each compared generator keeps one colour and one marker on every chart, so that colour never stands alone.
namespace crclab {

enum class MarkerShape { Circle, Square, Triangle, Diamond };

Ink seriesInk(std::size_t generator);
MarkerShape seriesMarker(std::size_t generator);

/// The generator's marker outside the plot: in the legend, and beside its value under the pointer.
void addMarkerSample(Drawing& drawing, std::size_t generator, QPointF centre, Ink fill, Ink outline);

}  // namespace crclab
