#include "core/notation/write.h"

#include <algorithm>

#include "core/text/unicode.h"

namespace crclab {
namespace {

std::string writeNumber(std::size_t number, std::u32string_view digits) {
    std::u32string text;
    for (const char digit : std::to_string(number)) {
        text += digits[static_cast<std::size_t>(digit - '0')];
    }
    return encodeUtf8(text);
}

}  // namespace

std::string writeTerm(std::size_t power, PowerStyle style) {
    if (power < 2) {
        return power == 0 ? "1" : "x";
    }
    const bool caret = style == PowerStyle::Caret;
    return std::string(caret ? "x^" : "x")
        .append(caret ? std::to_string(power) : writeNumber(power, superscriptDigits));
}

std::vector<std::optional<std::size_t>> shownPowers(const Bits& bits, BitOrder order, std::size_t maxTerms) {
    const bool shortened = bits.weight() > maxTerms;
    const std::vector<std::size_t> highest = bits.powers(shortened ? maxTerms - 1 : maxTerms);
    std::vector<std::optional<std::size_t>> powers(highest.begin(), highest.end());
    if (shortened) {
        powers.insert(powers.end(), {std::nullopt, bits.lowestPower()});
    }
    if (isLowFirst(order)) {
        std::ranges::reverse(powers);
    }
    return powers;
}

std::string writePolynomial(const Bits& bits, BitOrder order, PowerStyle style, std::size_t maxTerms) {
    std::string text;
    for (const std::optional<std::size_t> power : shownPowers(bits, order, maxTerms)) {
        text += text.empty() ? "" : " + ";
        text += power ? writeTerm(*power, style) : "…";
    }
    return text.empty() ? "0" : text;
}

std::string writeDigits(const Bits& bits, BitOrder order, std::size_t maxDigits) {
    if (bits.size() <= maxDigits) {
        return asWritten(bits, order).digits();
    }
    const std::string high = asWritten(bits.slice(0, maxDigits / 2), order).digits();
    const std::string low = asWritten(bits.lowest(maxDigits / 2), order).digits();
    return isLowFirst(order) ? low + "…" + high : high + "…" + low;
}

std::string writeHexBytes(const Bits& bits, std::size_t maxBytes) {
    const std::size_t count = std::min(bits.size() / 8, maxBytes);
    const std::string digits = bits.slice(0, count * 8).hex();
    std::string text;
    for (std::size_t byte = 0; byte < count; ++byte) {
        text += byte == 0 ? "" : " ";
        text += digits.substr(byte * 2, 2);
    }
    return count < bits.size() / 8 ? text + " …" : text;
}

std::string writeSubscript(std::size_t number) {
    return writeNumber(number, subscriptDigits);
}

std::string writeSuperscript(std::size_t number) {
    return writeNumber(number, superscriptDigits);
}

}  // namespace crclab
