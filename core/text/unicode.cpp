#include "core/text/unicode.h"

#include <array>
#include <bit>

namespace crclab {

Result<std::u32string> decodeUtf8(std::string_view text) {
    static constexpr std::array<char32_t, 5> minCodePoint{0, 0, 0x80, 0x800, 0x10000};
    std::u32string decoded;
    decoded.reserve(text.size());
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at++]);
        const auto length = static_cast<std::size_t>(std::countl_one(lead));
        bool valid = length != 1 && length <= 4;
        char32_t character = lead & (0x7FU >> length);
        for (std::size_t byte = 1; valid && byte < length; ++byte, ++at) {
            valid = at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80;
            character = valid ? (character << 6) | (static_cast<unsigned char>(text[at]) & 0x3FU) : 0;
        }
        if (!valid || character < minCodePoint[length] || character > 0x10FFFF ||
            (character >= 0xD800 && character <= 0xDFFF)) {
            return Failure{
                .fault = Fault::NotUtf8, .span = {decoded.size(), 1}, .column = decoded.size() + 1};
        }
        decoded.push_back(character);
    }
    return decoded;
}

std::string excerptOf(std::u32string_view text) {
    constexpr std::size_t maxLength = 24;
    return encodeUtf8(text.substr(0, maxLength)) + (text.size() > maxLength ? "…" : "");
}

std::string encodeUtf8(std::u32string_view text) {
    std::string encoded;
    for (const char32_t character : text) {
        if (character < 0x80) {
            encoded += static_cast<char>(character);
            continue;
        }
        const int trailing =
            1 + static_cast<int>(character >= 0x800) + static_cast<int>(character >= 0x10000);
        encoded += static_cast<char>((0xFF80U >> trailing) | (character >> (6 * trailing)));
        for (int byte = trailing - 1; byte >= 0; --byte) {
            encoded += static_cast<char>(0x80U | ((character >> (6 * byte)) & 0x3FU));
        }
    }
    return encoded;
}

char32_t plainForm(char32_t character) {
    if (character >= U' ' && character < 0x7F) {
        return character;
    }
    if (character >= 0xFF01 && character <= 0xFF5E) {
        return character - 0xFF01 + U'!';
    }
    // Equation editors and PDFs use the mathematical alphabets: runs of A-Z then a-z, and of 0-9.
    if (character >= 0x1D400 && character <= 0x1D6A3) {
        const char32_t letter = (character - 0x1D400) % 52;
        return letter < 26 ? U'A' + letter : U'a' + (letter - 26);
    }
    if (character >= 0x1D7CE && character <= 0x1D7FF) {
        return U'0' + (character - 0x1D7CE) % 10;
    }
    if (isOneOf(character, U"\n\r\u0085\u2028\u2029")) {
        return U'\n';
    }
    if ((character >= 0x2000 && character <= 0x200F) ||
        isOneOf(character, U"\t\v\f\u00A0\u202F\u205F\u2060\u3000\uFEFF")) {
        return U' ';
    }
    static constexpr std::u32string_view variants =
        U"“”„«»「」‘’‚⊕·⋅∙•∗、。ˆ【】−–"
        U"\u0410\u0412\u0421\u0415\u041E\u0425\u0430\u0441\u0435\u043E\u0445"  // Cyrillic
        U"\u0391\u0392\u0395\u039F\u03A7\u03BF\u03C7";                         // Greek
    static constexpr std::u32string_view plain =
        U"\"\"\"\"\"\"\"'''+*****,.^[]--"
        U"ABCEOXaceox"
        U"ABEOXox";
    static_assert(variants.size() == plain.size());
    const std::size_t variant = variants.find(character);
    return variant == std::u32string_view::npos ? character : plain[variant];
}

}  // namespace crclab
