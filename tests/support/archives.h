#pragma once

#include "tests/support/captures.h"

/// Pictures and archives, laid out by their specifications, with zlib's CRC and compression.
namespace crclab::reference {

inline std::uint64_t zlibCrcOf(const std::string& data) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(data.data()), data.size());
}

inline std::string zlibStreamOf(const std::string& data, int level = Z_DEFAULT_COMPRESSION) {
    uLongf size = compressBound(static_cast<uLong>(data.size()));
    std::string packed(size, '\0');
    compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(data.data()),
              static_cast<uLong>(data.size()), level);
    return packed.substr(0, size);
}

inline std::string gzipOf(const std::string& data, int level = Z_DEFAULT_COMPRESSION) {
    const std::string stream = zlibStreamOf(data, level);
    return "\x1F\x8B\x08" + std::string(7, '\0') + stream.substr(2, stream.size() - 6) +
           bytesOf(zlibCrcOf(data), 4) + bytesOf(data.size(), 4);
}

inline std::string pngChunk(const std::string& type, const std::string& data) {
    return bytesOf(data.size(), 4, true) + type + data + bytesOf(zlibCrcOf(type + data), 4, true);
}

/// A grey picture of one row, whose pixels are split over two chunks.
inline std::string pngOf(const std::string& pixels) {
    const std::string stream = zlibStreamOf('\0' + pixels);
    return "\x89PNG\r\n\x1A\n" +
           pngChunk("IHDR", bytesOf(pixels.size(), 4, true) + bytesOf(1, 4, true) + bytesOf(8, 5)) +
           pngChunk("IDAT", stream.substr(0, stream.size() / 2)) +
           pngChunk("IDAT", stream.substr(stream.size() / 2)) + pngChunk("IEND", "");
}

/// An archive of one stored entry, whose offsets are right if it starts at `start`.
inline std::string zipOf(const std::string& name, const std::string& data, const std::string& extra = {},
                         std::size_t start = 0) {
    const std::string shared = bytesOf(20, 2) + bytesOf(0, 6) + bytesOf(0x21, 2) +
                               bytesOf(zlibCrcOf(data), 4) + bytesOf(data.size(), 4) +
                               bytesOf(data.size(), 4) + bytesOf(name.size(), 2) + bytesOf(extra.size(), 2);
    const std::string entry = "PK\3\4" + shared + name + extra + data;
    const std::string directory =
        "PK\1\2" + bytesOf(20, 2) + shared + std::string(10, '\0') + bytesOf(start, 4) + name + extra;
    return entry + directory + "PK\5\6" + bytesOf(0, 4) + bytesOf(1, 2) + bytesOf(1, 2) +
           bytesOf(directory.size(), 4) + bytesOf(start + entry.size(), 4) + bytesOf(0, 2);
}

/// `bytes` with `pattern` XORed in at `at`.
inline std::string damagedAt(std::string bytes, std::size_t at,
                             const std::string& pattern = "\x5A\xC3\x7E\x99") {
    for (const char change : pattern) {
        bytes[at] = static_cast<char>(bytes[at] ^ change);
        ++at;
    }
    return bytes;
}

}  // namespace crclab::reference
