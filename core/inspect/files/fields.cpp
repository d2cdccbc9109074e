#include "core/inspect/files/fields.h"

#include <algorithm>

#include "core/inspect/files/frame_length.h"
#include "core/inspect/files/readers.h"

namespace crclab {
namespace {

/// Lays fields end to end. A field that would pass `limit` is shortened, or left out.
struct FieldList {
    void add(FieldName name, std::uint64_t length) { addUpTo(name, at + length); }

    void addUpTo(FieldName name, std::uint64_t end) {
        if (end = std::min(end, limit); end > at) {
            fields.push_back({name, {at, end - at}});
            at = end;
        }
    }

    std::uint64_t at;
    std::uint64_t limit;
    std::vector<ItemField> fields{};
};

constexpr std::uint64_t macBytes = 6;

void addEthernetHeader(FieldList& list, const FileItem& item, FileCursor& cursor) {
    // A PPI header starts with its version, which is zero.
    list.addUpTo(cursor.number(list.at, 1) == 0 ? FieldName::Header : FieldName::Preamble,
                 item.covered.offset);
    if (item.continuesFrame) {
        return;
    }
    list.add(FieldName::Destination, macBytes);
    list.add(FieldName::Source, macBytes);
    for (int tag = 0; tag < 2 && isVlanTag(cursor.number(list.at, 2, ByteOrder::Big)); ++tag) {
        list.add(FieldName::VlanTag, 4);
    }
    list.add(FieldName::Type, 2);
}

void addWifiHeader(FieldList& list, const FileItem& item, FileCursor& cursor) {
    list.addUpTo(FieldName::RadioHeader, item.covered.offset);
    const std::uint64_t whole = list.limit;
    list.limit = std::min(whole, list.at + wifiHeaderLength(cursor.view({list.at, 2})));
    list.add(FieldName::FrameControl, 2);
    list.add(FieldName::Duration, 2);
    for (int address = 0; address < 3; ++address) {
        list.add(FieldName::Address, macBytes);
    }
    list.add(FieldName::Sequence, 2);
    list.addUpTo(FieldName::Header, list.limit);
    list.limit = whole;
    list.add(FieldName::Padding, item.gapLength);
}

void addZipHeader(FieldList& list, const FileItem& item, FileCursor& cursor) {
    constexpr std::uint64_t nameLengthField = 26;
    constexpr std::uint64_t nameField = 30;
    if (item.crcOffset < item.covered.offset) {
        list.addUpTo(FieldName::Header, item.crcOffset);
        list.add(FieldName::Crc, crcBytes);
    }
    list.addUpTo(FieldName::Header, item.bytes.offset + nameField);
    list.add(FieldName::Name, cursor.number(item.bytes.offset + nameLengthField, 2));
    list.addUpTo(FieldName::Header, item.covered.offset);
}

}  // namespace

std::vector<ItemField> fieldsOf(const FileItem& item, FileCursor& cursor) {
    FieldList list{item.bytes.offset, item.covered.end()};
    switch (item.kind) {
    case ItemKind::Ethernet:
        addEthernetHeader(list, item, cursor);
        break;
    case ItemKind::WiFi:
        addWifiHeader(list, item, cursor);
        break;
    case ItemKind::PngChunk:
        list.addUpTo(FieldName::Length, item.covered.offset);
        list.add(FieldName::Type, item.name.size());
        break;
    case ItemKind::GzipMember:
        list.addUpTo(FieldName::Header, item.covered.offset);
        break;
    case ItemKind::ZipEntry:
        addZipHeader(list, item, cursor);
        break;
    case ItemKind::OtherFrame:
        break;
    }
    list.addUpTo(item.isDeflated ? FieldName::PackedData : FieldName::Data, list.limit);
    list.limit = item.bytes.end();
    if (item.crcOffset >= list.at && item.crcOffset < list.limit) {
        list.addUpTo(FieldName::Header, item.crcOffset);
        list.add(FieldName::Crc, crcBytes);
    }
    list.addUpTo(item.kind == ItemKind::GzipMember ? FieldName::Size : FieldName::Header, list.limit);
    return list.fields;
}

}  // namespace crclab
