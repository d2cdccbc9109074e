#include "core/inspect/files/example_capture.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "core/inspect/files/item.h"
#include "core/standard/catalogue.h"
#include "core/standard/engine.h"

namespace crclab {
namespace {

void appendNumber(std::string& bytes, std::uint64_t number, std::size_t size,
                  ByteOrder order = ByteOrder::Little) {
    for (std::size_t count = 0; count < size; ++count) {
        bytes += static_cast<char>(number >> 8 * (order == ByteOrder::Big ? size - 1 - count : count));
    }
}

/// An Ethernet frame between locally administered addresses, with the experimental EtherType.
std::string exampleFrame(std::string_view text, bool isReply) {
    constexpr std::uint64_t firstAddress = 0x020000000001;
    constexpr std::uint64_t experimentalType = 0x88B5;
    constexpr std::size_t minFrameBytes = 60;
    std::string frame;
    appendNumber(frame, firstAddress + (isReply ? 0 : 1), 6, ByteOrder::Big);
    appendNumber(frame, firstAddress + (isReply ? 1 : 0), 6, ByteOrder::Big);
    appendNumber(frame, experimentalType, 2, ByteOrder::Big);
    frame += text;
    frame.resize(std::max(frame.size(), minFrameBytes));
    appendNumber(frame, Engine(findModel(fileCrcName)->model).valueOf(frame), crcBytes);
    return frame;
}

}  // namespace

std::string exampleCapture() {
    constexpr std::size_t snapshotLength = 96;
    constexpr auto texts =
        std::to_array<std::string_view>({"Hello?", "Hello.", "123456789", "CRC Lab says hello",
                                         "Say that again?", "The quick brown fox jumps over the lazy dog",
                                         "This frame is longer than the snapshot length of the capture, so "
                                         "its end and its FCS were not kept.",
                                         "Goodbye."});
    constexpr std::uint64_t pcapMagic = 0xA1B2C3D4;
    constexpr std::uint64_t version2Point4 = 0x00040002;
    constexpr std::uint64_t ethernet = 1;
    std::string file;
    for (const std::uint64_t word : {pcapMagic, version2Point4, std::uint64_t{0}, std::uint64_t{0},
                                     std::uint64_t{snapshotLength}, ethernet}) {
        appendNumber(file, word, 4);
    }
    for (std::size_t index = 0; index < texts.size(); ++index) {
        std::string frame = exampleFrame(texts[index], index % 2 == 1);
        if (const std::size_t at = frame.find("says"); at != std::string::npos) {
            frame.replace(at, 2, "sA");
        }
        if (const std::size_t at = frame.find("fox"); at != std::string::npos) {
            frame.replace(at, 3, "%q#");
        }
        const std::string kept = frame.substr(0, snapshotLength);
        for (const std::size_t word : {index, std::size_t{0}, kept.size(), frame.size()}) {
            appendNumber(file, word, 4);
        }
        file += kept;
    }
    return file;
}

}  // namespace crclab
