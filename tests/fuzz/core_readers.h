#pragma once

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>
#include <string_view>

#include "core/bytes/read_bytes.h"
#include "core/code/check_values.h"
#include "core/inspect/mismatch/seen_value.h"
#include "core/notation/find_problem.h"
#include "core/notation/read_bits.h"
#include "core/notation/read_generator.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/text/unicode.h"

/// Properties that each reader must have for any text. Each function returns whether the text was accepted,
/// and throws when a property is broken.
namespace crclab::fuzz {

/// A small limit, so that inputs often reach it and a run stays quick.
inline constexpr std::size_t maxBits = 4096;

inline void require(bool holds, const char* property) {
    if (!holds) {
        throw std::logic_error(property);
    }
}

template <typename T>
bool accepted(const Result<T>& result, std::string_view typed) {
    if (!result) {
        const Failure& failure = result.failure();
        require(failure.span.begin + failure.span.length <= typed.size() + 1, "a fault lies in the text");
        require(static_cast<bool>(decodeUtf8(failure.excerpt)), "an excerpt is UTF-8");
    }
    return static_cast<bool>(result);
}

inline bool bits(std::string_view typed) {
    const auto reading = readBits(typed, BitOrder::HighFirst, maxBits);
    if (!accepted(reading, typed)) {
        return false;
    }
    const Bits& value = reading->bits;
    require(!value.empty() && value.size() <= maxBits, "the length is within the limits");
    require(readBits(value.digits(), BitOrder::HighFirst)->bits == value, "digits read back");
    require(readBits(writePolynomial(value, BitOrder::HighFirst), BitOrder::HighFirst)->bits.trimmed() ==
                value.trimmed(),
            "a polynomial reads back");
    return true;
}

inline bool polynomial(std::string_view typed) {
    for (const GeneratorReading& way : hexReadings(typed)) {
        require(way.generator.degree() <= maxDegree, "a hex reading is a generator");
    }
    const auto narrow = readGenerator(typed, BitOrder::HighFirst, 16);
    require(!accepted(narrow, typed) || narrow->generator.degree() == 16, "a width is obeyed");
    const auto reading = readGenerator(typed, BitOrder::HighFirst);
    if (!accepted(reading, typed)) {
        return false;
    }
    for (const PowerStyle style : {PowerStyle::Caret, PowerStyle::Superscript}) {
        const std::string text = writePolynomial(reading->generator.bits(), BitOrder::HighFirst, style);
        require(readGenerator(text, BitOrder::HighFirst)->generator == reading->generator,
                "a generator reads back");
    }
    return true;
}

inline bool bytesIn(std::string_view typed, ByteFormat format) {
    const ByteChoice choice = readBytes(typed, format, {}, maxBits);
    for (const ByteReading& other : choice.others) {
        const auto chosen = readBytes(typed, format, other.assumptions, maxBits).taken;
        require(chosen && chosen->bytes == other.bytes, "choosing a reading gives its bytes");
    }
    require(!choice.fallback || (!choice.taken && *choice.fallback < choice.others.size()),
            "a fallback is one of the readings of an ambiguous text");
    if (!accepted(choice.taken, typed)) {
        require(choice.taken.failure().fault != Fault::SeveralReadings || !choice.others.empty(),
                "readings are named");
        return false;
    }
    const std::string& bytes = choice.taken->bytes;
    require(!bytes.empty() && bytes.size() * 8 <= maxBits, "the length is within the limits");
    require(readBytes(writeHexBytes(Bits::fromBytes(bytes))).taken->bytes == bytes, "bytes read back");
    return true;
}

inline bool dump(std::string_view typed) {
    return bytesIn(typed, ByteFormat::Hex);
}

/// Reads arrays, strings and logs as hex, as decimal and as Base64.
inline bool literal(std::string_view typed) {
    const std::array taken{bytesIn(typed, ByteFormat::Hex), bytesIn(typed, ByteFormat::Decimal),
                           bytesIn(typed, ByteFormat::Base64)};
    return std::ranges::count(taken, true) > 0;
}

inline bool sentence(std::string_view typed) {
    const std::vector<Problem> problems = findProblems(typed);
    for (const Problem& problem : problems) {
        require(readBits(problem.data, BitOrder::HighFirst) &&
                    readGenerator(problem.generator, BitOrder::HighFirst),
                "what is offered can be read");
    }
    return !problems.empty();
}

inline bool seen(std::string_view typed) {
    const auto values = readSeenValue(typed);
    if (!accepted(values, typed)) {
        return false;
    }
    require(!values->empty(), "a value has a reading");
    for (const std::size_t width : {5U, 7U, 16U, 32U, 82U}) {
        for (const WrittenValue& written : candidateValues(*values, width, true)) {
            require(written.value.size() == width, "a check value has its width");
        }
    }
    return true;
}

inline bool values(std::string_view typed) {
    const auto readings = readValues(typed);
    if (!accepted(readings, typed)) {
        return false;
    }
    for (const char* name : {"CRC-3/GSM", "CRC-5/USB", "CRC-64/XZ"}) {
        const ValueCheck check = checkValues(*readings, *readModel(name), Bits::fromBytes("\xC5 1"));
        require(check.firstMismatch || check.mistakes.empty(), "right values have no mistake");
    }
    const auto table = checkTable(*readings);
    require(!table || table->origin, "a table has its origin");
    return true;
}

inline bool model(std::string_view typed) {
    const auto reading = readModel(typed);
    if (!accepted(reading, typed)) {
        return false;
    }
    require(readModel(writeModelLine(*reading))->hasSameParameters(*reading), "a line reads back");
    require(looksLikeModel(writeModel(*reading)), "what is written is taken for a model");
    return true;
}

}  // namespace crclab::fuzz
