#include "core/notation/read_bits.h"

#include <algorithm>

#include "core/notation/read_digits.h"
#include "core/notation/read_polynomial.h"
#include "core/notation/read_powers.h"
#include "core/notation/wrapping.h"
#include "core/text/counted_row.h"

namespace crclab {
namespace {

bool looksLikeHex(const Scanner& scanner) {
    const Text text = scanner.rest();
    const bool saysHex = containsAnyOf(scanner.passed(), {U"hex", U"szesnastk", U"十六进制"});
    if ((scanner.sees(U"0x") && isHexDigit(scanner.peek(2))) ||
        (saysHex && std::ranges::all_of(text, isHexDigit))) {
        return true;
    }
    return text.size() > 2 && lowerCase(text.back()) == U'h' &&
           std::ranges::all_of(text.substr(0, text.size() - 1), isHexDigit);
}

bool looksLikePolynomial(Text text) {
    return isLetter(text.front()) || text.find_first_of(U"+^") != Text::npos ||
           text.find(U"\\oplus") != Text::npos;
}

/// OCR gives O for 0, l for 1 and × for x. Replaces these only where no other letter could be meant.
bool fixLookAlikes(Scanner& scanner) {
    constexpr Text lookAlikes = U"OolI";
    const Text text = scanner.rest();
    const auto has = [text](Text characters) { return text.find_first_of(characters) != Text::npos; };
    bool replaced = !has(U"xX") && has(U"+十") && scanner.replace(U"×✕ⅹⅩ", U"xxxx");
    if (has(U"xX")) {
        replaced = scanner.replace(U"十", U"+") || replaced;
        const bool onlyX = std::ranges::none_of(text, [&](char32_t letter) {
            return isLetter(letter) && lowerCase(letter) != U'x' && !isOneOf(letter, lookAlikes);
        });
        return (onlyX && has(U"+") && scanner.replace(lookAlikes, U"0011")) || replaced;
    }
    // Assemblers close an octal number with an o.
    const bool onlyBits =
        has(U"01") && text.find_first_not_of(U"01OolI \n") == Text::npos && !text.ends_with(U'o');
    return onlyBits && scanner.replace(lookAlikes, U"0011");
}

Result<BitsReading> readOneSpelling(Scanner& scanner, std::size_t maxBits, ValueKind kind, BitOrder order) {
    if (scanner.atEnd()) {
        return Failure{Fault::Empty};
    }
    if (looksLikeHex(scanner)) {
        return scanner.failOnRest(Fault::LooksLikeHex);
    }
    if (auto octal = readOctalDigits(scanner, kind == ValueKind::Generator ? maxMessageBits : maxBits)) {
        return std::move(*octal);
    }
    if (auto powers = readPowers(scanner, maxBits - 1, kind)) {
        return std::move(*powers);
    }
    const bool replaced = fixLookAlikes(scanner);
    auto reading = looksLikePolynomial(scanner.rest()) ? readPolynomial(scanner, maxBits - 1)
                                                       : readBinaryDigits(scanner, maxBits, order);
    if (reading) {
        (*reading).hasLookAlikes = replaced;
    }
    return reading;
}

/// Reads one value written twice, as in "x^3+1 = 1001" and "1001 (x^3+1)".
std::optional<Result<BitsReading>> readTwoSpellings(const Scanner& scanner, std::size_t maxBits,
                                                    ValueKind kind, BitOrder order) {
    const auto pair = splitSpellings(scanner.rest());
    if (!pair) {
        return std::nullopt;
    }
    const auto readPart = [&](Text part) {
        Scanner own = scanner.unwrapped(part);
        return readOneSpelling(own, maxBits, kind, order);
    };
    const auto first = readPart(pair->first);
    const auto second = readPart(pair->second);
    if (!first || !second) {
        return std::nullopt;
    }
    // Two polynomials side by side are a product.
    if (!pair->hasSign && (first->spelling == Spelling::Digits) == (second->spelling == Spelling::Digits)) {
        return std::nullopt;
    }
    if (first->bits.trimmed() != second->bits.trimmed()) {
        return scanner.fail({Fault::SpellingsDisagree, pair->second});
    }
    return second->bits.size() > first->bits.size() ? second : first;
}

Result<BitsReading> bitsOfRow(const Scanner& scanner, const CountedRow& row, std::size_t maxBits,
                              BitOrder order) {
    if (row.bits.empty()) {
        return Failure{Fault::Empty};
    }
    if (row.bits.size() > maxBits) {
        return scanner.fail({Fault::TooManyBits, row.count, maxBits});
    }
    return BitsReading{asWritten(Bits::fromDigits(row.bits), order)};
}

/// Adds the bits after a label such as "Frame 0001:" as the failure's fallback.
Failure withFallback(Failure failure, std::string_view typed, std::size_t maxBits, BitOrder order) {
    auto labelled = afterNumberedLabel(typed, ValueKind::Message);
    if (labelled && failure.fault != Fault::SpellingsDisagree) {
        if (const auto value = readUnwrappedBits(*labelled, maxBits, ValueKind::Message, order)) {
            failure.fallback = asWritten(value->bits, order).digits();
        }
    }
    return failure;
}

}  // namespace

Result<BitsReading> readUnwrappedBits(Scanner& scanner, std::size_t maxBits, ValueKind kind, BitOrder order) {
    // Reading replaces look-alike letters, which would spoil the words between two spellings.
    auto pair = readTwoSpellings(scanner, maxBits, kind, order);
    auto reading = readOneSpelling(scanner, maxBits, kind, order);
    return reading || !pair ? std::move(reading) : std::move(*pair);
}

Result<BitsReading> readBits(std::string_view typed, BitOrder order, std::size_t maxBits) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    scanner.blankEmphasis();
    // In a polynomial or in LaTeX, braces hold no count.
    if (scanner.rest().find_first_of(U"^\\") == Text::npos) {
        if (const auto row = readCountedRow(scanner.rest())) {
            return *row ? bitsOfRow(scanner, **row, maxBits, order) : scanner.fail(row->failure());
        }
    }
    const auto note = unwrapValue(scanner);
    auto reading = readUnwrappedBits(scanner, maxBits, ValueKind::Message, order);
    if (!reading && !note) {
        return withFallback(reading.failure(), typed, maxBits, order);
    }
    if (!reading || !note) {
        return reading;
    }
    Bits& bits = (*reading).bits;
    if (note->unit == NoteUnit::Degree) {
        const std::size_t degree = std::max<std::size_t>(bits.trimmed().size(), 1) - 1;
        return note->count == degree ? reading : scanner.fail({Fault::DegreeDisagrees, note->where, degree});
    }
    const std::size_t length = note->count * (note->unit == NoteUnit::Bytes ? 8 : 1);
    // Only binary digits show leading zeros; for other spellings the length note supplies them.
    if (reading->spelling != Spelling::Digits && length >= std::max<std::size_t>(bits.trimmed().size(), 1) &&
        length <= maxBits) {
        bits = bits.lowest(length);
    }
    return bits.size() == length ? reading
                                 : scanner.fail({Fault::BitCountDisagrees, note->where, bits.size()});
}

bool isRising(const std::vector<TermSpan>& terms) {
    return terms.size() > 1 && std::ranges::is_sorted(terms, {}, &TermSpan::power);
}

}  // namespace crclab
