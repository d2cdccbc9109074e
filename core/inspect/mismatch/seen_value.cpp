#include "core/inspect/mismatch/seen_value.h"

#include <algorithm>
#include <optional>

#include "core/bytes/base64.h"
#include "core/bytes/read_bytes.h"
#include "core/bytes/read_result.h"
#include "core/notation/read_bits.h"
#include "core/standard/model.h"
#include "core/text/scanner.h"

namespace crclab {
namespace {

constexpr std::size_t maxSeenDigits = 40;  // 2^128 has 39 in decimal
constexpr std::size_t maxSeenBits = 4 * maxSeenDigits;

Bits decimalValue(Text digits) {
    Bits value(maxSeenBits);
    for (const char32_t digit : digits) {
        unsigned carry = hexValue(digit);
        for (std::size_t index = value.size(); index-- > 0; carry >>= 1) {
            carry += value[index] ? 10 : 0;
            value.set(index, (carry & 1) != 0);
        }
    }
    return value;
}

/// The digits of "2 793 719 750" or "52,677".
std::optional<std::u32string> digitsOfThousands(Text text) {
    constexpr std::size_t group = 3;
    std::u32string digits(takeRun(text, isDigit));
    const char32_t sign = characterAt(text, 0);
    if (digits.empty() || digits.size() > group || digits.front() == U'0' || !isOneOf(sign, U" ,.'_")) {
        return std::nullopt;
    }
    while (!text.empty()) {
        const bool separated = takeAnyOf(text, {Text(&sign, 1)});
        const Text next = takeRun(text, isDigit);
        if (!separated || next.size() != group || digits.size() + group > maxSeenDigits) {
            return std::nullopt;
        }
        digits += next;
    }
    return digits;
}

/// One hex number, perhaps in groups such as "CBF4 3926". Digits alone are a decimal too.
Result<std::vector<SeenValue>> readSeenNumber(Scanner& scanner) {
    bool decimal = !scanner.dropSuffix(U"h");
    while (scanner.dropSuffix(U"l") || scanner.dropSuffix(U"u")) {
    }
    std::u32string digits;
    while (!scanner.atEnd()) {
        if (scanner.take(U"0x") || scanner.take(U"\\x") || scanner.take(U"$") || scanner.take(U"&h") ||
            scanner.take(U" ") || scanner.take(U",") || scanner.take(U":") || scanner.take(U"_")) {
            decimal = false;
        } else if (!isHexDigit(scanner.peek())) {
            return scanner.failHere(Fault::NotAHexDigit);
        } else if (digits.size() == maxSeenDigits) {
            return scanner.fail(Fault::TooManyBits, {scanner.position(), 1}, maxDegree);
        } else {
            decimal = decimal && isDigit(scanner.peek());
            digits += scanner.next();
        }
    }
    if (digits.empty()) {
        return Failure{Fault::Empty};
    }
    const SeenValue hex{Bits::fromHex(encodeUtf8(digits))};
    return decimal ? std::vector{hex, {decimalValue(digits), SeenForm::Decimal}} : std::vector{hex};
}

/// Several bytes, each written by itself: "C5 CD", "[197, 205]", "b'\xc5\xcd'".
std::vector<SeenValue> readSeenBytes(std::string_view typed, Text value) {
    std::size_t groups = 0;
    for (Text rest = value; !rest.empty();
         takeRun(rest, [](char32_t character) { return !isHexDigit(character); })) {
        takeAnyOf(rest, {U"0x"});
        const std::size_t digits = takeRun(rest, isHexDigit).size();
        groups += digits > 0 ? 1 : 0;
        if (isWordOfDigits(digits)) {
            return {};
        }
    }
    const ByteChoice choice = readBytes(typed, ByteFormat::Hex, {}, maxSeenBits);
    std::vector<SeenValue> values;
    for (const ByteReading& reading : choice.taken ? std::vector{*choice.taken} : choice.others) {
        const bool separate = reading.wordBytes == 1 && !reading.assumptions.contains(Assumption::Base64) &&
                              !reading.assumptions.contains(Assumption::ZeroBefore) &&
                              !reading.assumptions.contains(Assumption::ZeroAfter);
        if (separate && reading.isLikely && reading.bytes.size() > 1 &&
            (groups > 1 || reading.style == ByteStyle::String)) {
            values.push_back({Bits::fromBytes(reading.bytes), SeenForm::Bytes});
        }
    }
    return values;
}

Result<std::vector<SeenValue>> readUnsignedSeen(Scanner& scanner, std::string_view typed) {
    constexpr std::size_t minBinaryDigits = 3;
    const Text text = scanner.rest();
    std::vector<SeenValue> values;
    if (const auto digits = digitsOfThousands(text)) {
        values.push_back({decimalValue(*digits), SeenForm::Thousands});
    }
    const std::vector<SeenValue> bytes = readSeenBytes(typed, text);
    values.insert(values.end(), bytes.begin(), bytes.end());
    const auto number = values.empty() ? readSeenNumber(scanner) : std::vector<SeenValue>();
    if (number) {
        values.insert(values.end(), number->begin(), number->end());
    }
    if (const auto bits = readBits(encodeUtf8(text), BitOrder::HighFirst, maxDegree);
        bytes.empty() && bits && bits->spelling == Spelling::Digits && !bits->hasLookAlikes &&
        bits->bits.size() >= minBinaryDigits) {
        values.push_back({bits->bits, SeenForm::Binary});
    }
    return values.empty() ? number : values;
}

/// Two's complement: every bit above the lowest 1 is inverted.
Bits negated(Bits value) {
    for (std::size_t power = value.lowestPower() + 1; power < value.size(); ++power) {
        value.flipPower(power);
    }
    return value;
}

/// A negative short or char that was printed as an int or a long: FFFFCDC5.
bool isSignExtension(const SeenValue& seen, std::size_t fieldBits) {
    const Bits value = seen.magnitude.trimmed();
    const bool isNumber = seen.form == SeenForm::Hex || seen.form == SeenForm::Decimal;
    if (!isNumber || seen.negative || value.size() <= fieldBits ||
        (value.size() != 32 && value.size() != 64)) {
        return false;
    }
    return value.slice(0, value.size() - fieldBits + 1).digits().find('0') == std::string::npos;
}

/// The value as the whole bytes that hold a check value of this width; unset if it cannot be one.
std::optional<WrittenValue> candidateField(const SeenValue& seen, std::size_t width, bool littleEndian) {
    constexpr double surpriseOfPadding = 3;  // for more digits than the width needs
    const std::size_t fieldBits = (width + 7) / 8 * 8;
    const bool isBytes = seen.form == SeenForm::Bytes;
    const bool swaps = isBytes && littleEndian && seen.magnitude.size() == fieldBits;
    const bool wrongLength =
        (seen.form == SeenForm::Binary && seen.magnitude.size() != width) ||
        ((isBytes || seen.form == SeenForm::Base64) && seen.magnitude.size() < fieldBits);
    if (width == fieldBits && isSignExtension(seen, fieldBits)) {
        WrittenValue field{seen.magnitude.lowest(fieldBits), {Mistake::SignExtended}, seen.form};
        if (seen.form == SeenForm::Decimal) {
            field.mistakes.insert(field.mistakes.begin(), Mistake::Decimal);
        }
        return field;
    }
    if (wrongLength || seen.magnitude.trimmed().size() > fieldBits) {
        return std::nullopt;
    }
    WrittenValue field{swaps ? swapBytes(seen.magnitude) : seen.magnitude.lowest(fieldBits), {}, seen.form};
    const bool decimal = seen.form == SeenForm::Decimal || seen.form == SeenForm::Thousands;
    if (seen.negative) {
        field.value = negated(field.value);
        field.mistakes = {Mistake::SignedDecimal};
        return field.value[0] ? std::optional(field) : std::nullopt;
    }
    if (seen.form == SeenForm::Decimal) {
        field.mistakes = {Mistake::Decimal};
    } else if (seen.form == SeenForm::Hex && seen.magnitude.size() < width) {
        field.mistakes = {Mistake::LeadingZerosDropped};
    }
    field.surprise = !decimal && seen.magnitude.size() > fieldBits ? surpriseOfPadding : 0;
    return field;
}

}  // namespace

Result<std::vector<SeenValue>> readSeenValue(std::string_view typed) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    const Text whole = scanner.rest();
    if (isPaddedBase64(whole) || resemblesBase64(whole)) {
        if (const auto bytes = decodeBase64(whole);
            bytes && !bytes->empty() && bytes->size() <= maxDegree / 8) {
            return std::vector{SeenValue{Bits::fromBytes(*bytes), SeenForm::Base64}};
        }
    }
    scanner.unwrap();
    const bool negative = scanner.take(U"-");
    auto values = readUnsignedSeen(scanner, typed);
    if (!values || !negative || values->front().form == SeenForm::Bytes) {
        return values;
    }
    // Programs print a sign only before a decimal, unless it has a 0x.
    const auto decimal = std::ranges::find(*values, SeenForm::Decimal, &SeenValue::form);
    SeenValue value = decimal != values->end() ? *decimal : values->front();
    value.negative = !value.magnitude.isZero();
    return std::vector{value};
}

std::vector<WrittenValue> candidateValues(const std::vector<SeenValue>& seen, std::size_t width,
                                          bool littleEndian) {
    std::vector<WrittenValue> all;
    for (const SeenValue& value : seen) {
        const auto field = candidateField(value, width, littleEndian);
        if (!field) {
            continue;
        }
        const auto add = [&](const Bits& check, std::vector<Mistake> mistakes) {
            mistakes.insert(mistakes.end(), field->mistakes.begin(), field->mistakes.end());
            if (check.trimmed().size() <= width &&
                std::ranges::count(all, check.lowest(width), &WrittenValue::value) == 0) {
                all.push_back(
                    {check.lowest(width), mistakes, field->form, field->surprise + surpriseOf(mistakes)});
            }
        };
        add(field->value, {});
        add(swapBytes(field->value), {Mistake::BytesSwapped});
        const Bits spare = field->value.lowest(field->value.size() - width);
        if (spare == Bits::fromDigits("1")) {
            add(field->value.slice(0, width), {Mistake::EndBit});
        } else if (spare.isZero()) {
            add(field->value.slice(0, width), {Mistake::LeftAligned});
        }
    }
    return all;
}

}  // namespace crclab
