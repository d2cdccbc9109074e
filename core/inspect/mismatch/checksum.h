#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace crclab {

enum class ChecksumKind { Sum, Xor };
enum class ChecksumFinish { None, Inverted, Negated };

/// A check value that is not a CRC: the sum or the XOR of the bytes.
struct Checksum {
    ChecksumKind kind = ChecksumKind::Sum;
    std::size_t width = 8;  ///< at most 32
    ChecksumFinish finish = ChecksumFinish::None;

    std::uint64_t of(std::string_view bytes) const;
};

/// The checksums that protocols use.
std::span<const Checksum> commonChecksums();

}  // namespace crclab
