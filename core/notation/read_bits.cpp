#include "core/notation/read_bits.h"

#include <algorithm>

#include "core/notation/read_polynomial.h"
#include "core/notation/scanner.h"
#include "core/notation/unicode.h"

namespace crclab {
namespace {

bool looksLikeHex(const Scanner& scanner) {
    const std::u32string_view text = scanner.rest();
    if (scanner.sees(U"0x") && isHexDigit(scanner.peek(2))) {
        return true;
    }
    return text.size() > 2 && lowerCase(text.back()) == U'h' &&
           std::ranges::all_of(text.substr(0, text.size() - 1), isHexDigit);
}

bool looksLikePolynomial(const Scanner& scanner) {
    const std::u32string_view text = scanner.rest();
    return isLetter(text.front()) || text.find_first_of(U"+^") != std::u32string_view::npos ||
           text.find(U"\\oplus") != std::u32string_view::npos;
}

/// Takes away the marks that say "binary": 1011B, 1011₂, (1011)_2.
void dropBaseMark(Scanner& scanner) {
    const bool bracketed = scanner.rest().ends_with(U")2");
    if (scanner.rest().size() > 1 &&
        (scanner.dropSuffix(U"b") || scanner.dropSuffix(U"₂") || scanner.dropSuffix(U"_2") ||
         scanner.dropSuffix(U"_{2}") || scanner.dropSuffix(U"(2)") ||
         (bracketed && scanner.dropSuffix(U"2")))) {
        scanner.unwrap();
    }
}

Result<BitsReading> readDigits(Scanner& scanner, std::size_t maxBits) {
    dropBaseMark(scanner);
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
    for (TermSpan& term : reading.terms) {
        term.power = reading.bits.size() - 1 - term.power;
    }
    return reading;
}

}  // namespace

Result<BitsReading> readBits(std::string_view typed, std::size_t maxBits) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    scanner.unwrap();
    if (scanner.atEnd()) {
        return Failure{Fault::Empty};
    }
    if (looksLikeHex(scanner)) {
        return scanner.failOnRest(Fault::LooksLikeHex);
    }
    return looksLikePolynomial(scanner) ? readPolynomial(scanner, maxBits - 1) : readDigits(scanner, maxBits);
}

}  // namespace crclab
