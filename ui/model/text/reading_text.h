#pragma once

#include <QString>

#include "core/bytes/byte_reading.h"
#include "ui/model/input/typed_bits.h"

/// How typed data was read, or might be.
namespace crclab {

QString formatName(const TypedBits& typed);

/// What was not plain about the reading that was taken; empty for bytes in the format that was asked for.
QString factsAbout(const ByteReading& reading, InputFormat format);

/// What sets a reading apart from the others, and its first bytes.
QString offerText(const ByteReading& reading);
QString offerText(const QString& name, const Bits& bytes);

}  // namespace crclab
