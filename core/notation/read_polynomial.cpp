#include "core/notation/read_polynomial.h"

#include <algorithm>

#include "core/algebra/long_polynomial.h"
#include "core/notation/read_term.h"

namespace crclab {
namespace {

constexpr int maxBracketDepth = 16;

/// The product, or nothing if its degree would exceed maxDegree, which is checked before multiplying.
std::optional<Bits> productWithinLimit(const Bits& left, const Bits& right) {
    if (left.trimmed().size() + right.trimmed().size() > maxDegree + 2) {
        return std::nullopt;
    }
    return left.isZero() || right.isZero() ? Bits() : productOf(left.trimmed(), right.trimmed());
}

/// The failure for a character found where a plus or the end was expected.
Failure failureAfterTerm(const Scanner& scanner) {
    const bool startsTerm = isSpace(scanner.passed().back()) && isAlphanumeric(scanner.peek());
    return scanner.failHere(startsTerm ? Fault::MissingPlus : Fault::UnexpectedCharacter);
}

/// A sum of products, whose factors are terms and sums in brackets.
class SumReader {
public:
    SumReader(Scanner& scanner, std::size_t maxPower) : scanner_(scanner), terms_(scanner, maxPower) {}

    /// `maxPower` is the limit for this sum alone; a sum in brackets has the limit of a factor.
    Result<BitsReading> readSum(std::size_t maxPower, int depth) {
        BitsReading reading{.spelling = Spelling::Polynomial};
        Bits seen(maxPower + 1);
        Bits present(maxPower + 1);
        Bits products;
        std::size_t topPower = 0;
        do {
            scanner_.skipSpace();
            const std::size_t begin = scanner_.position();
            const auto term = seesBracket() ? Term() : terms_.read();
            if (!term) {
                return term.failure();
            }
            const Span span = scanner_.since(begin);
            const bool multiplied = terms_.takeProductSign() || seesBracket();
            if (term->power > (multiplied ? maxDegree : maxPower)) {
                return tooHigh(begin);
            }
            if (multiplied) {
                const auto product = readFactors(bitsOf(*term), begin, depth);
                if (!product) {
                    return product.failure();
                }
                products = products ^ *product;
                reading.spelling = Spelling::Product;
                continue;
            }
            if (seen.hasPower(term->power)) {
                return scanner_.fail(Fault::RepeatedTerm, span);
            }
            seen.flipPower(term->power);
            present.set(maxPower - term->power, term->present);
            topPower = std::max(topPower, term->power);
            if (term->power <= maxDegree) {
                reading.terms.push_back({term->power, span});
            }
        } while (takePlus());
        reading.bits = present.lowest(topPower + 1) ^ products;
        if (reading.spelling == Spelling::Product) {
            reading.terms.clear();
        }
        return reading;
    }

private:
    static Bits bitsOf(const Term& term) {
        return term.present ? concatenate(Bits::fromDigits("1"), Bits(term.power)) : Bits();
    }

    Failure tooHigh(std::size_t begin) const {
        return scanner_.fail(Fault::ProductTooHigh, scanner_.since(begin), maxDegree);
    }

    bool seesBracket() {
        scanner_.skipSpace();
        return isOneOf(scanner_.peek(), U"([");
    }

    bool takePlus() {
        scanner_.skipSpace();
        return scanner_.take(U"+") || scanner_.take(U"\\oplus");
    }

    /// Multiplies `product`, which started at `begin`, by every factor that follows.
    Result<Bits> readFactors(Bits product, std::size_t begin, int depth) {
        bool bracketed = false;
        do {
            bracketed = seesBracket();
            auto factor = bracketed ? readBracket(depth + 1) : readSingleTerm();
            if (!factor) {
                return factor;
            }
            const auto multiplied = productWithinLimit(product, *factor);
            if (!multiplied) {
                return tooHigh(begin);
            }
            product = *multiplied;
        } while (terms_.takeProductSign() || (bracketed && isLetter(scanner_.peek())) || seesBracket());
        return product;
    }

    Result<Bits> readSingleTerm() {
        const std::size_t begin = scanner_.position();
        const auto term = terms_.read();
        if (!term) {
            return term.failure();
        }
        return term->power > maxDegree ? Result<Bits>(tooHigh(begin)) : bitsOf(*term);
    }

    /// Reads a sum in brackets, and raises it to its exponent if it has one.
    Result<Bits> readBracket(int depth) {
        const std::size_t begin = scanner_.position();
        if (depth > maxBracketDepth) {
            return scanner_.failHere(Fault::UnexpectedCharacter);
        }
        const Text closing = scanner_.next() == U'(' ? U")" : U"]";
        const auto sum = readSum(maxDegree, depth);
        if (!sum) {
            return sum.failure();
        }
        if (!scanner_.take(closing)) {
            return scanner_.atEnd() ? scanner_.fail(Fault::Unclosed, {begin, 1}) : failureAfterTerm(scanner_);
        }
        const auto exponent = terms_.readExponent();
        if (!exponent) {
            return exponent.failure();
        }
        const bool isConstant = sum->bits.trimmed().size() <= 1;
        std::optional<Bits> power = Bits::fromDigits("1");
        for (std::size_t left = isConstant ? std::min<std::size_t>(*exponent, 1) : *exponent;
             power && left > 0; --left) {
            power = productWithinLimit(sum->bits, *power);
        }
        return power ? Result<Bits>(*power) : tooHigh(begin);
    }

    Scanner& scanner_;
    TermReader terms_;
};

/// "D5" may be the fifth power of D or the byte 0xD5, and "D5 01" is bytes.
bool mayBeHex(Text text) {
    return text.size() > 1 && std::ranges::all_of(text, [](char32_t character) {
               return isHexDigit(character) || isSpace(character);
           });
}

/// "M1011" is more likely "M = 1011" than a power of M.
bool mayBeLabelledBits(Text text) {
    return text.size() > 2 && lowerCase(text[0]) != U'x' && isLetter(text[0]) &&
           text.find_first_not_of(U"01", 1) == Text::npos;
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
    auto reading = SumReader(scanner, maxPower).readSum(maxPower, 0);
    return reading && !scanner.atEnd() ? failureAfterTerm(scanner) : reading;
}

}  // namespace crclab
