#pragma once

#include <vector>

#include "core/inspect/files/item.h"

namespace crclab {

enum class FieldName {
    Preamble,
    Destination,
    Source,
    VlanTag,
    Type,
    RadioHeader,
    FrameControl,
    Duration,
    Address,
    Sequence,
    Header,
    Padding,
    Length,
    Name,
    Data,
    PackedData,
    Crc,
    Size
};

struct ItemField {
    FieldName name;
    ByteRange bytes;
};

/// The item's fields in order. Together they cover all of its bytes.
std::vector<ItemField> fieldsOf(const FileItem& item, FileCursor& cursor);

}  // namespace crclab
