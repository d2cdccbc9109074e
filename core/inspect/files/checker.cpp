#include "core/inspect/files/checker.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/standard/catalogue.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

/// A flip in compressed data is found only by trial. This limits the bytes inflated for it per file.
constexpr std::uint64_t maxTrialBytes = std::uint64_t{64} << 20;

/// The bit of `length` bytes whose flip changes their CRC by `syndrome`. Runs the CRC backwards a byte at a
/// time, until a single bit is left where a byte enters.
std::optional<BitPosition> flipWithSyndrome(std::uint32_t syndrome, std::uint64_t length) {
    constexpr int topByte = 24;
    // No two table entries have the same top byte, so the top byte identifies the entry XORed in.
    static const std::array<std::uint32_t, byteValues> inverse = [] {
        std::array<std::uint32_t, byteValues> byTop{};
        const std::vector<std::uint64_t> table = Routine{findModel(fileCrcName)->model}.table();
        for (std::size_t index = 0; index < byteValues; ++index) {
            byTop[static_cast<std::size_t>(table[index] >> topByte)] =
                static_cast<std::uint32_t>(table[index] << byteBits | index);
        }
        return byTop;
    }();
    for (std::uint64_t byte = length; byte-- > 0;) {
        syndrome = syndrome << byteBits ^ inverse[syndrome >> topByte];
        if (syndrome < byteValues && std::has_single_bit(syndrome)) {
            return BitPosition{byte, static_cast<unsigned>(std::countr_zero(syndrome))};
        }
    }
    return std::nullopt;
}

}  // namespace

ItemChecker::ItemChecker(FileCursor& cursor, std::uint64_t limit)
    : cursor_(cursor), engine_(findModel(fileCrcName)->model), left_(limit), trialsLeft_(maxTrialBytes) {}

bool ItemChecker::allows(std::uint64_t size) {
    overLimit_ = overLimit_ || size > left_;
    return !overLimit_;
}

Inflated ItemChecker::feed(const FileItem& item, std::uint64_t limit,
                           const std::function<void(std::string_view)>& take) {
    if (item.isDeflated) {
        return inflater_.run(cursor_, item.covered, limit, take);
    }
    const std::uint64_t afterGap = item.gapAt + item.gapLength;
    for (ByteRange rest : {ByteRange{item.covered.offset, item.gapAt},
                           ByteRange{item.covered.offset + afterGap, item.covered.length - afterGap}}) {
        for (std::string_view piece; rest.length > 0 && !(piece = cursor_.view(rest)).empty();
             rest = {rest.offset + piece.size(), rest.length - piece.size()}) {
            take(piece);
        }
    }
    return {Inflated::End::Whole, item.covered.length, item.covered.length - item.gapLength};
}

Inflated::End ItemChecker::compute(FileItem& item) {
    engine_.reset();
    const Inflated fed = feed(item, left_, [this](std::string_view piece) { engine_.update(piece); });
    item.computed = static_cast<std::uint32_t>(engine_.value()) ^ item.crcXor;
    item.dataLength = fed.size;
    if (item.kind >= ItemKind::GzipMember && allows(fed.size)) {
        left_ -= fed.size;
    }
    if (fed.end == Inflated::End::Whole) {
        item.covered.length = fed.taken;
        item.reason = UncheckedReason::None;
    } else {
        item.reason = UncheckedReason::BrokenData;
    }
    return fed.end;
}

void ItemChecker::compare(FileItem& item) {
    item.stored = static_cast<std::uint32_t>(cursor_.number(item.crcOffset, crcBytes, item.crcOrder()));
    item.status = item.isChecked() && item.stored == item.computed ? ItemStatus::Good : ItemStatus::Bad;
    item.correction.reset();
    item.evidence = DataEvidence::None;
}

void ItemChecker::locate(FileItem& item) {
    const std::uint32_t syndrome = item.stored ^ item.computed;
    if (item.status != ItemStatus::Bad) {
        return;
    }
    if (item.isChecked() && std::has_single_bit(syndrome)) {
        item.correction =
            bitOfWord(item.crcOffset, static_cast<unsigned>(std::countr_zero(syndrome)), item.crcOrder());
    } else if (item.isDeflated) {
        item.correction = tryEveryFlip(item);
    } else if (item.isChecked() && item.dataLength <= maxCorrectedBytes) {
        item.correction = flipWithSyndrome(syndrome, item.dataLength);
        if (item.correction) {
            item.correction->byte +=
                item.covered.offset + (item.correction->byte >= item.gapAt ? item.gapLength : 0);
        }
    }
    // Damaged data leaves two of the CRC's bytes unchanged only once in 11,000 times.
    const auto bytes = std::bit_cast<std::array<std::uint8_t, crcBytes>>(syndrome);
    if (item.isChecked() && std::ranges::count(bytes, 0) >= 2) {
        item.evidence = DataEvidence::CrcNearlyRight;
    }
}

std::optional<BitPosition> ItemChecker::tryEveryFlip(const FileItem& item) {
    constexpr std::uint64_t costOfStarting = 1024;  // counted in bytes
    // Damage may have cut the output short, or made it longer.
    const std::uint64_t maxOutput = std::max(2 * item.dataLength, 4 * item.covered.length) + costOfStarting;
    if (item.covered.length > FileCursor::maxViewBytes ||
        byteBits * item.covered.length * maxOutput > trialsLeft_) {
        return std::nullopt;
    }
    trialsLeft_ -= byteBits * item.covered.length * maxOutput;
    std::string stream(cursor_.view(item.covered));
    std::optional<BitPosition> found;
    for (std::size_t flip = 0; flip < byteBits * stream.size(); ++flip) {
        std::string flipped = stream;
        flipped[flip / byteBits] = static_cast<char>(flipped[flip / byteBits] ^ 1 << flip % byteBits);
        const MemorySource memory(std::move(flipped));
        FileCursor cursor(memory);
        engine_.reset();
        const Inflated made = inflater_.run(cursor, {0, memory.size()}, maxOutput,
                                            [this](std::string_view piece) { engine_.update(piece); });
        if (made.end == Inflated::End::Whole && made.taken == memory.size() &&
            engine_.value() == item.stored) {
            if (found) {
                return std::nullopt;
            }
            found = {item.covered.offset + flip / byteBits, static_cast<unsigned>(flip % byteBits)};
        }
    }
    return found;
}

void ItemChecker::check(FileItem& item) {
    compute(item);
    compare(item);
    locate(item);
}

std::uint32_t ItemChecker::crcOf(ByteRange range) {
    FileItem part{.covered = range};
    compute(part);
    return part.computed;
}

std::string ItemChecker::dataOf(const FileItem& item) {
    std::string data;
    feed(item, left_, [&data](std::string_view piece) { data += piece; });
    return data;
}

std::uint64_t flipCandidates(const FileItem& item) {
    return byteBits * (item.covered.length - item.gapLength + crcBytes);
}

}  // namespace crclab
