#include "core/notation/read_digits.h"

namespace crclab {
namespace {

/// Removes the base written after the digits: 1011₂, 1011_2, (1011)2, 1011(2).
bool dropBaseNumber(Text& text, char32_t base) {
    const std::u32string digit(1, base);
    const std::u32string lowered(1, subscriptDigits[base - U'0']);
    Text rest = text;
    const bool dropped =
        rest.ends_with(U")" + digit)
            ? dropAnyOf(rest, {digit})
            : dropAnyOf(rest, {lowered, U"_" + digit, U"_{" + digit + U"}", U"(" + digit + U")"});
    return narrowIf(dropped && !rest.empty(), text, rest);
}

void dropBinaryMarks(Scanner& scanner) {
    Text text = scanner.rest();
    if (dropBaseNumber(text, U'2') || (text.size() > 1 && dropAnyOf(text, {U"b"})) ||
        dropAnyOf(text, {U"(binary)", U"(bin)", U"(binarnie)", U"(binario)", U"(二进制)"}) ||
        takeAnyOf(text, {U"%"})) {
        scanner.narrowTo(text);
        scanner.unwrap();
    }
}

/// Finds the second value in "1101011011, 10011". A comma that only groups digits is evenly spaced.
std::optional<Text> secondValueIn(Text text) {
    constexpr std::size_t maxGroupDigits = 4;
    const std::size_t comma = text.find(U',');
    if (comma == Text::npos || comma != text.rfind(U',') || text.find_first_not_of(U"01, \n") != Text::npos) {
        return std::nullopt;
    }
    const auto bitsIn = [](Text part) {
        return static_cast<std::size_t>(std::ranges::count_if(part, isDigit));
    };
    const Text second = text.substr(comma + 1);
    const std::size_t left = bitsIn(text.substr(0, comma));
    const std::size_t right = bitsIn(second);
    const bool likeThousands = left < right && right <= maxGroupDigits && !isSpace(second.front());
    const bool grouped = left == right || likeThousands || std::min(left, right) < 2;
    return grouped ? std::nullopt : std::optional(trimmed(second));
}

/// The bits on both sides of the comma, unless they look like a message and its generator.
std::string joinedValues(Text text, Text second) {
    constexpr std::size_t minGeneratorBits = 4;
    std::string digits = encodeUtf8(text);
    std::erase_if(digits, [](char digit) { return digit != '0' && digit != '1'; });
    const bool likeGenerator = second.front() == U'1' && second.back() == U'1' &&
                               second.size() >= minGeneratorBits && 2 * second.size() < digits.size() &&
                               text.find(U", ") != Text::npos;
    return likeGenerator ? std::string() : digits;
}

}  // namespace

Result<BitsReading> readBinaryDigits(Scanner& scanner, std::size_t maxBits, BitOrder order) {
    dropBinaryMarks(scanner);
    if (const auto second = secondValueIn(scanner.rest())) {
        Failure failure = scanner.fail({Fault::SeveralValues, *second});
        failure.fallback = joinedValues(scanner.rest(), *second);
        return failure;
    }
    BitsReading reading;
    bool groupStart = true;
    while (!scanner.atEnd()) {
        const std::size_t at = scanner.position();
        scanner.skipSpace();
        if (scanner.position() != at) {
            groupStart = true;
            continue;
        }
        const char32_t character = scanner.peek();
        if (groupStart && scanner.sees(U"0b") && isDigit(scanner.peek(2))) {
            scanner.take(U"0b");
        } else if (character == U'0' || character == U'1') {
            if (reading.bits.size() == maxBits) {
                return scanner.fail(Fault::TooManyBits, {at, 1}, maxBits);
            }
            if (reading.bits.size() <= maxDegree) {
                reading.terms.push_back({reading.bits.size(), {at, 1}});
            }
            reading.bits.append(scanner.next() == U'1');
        } else if (isOneOf(character, U"_',|") && !reading.bits.empty()) {
            scanner.next();
        } else {
            return scanner.failHere(Fault::NotABit);
        }
        groupStart = character == U',';
    }
    if (reading.bits.empty()) {
        return Failure{Fault::Empty};
    }
    if (order == BitOrder::LowFirst) {
        reading.bits = reading.bits.reversed();
        return reading;
    }
    for (TermSpan& term : reading.terms) {
        term.power = reading.bits.size() - 1 - term.power;
    }
    return reading;
}

std::optional<Result<BitsReading>> readOctalDigits(Scanner& scanner, std::size_t maxBits) {
    constexpr std::size_t digitBits = 3;
    const Words names{U"octal", U"ósemkowo", U"八进制"};
    Text text = scanner.rest();
    const bool marked = dropBaseNumber(text, U'8') || takeAnyOf(text, {U"0o"}) || takeAnyOf(text, names) ||
                        dropAnyOf(text, names) ||
                        dropAnyOf(text, {U"(octal)", U"(oct)", U"(ósemkowo)", U"(八进制)"}) ||
                        containsAnyOf(scanner.passed(), names);
    // In (x+1)8 the 8 is an exponent, not a base.
    if (!marked || std::ranges::any_of(text, isLetter)) {
        return std::nullopt;
    }
    scanner.narrowTo(text);
    scanner.unwrap();
    BitsReading reading{.spelling = Spelling::Octal};
    for (; !scanner.atEnd(); scanner.skipSpace()) {
        if (!isOneOf(scanner.peek(), U"01234567")) {
            return scanner.failHere(Fault::NotOctal);
        }
        if (reading.bits.size() + digitBits > maxBits) {
            return scanner.fail(Fault::TooManyBits, {scanner.position(), 1}, maxBits);
        }
        reading.bits.append(Bits::fromNumber(hexValue(scanner.next()), digitBits));
    }
    return reading.bits.empty() ? Result<BitsReading>(Failure{Fault::Empty}) : reading;
}

}  // namespace crclab
