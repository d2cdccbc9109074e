#include "core/inspect/files/repair.h"

namespace crclab {

FileFlips repairOf(const FileItem& item, CrcRewriting rewriting) {
    FileFlips flips;
    const auto rewrite = [&](std::uint64_t offset, std::uint32_t stored) {
        for (unsigned power = 0; power < 8 * crcBytes; ++power) {
            if (((stored ^ item.computed) >> power & 1) != 0) {
                flips.insert(bitOfWord(offset, power, item.crcOrder()));
            }
        }
    };
    const bool isAllowed = rewriting == CrcRewriting::All ||
                           (rewriting == CrcRewriting::WhereDataLikelyIntact && item.isDataLikelyIntact());
    if (item.correction && item.covered.contains(item.correction->byte)) {
        flips.insert(*item.correction);
    } else if (item.hasWrongCrc() && (item.correction || isAllowed)) {
        rewrite(item.crcOffset, item.stored);
        if (item.secondCrcOffset != 0) {
            rewrite(item.secondCrcOffset, item.secondStored);
        }
    }
    if (item.errorFlag && !flips.empty()) {
        flips.insert(*item.errorFlag);
    }
    return flips;
}

}  // namespace crclab
