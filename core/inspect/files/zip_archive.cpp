#include "core/inspect/files/zip_archive.h"

#include <cstdint>

#include "core/inspect/files/gzip_packer.h"

namespace crclab {
namespace {

constexpr std::uint64_t deflatedEntry = 8;

std::string littleEndianBytes(std::uint64_t number, std::size_t size) {
    std::string bytes;
    for (; bytes.size() < size; number >>= 8) {
        bytes += static_cast<char>(number & 0xFF);
    }
    return bytes;
}

}  // namespace

std::string packZip(const std::vector<ArchivedFile>& files) {
    constexpr std::size_t memberHeaderBytes = 10;
    constexpr std::size_t memberTrailerBytes = 8;
    constexpr std::uint64_t neededVersion = 20;
    constexpr std::uint64_t earliestDate = 0x21;  // 1 January 1980
    std::string entries;
    std::string directory;
    for (const ArchivedFile& file : files) {
        // A gzip member has all that an entry needs: the deflate stream, and then the CRC-32 and the size.
        GzipPacker packer;
        std::string member = file.contents.empty() ? std::string() : packer.pack(file.contents);
        member += packer.pack({});
        const std::size_t trailer = member.size() - memberTrailerBytes;
        const std::string data =
            file.compressed ? member.substr(memberHeaderBytes, trailer - memberHeaderBytes) : file.contents;
        std::string fields = littleEndianBytes(neededVersion, 4);
        fields.append(littleEndianBytes(file.compressed ? deflatedEntry : 0, 4))
            .append(littleEndianBytes(earliestDate, 2))
            .append(member, trailer, 4)
            .append(littleEndianBytes(data.size(), 4))
            .append(littleEndianBytes(file.contents.size(), 4))
            .append(littleEndianBytes(file.name.size(), 4));
        directory.append("PK\1\2")
            .append(littleEndianBytes(neededVersion, 2))
            .append(fields)
            .append(littleEndianBytes(0, 10))
            .append(littleEndianBytes(entries.size(), 4))
            .append(file.name);
        entries.append("PK\3\4").append(fields).append(file.name).append(data);
    }
    const std::string count = littleEndianBytes(files.size(), 2);
    return entries + directory + "PK\5\6" + littleEndianBytes(0, 4) + count + count +
           littleEndianBytes(directory.size(), 4) + littleEndianBytes(entries.size(), 6);
}

}  // namespace crclab
