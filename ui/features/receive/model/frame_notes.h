#pragma once

#include "ui/model/scene/byte_frame.h"
#include "ui/model/text/notes.h"

namespace crclab {

/// The two ways in which a receiver checks a frame, and why the second does not end at zero.
Notes notesOnFrame(const ByteFrame& frame);

}  // namespace crclab
