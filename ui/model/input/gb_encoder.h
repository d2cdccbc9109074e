#pragma once

#include "ui/model/input/converter.h"

namespace crclab {

/// Completes a converter for GBK or GB18030 that only decodes, as that of musl, the C library in a browser,
/// does.
std::unique_ptr<SystemConverter> withGbEncoder(std::unique_ptr<SystemConverter> decoder);

}  // namespace crclab
