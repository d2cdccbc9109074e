#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// For a still figure that only the main thread can draw. A panel that is asked for on the main thread is
/// drawn at once and kept, and any thread can then have it. Asking another thread for a new panel is a
/// logic_error.
FigureMaker keptFromMainThread(FigureMaker maker);

}  // namespace crclab
