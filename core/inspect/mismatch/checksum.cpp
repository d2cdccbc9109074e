#include "core/inspect/mismatch/checksum.h"

#include <array>

namespace crclab {

std::uint64_t Checksum::of(std::string_view bytes) const {
    std::uint64_t total = 0;
    for (const char character : bytes) {
        const auto byte = static_cast<unsigned char>(character);
        total = kind == ChecksumKind::Sum ? total + byte : total ^ byte;
    }
    if (finish != ChecksumFinish::None) {
        total = ~total + (finish == ChecksumFinish::Negated ? 1 : 0);
    }
    return total & ((std::uint64_t{1} << width) - 1);
}

std::span<const Checksum> commonChecksums() {
    using enum ChecksumKind;
    using enum ChecksumFinish;
    static constexpr auto all = std::to_array<Checksum>({{Xor, 8, None},
                                                         {Sum, 8, None},
                                                         {Sum, 16, None},
                                                         {Sum, 32, None},
                                                         {Xor, 8, Inverted},
                                                         {Sum, 8, Negated},
                                                         {Sum, 8, Inverted},
                                                         {Sum, 16, Negated},
                                                         {Sum, 16, Inverted},
                                                         {Sum, 32, Negated},
                                                         {Sum, 32, Inverted}});
    return all;
}

}  // namespace crclab
