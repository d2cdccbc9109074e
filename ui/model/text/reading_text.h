#pragma once

#include <QString>

#include "core/bytes/byte_reading.h"
#include "ui/model/input/typed_bits.h"

/// Texts about how typed data was read, and how else it could be read.
namespace crclab {

QString formatName(const TypedBits& typed);

/// The non-obvious assumptions of a reading; empty for plain bytes in the requested format.
QString factsAbout(const ByteReading& reading, InputFormat format);

/// Says which comment was left out although it could be data; empty if none was.
QString droppedCommentText(const std::string& comment);

/// The label of an alternative reading: its assumptions and its first bytes.
QString offerText(const ByteReading& reading);
QString offerText(const QString& name, const Bits& bytes);

}  // namespace crclab
