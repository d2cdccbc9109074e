#pragma once

#include "ui/render/drawing/drawing.h"

/// Each generator has one colour and one marker on every chart, so that colour is never the only cue.
namespace crclab {

enum class MarkerShape { Circle, Square, Triangle, Diamond };

Ink seriesInk(std::size_t generator);
MarkerShape seriesMarker(std::size_t generator);

/// Draws a generator's marker outside the plot: in the legend, or in the hover readout.
void addMarkerSample(Drawing& drawing, std::size_t generator, QPointF centre, Ink fill, Ink outline);

}  // namespace crclab
