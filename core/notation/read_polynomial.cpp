#include "core/notation/read_polynomial.h"

#include <algorithm>
#include <optional>

#include "core/notation/unicode.h"

namespace crclab {
namespace {

constexpr std::u32string_view decimalDigits = U"0123456789";

struct Term {
    std::size_t power = 0;
    bool present = true;  // false after a coefficient of 0
};

class TermReader {
public:
    TermReader(Scanner& scanner, std::size_t maxPower) : scanner_(scanner), maxPower_(maxPower) {}

    Result<Term> read() {
        const std::size_t begin = scanner_.position();
        Term term;
        if (scanner_.peek() == U'0' || scanner_.peek() == U'1') {
            term.present = scanner_.next() == U'1';
            if (takeNumber(decimalDigits)) {
                return scanner_.fail(Fault::UnexpectedCharacter, scanner_.since(begin));
            }
            if (!takeProductSign() && !isLetter(scanner_.peek())) {
                return term;
            }
        }
        if (!isLetter(scanner_.peek())) {
            const bool missing = scanner_.atEnd() || scanner_.peek() == U'+';
            return scanner_.failHere(missing ? Fault::MissingTerm : Fault::UnexpectedCharacter);
        }
        if (variable_ != 0 && lowerCase(scanner_.peek()) != variable_) {
            return scanner_.failHere(Fault::MixedVariables);
        }
        variable_ = lowerCase(scanner_.next());

        const auto power = readExponent();
        if (!power) {
            return power.failure();
        }
        if (*power > maxPower_) {
            return scanner_.fail(Fault::PowerTooHigh, scanner_.since(begin), maxPower_);
        }
        term.power = *power;
        return term;
    }

private:
    /// Takes `word` and the spaces on both sides of it, or nothing.
    bool takeSpaced(std::u32string_view word) {
        const std::u32string_view rest = scanner_.rest();
        if (!rest.substr(std::min(rest.find_first_not_of(U' '), rest.size())).starts_with(word)) {
            return false;
        }
        scanner_.skipSpace();
        scanner_.take(word);
        scanner_.skipSpace();
        return true;
    }

    bool takeProductSign() { return takeSpaced(U"*") || takeSpaced(U"\\cdot"); }

    /// Stops growing past the limit, so that no length of exponent overflows.
    std::optional<std::size_t> takeNumber(std::u32string_view digits) {
        std::optional<std::size_t> number;
        while (isOneOf(scanner_.peek(), digits)) {
            number = std::min(number.value_or(0) * 10 + digits.find(scanner_.next()), maxPower_ + 1);
        }
        return number;
    }

    /// Takes what opens an exponent and returns what must close it, which may be nothing.
    std::optional<std::u32string_view> takeOpening() {
        if (scanner_.take(U"<sup>")) {
            return U"</sup>";
        }
        if (!takeSpaced(U"^") && !takeSpaced(U"**")) {
            return std::nullopt;
        }
        if (takeSpaced(U"{")) {
            return U"}";
        }
        return takeSpaced(U"(") ? U")" : U"";
    }

    Result<std::size_t> readExponent() {
        if (const auto raised = takeNumber(superscriptDigits)) {
            return *raised;
        }
        const auto closing = takeOpening();
        const auto number = takeNumber(decimalDigits);
        if (!closing) {
            return number.value_or(1);
        }
        if (!number) {
            return scanner_.failHere(Fault::MissingExponent);
        }
        if (closing->empty()) {
            scanner_.take(U"^");  // Markdown writes x^4^
            return *number;
        }
        while (scanner_.peek() == U' ') {
            scanner_.next();
        }
        if (!scanner_.take(*closing)) {
            return scanner_.failHere(Fault::UnclosedBracket);
        }
        return *number;
    }

    Scanner& scanner_;
    std::size_t maxPower_;
    char32_t variable_ = 0;
};

/// "D5" may be the fifth power of D or the byte 0xD5.
bool mayBeHex(std::u32string_view text) {
    return text.size() > 1 && std::ranges::all_of(text, isHexDigit);
}

/// "M1011" is more likely "M = 1011" than a power of M.
bool mayBeLabelledBits(std::u32string_view text) {
    return text.size() > 2 && lowerCase(text[0]) != U'x' && isLetter(text[0]) &&
           text.find_first_not_of(U"01", 1) == std::u32string_view::npos;
}

}  // namespace

Result<BitsReading> readPolynomial(Scanner& scanner, std::size_t maxPower) {
    if (mayBeHex(scanner.rest())) {
        const bool oneLetter = std::ranges::all_of(scanner.rest().substr(1), isDigit);
        return scanner.failOnRest(oneLetter ? Fault::HexOrPower : Fault::LooksLikeHex);
    }
    if (mayBeLabelledBits(scanner.rest())) {
        return scanner.failOnRest(Fault::LabelOrPower);
    }
    if (isLetter(scanner.peek()) && isLetter(scanner.peek(1)) && isLetter(scanner.peek(2))) {
        return scanner.failOnRest(Fault::LooksLikeWords);
    }
    BitsReading reading{.spelling = Spelling::Polynomial};
    Bits seen(maxPower + 1);
    Bits present(maxPower + 1);
    std::size_t highest = 0;
    std::size_t termEnd = 0;
    TermReader reader(scanner, maxPower);
    do {
        scanner.skipSpace();
        const std::size_t begin = scanner.position();
        const auto term = reader.read();
        if (!term) {
            return term.failure();
        }
        if (seen.hasPower(term->power)) {
            return scanner.fail(Fault::RepeatedTerm, scanner.since(begin));
        }
        seen.flipPower(term->power);
        present.set(maxPower - term->power, term->present);
        highest = std::max(highest, term->power);
        if (term->power <= maxDegree) {
            reading.terms.push_back({term->power, scanner.since(begin)});
        }
        termEnd = scanner.position();
        scanner.skipSpace();
    } while (scanner.take(U"+") || scanner.take(U"\\oplus"));

    if (!scanner.atEnd()) {
        const bool afterSpace = scanner.position() > termEnd;
        const bool startsTerm = isLetter(scanner.peek()) || isDigit(scanner.peek());
        return scanner.failHere(afterSpace && startsTerm ? Fault::MissingPlus : Fault::UnexpectedCharacter);
    }
    reading.bits = present.lowest(highest + 1);
    return reading;
}

}  // namespace crclab
