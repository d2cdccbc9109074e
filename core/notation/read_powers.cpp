#include "core/notation/read_powers.h"

#include <algorithm>
#include <functional>

#include "core/notation/write.h"

namespace crclab {
namespace {

/// The powers in the order written. Empty unless the text is only numbers, strictly falling or rising.
std::vector<TermSpan> listedPowers(const Scanner& scanner) {
    constexpr std::size_t maxPowerDigits = 7;  // of a power in the longest message
    std::vector<TermSpan> powers;
    for (Text rest = scanner.rest(); !rest.empty();) {
        const Text digits = takeRun(rest, isDigit);
        if (digits.empty() || digits.size() > maxPowerDigits ||
            (digits.size() > 1 && digits.front() == U'0') || powers.size() > maxDegree) {
            return {};
        }
        powers.push_back({static_cast<std::size_t>(*parseNumber(digits, 10)), scanner.spanOf(digits)});
        takeRun(rest, [](char32_t character) { return isOneOf(character, U" ,;"); });
    }
    const auto isOrdered = [&powers](auto breaksOrder) {
        return std::ranges::adjacent_find(powers, breaksOrder, &TermSpan::power) == powers.end();
    };
    return isOrdered(std::less_equal()) || isOrdered(std::greater_equal()) ? powers : std::vector<TermSpan>();
}

}  // namespace

std::optional<Result<BitsReading>> readPowers(const Scanner& scanner, std::size_t maxPower, ValueKind kind) {
    const std::vector<TermSpan> powers = listedPowers(scanner);
    if (powers.size() < 2) {
        return std::nullopt;
    }
    const Text text = scanner.rest();
    const auto [lowest, highest] = std::ranges::minmax(powers, {}, &TermSpan::power);
    const bool falls = powers.front().power == highest.power;
    const bool hasCommas = text.find(U',') != Text::npos;
    const bool mayBeBits = text.find_first_not_of(U"01, ") == Text::npos;
    const bool isTypical = falls && (hasCommas || scanner.bracket() != 0) && lowest.power == 0;
    if (mayBeBits && (!isTypical || highest.power == 1 || highest.power > maxDegree)) {
        return std::nullopt;
    }
    // For a message, numbers are more likely bytes unless they fall and stand in round brackets.
    if (kind == ValueKind::Message ? !falls || scanner.bracket() != U'('
                                   : lowest.power != 0 && !hasCommas && scanner.bracket() == 0) {
        return std::nullopt;
    }
    if (highest.power > maxPower) {
        return scanner.fail(Fault::PowerTooHigh, highest.span, maxPower);
    }
    Bits bits;
    for (const TermSpan& term : powers) {
        bits.flipPower(term.power);
    }
    if (mayBeBits) {
        std::string digits = encodeUtf8(text);
        std::erase_if(digits, [](char character) { return character == ',' || character == ' '; });
        return Failure{.fault = Fault::BitsOrPowers,
                       .candidates = {writePolynomial(bits, BitOrder::HighFirst), digits},
                       .fallback = digits};
    }
    if (kind == ValueKind::Generator && lowest.power != 0) {
        // Tables of shift registers leave the constant term out.
        return Failure{.fault = Fault::PowersWithoutZero,
                       .candidates = {writePolynomial(bits ^ Bits::fromDigits("1"), BitOrder::HighFirst),
                                      writePolynomial(bits, BitOrder::HighFirst)}};
    }
    return BitsReading{bits, Spelling::Powers, powers};
}

}  // namespace crclab
