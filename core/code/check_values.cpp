#include "core/code/check_values.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include "core/code/examiner.h"

namespace crclab {
namespace {

/// Checks a single value as the finished CRC.
ValueCheck checkResult(const ValueList& list, const Model& model, std::uint64_t crc) {
    ValueCheck check{list, RecordKind::Result, {.width = model.width()}, 1};
    const PrintedValue& last = list.values.back();
    if (!isPrintedAs(crc, model.width(), last)) {
        check.firstMismatch = {0, last, crc};
        const Bits bytes = Bits::fromNumber(crc, model.width());
        if (model.width() % byteBits == 0 && isPrintedAs(swapBytes(bytes).number(), model.width(), last)) {
            check.mistakes = {CodeMistake::SwappedBytes};
        }
    }
    return check;
}

/// In tenths, how many of the values have about the size of the register. Counters and the data are smaller,
/// and a wrong radix makes them larger.
std::size_t likenessOf(const ValueList& list, std::size_t width) {
    constexpr std::size_t tenths = 10;
    const auto isLike = [width](const PrintedValue& value) {
        const auto bits =
            static_cast<std::size_t>(std::bit_width(value.isNegative ? ~value.bits : value.bits));
        return !value.overflows && bits > width / 2 && bits <= std::max(width, byteBits);
    };
    return static_cast<std::size_t>(std::ranges::count_if(list.values, isLike)) * tenths / list.values.size();
}

/// Checks one list as one kind of record, and counts the values that are explained.
std::pair<ValueCheck, std::size_t> examined(const ValueList& list, const Model& model, const Bits& message,
                                            std::uint64_t crc, RecordKind kind) {
    if (kind == RecordKind::Result) {
        ValueCheck check = checkResult(list, model, crc);
        const bool isExplained = !check.firstMismatch || !check.mistakes.empty();
        return {std::move(check), isExplained ? 1 : 0};
    }
    auto [check, explained] = examineValues(list, model, message, crc, kind);
    if (kind == RecordKind::Table) {
        check.origin = originOfTable(list.values);
    }
    const std::size_t inSomeTable = check.origin ? check.origin->matches : 0;
    return {std::move(check), std::max(explained, inSomeTable)};
}

std::vector<RecordKind> kindsFor(const Bits& message, std::size_t count) {
    if (message.empty()) {
        return {RecordKind::Table};
    }
    if (count == 1) {
        return {RecordKind::Result,
                message.size() % byteBits == 0 ? RecordKind::EachByte : RecordKind::EachBit};
    }
    if (message.size() % byteBits != 0) {
        return {RecordKind::EachBit, RecordKind::Table};
    }
    return {RecordKind::EachByte, RecordKind::EachBit, RecordKind::Table};
}

}  // namespace

ValueCheck checkValues(const std::vector<ValueList>& readings, const Model& model, const Bits& message,
                       std::optional<RecordKind> recorded, const std::function<bool()>& isCancelled) {
    const std::uint64_t crc = model.crcOf(message).number();
    std::optional<ValueCheck> best;
    std::tuple<bool, std::size_t, bool, std::size_t, bool, bool> bestMerit;
    for (const ValueList& list : readings) {
        const std::size_t count = list.values.size();
        for (const RecordKind kind : recorded ? std::vector{*recorded} : kindsFor(message, count)) {
            if (best && isCancelled && isCancelled()) {
                return *best;
            }
            auto [check, explained] = examined(list, model, message, crc, kind);
            // Any list may start with a zero, so one value among many proves nothing. The start or the CRC
            // may be one value more.
            const std::tuple merit(explained == count, explained > 1 ? explained : 0, !check.firstMismatch,
                                   likenessOf(list, model.width()), count - check.rightCount <= 1,
                                   count <= check.rightCount);
            if (!best || merit > bestMerit) {
                best = std::move(check);
                bestMerit = merit;
            }
        }
    }
    return *best;
}

std::optional<ValueCheck> checkTable(const std::vector<ValueList>& readings) {
    std::optional<ValueCheck> best;
    for (const ValueList& list : readings) {
        const std::optional<TableOrigin> origin = originOfTable(list.values);
        if (origin && (!best || origin->matches > best->origin->matches)) {
            Model model = plainModel(origin->generator);
            model.reflectIn = origin->shiftsRight;
            best = checkValues({list}, model, {}, RecordKind::Table);
        }
    }
    return best;
}

}  // namespace crclab
