#include "core/notation/read_term.h"

#include <algorithm>

namespace crclab {

Result<Term> TermReader::read() {
    const std::size_t begin = scanner_.position();
    Term term;
    if (scanner_.peek() == U'0' || scanner_.peek() == U'1') {
        term.present = scanner_.next() == U'1';
        if (takeNumber(decimalDigits)) {
            return scanner_.fail(Fault::UnexpectedCharacter, scanner_.since(begin));
        }
        const bool multiplied = takeProductSign();
        if (!isLetter(scanner_.peek()) && (!multiplied || scanner_.peek() == U'(')) {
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

    if (seesDetachedExponent()) {
        scanner_.skipSpace();
    }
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

/// Whether an exponent follows after a space: a PDF pastes x⁵ as "x 5". Not in a last term "x 1", which may
/// have lost its plus, or "x 1011", which may be labelled bits.
bool TermReader::seesDetachedExponent() const {
    constexpr std::size_t minLabelledBits = 3;
    Text rest = trimmedStart(scanner_.rest());
    if (isOneOf(characterAt(rest, 0), superscriptDigits)) {
        return true;
    }
    const Text digits = takeRun(rest, isDigit);
    const char32_t next = characterAt(trimmedStart(rest), 0);
    const bool doubtful =
        digits == U"1" || (digits.size() >= minLabelledBits && digits.find_first_not_of(U"01") == Text::npos);
    return !digits.empty() &&
           (next == U'+' || next == U'\\' || (!doubtful && (next == 0 || isOneOf(next, U"()]"))));
}

/// Takes `word` and the spaces on both sides of it, or nothing.
bool TermReader::takeSpaced(Text word) {
    if (!trimmedStart(scanner_.rest()).starts_with(word)) {
        return false;
    }
    scanner_.skipSpace();
    scanner_.take(word);
    scanner_.skipSpace();
    return true;
}

bool TermReader::takeProductSign() {
    return takeSpaced(U"*") || takeSpaced(U".") || takeSpaced(U"×") || takeSpaced(U"\\cdot") ||
           takeSpaced(U"\\times");
}

/// Takes a number, saturating at maxPower + 1 so that a long exponent cannot overflow.
std::optional<std::size_t> TermReader::takeNumber(Text digits) {
    std::optional<std::size_t> number;
    while (isOneOf(scanner_.peek(), digits)) {
        number = std::min(number.value_or(0) * 10 + digits.find(scanner_.next()), maxPower_ + 1);
    }
    return number;
}

/// Takes the opening of an exponent, and returns the closing that must follow, which may be empty.
std::optional<Text> TermReader::takeOpening() {
    if (takeSpaced(U"<sup>")) {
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

Result<std::size_t> TermReader::readExponent() {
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

}  // namespace crclab
