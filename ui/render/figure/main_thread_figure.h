#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// For a still figure that only the main thread can draw. A panel size requested on the main thread is drawn
/// at once and cached, and any thread can then use it. Requesting a new size on another thread throws
/// logic_error.
FigureMaker cachedOnMainThread(FigureMaker maker);

}  // namespace crclab
