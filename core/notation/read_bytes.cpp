#include "core/notation/read_bytes.h"

#include <algorithm>
#include <optional>
#include <string>

#include "core/notation/read_dump.h"
#include "core/notation/scanner.h"
#include "core/notation/unicode.h"

namespace crclab {
namespace {

bool isByteSeparator(char32_t character) {
    return isOneOf(character, U" \n,;:-_\"");
}

/// A run of hex digits, with the prefix or suffix that says it is hex.
struct HexGroup {
    std::u32string_view digits;
    Span span;
    Span digitSpan;
    bool marked = false;
};

Result<HexGroup> readGroup(Scanner& scanner) {
    const std::size_t begin = scanner.position();
    const bool prefixed = scanner.take(U"0x") || scanner.take(U"\\x") || scanner.take(U"$");
    const std::u32string_view rest = scanner.rest();
    const std::size_t first = scanner.position();
    std::size_t length = 0;
    // "0x280x3C" is two bytes, so a 0 before an x starts the next group.
    while (isHexDigit(scanner.peek()) && (!prefixed || length == 0 || !scanner.sees(U"0x"))) {
        scanner.next();
        ++length;
    }
    if (length == 0) {
        return scanner.atEnd() || isByteSeparator(scanner.peek())
                   ? scanner.fail(Fault::NotAByte, scanner.since(begin))
                   : scanner.failHere(Fault::NotAHexDigit);
    }
    const bool suffixed = scanner.take(prefixed ? U"u" : U"h");
    const bool nextGroup = prefixed && (scanner.sees(U"0x") || scanner.sees(U"\\x"));
    if (!scanner.atEnd() && !isByteSeparator(scanner.peek()) && !nextGroup) {
        return scanner.failHere(Fault::NotAHexDigit);
    }
    // Assemblers put a 0 before a leading letter: 0FFh.
    const bool padded = suffixed && !prefixed && length % 2 == 1 && length > 1 && rest[0] == U'0';
    return HexGroup{padded ? rest.substr(1, length - 1) : rest.substr(0, length),
                    scanner.since(begin),
                    {first, length},
                    prefixed || suffixed};
}

std::optional<Fault> faultOf(const HexGroup& group, bool inInitialiser) {
    const std::size_t length = group.digits.size();
    if (!inInitialiser) {
        return length % 2 == 0 || (length == 1 && group.marked) ? std::nullopt
                                                                : std::optional(Fault::OddHexDigits);
    }
    if (!group.marked && length > 1) {
        return Fault::DecimalInInitialiser;
    }
    return length > 2 ? std::optional(Fault::NotAByte) : std::nullopt;
}

/// In a list, C and Python read 28 as decimal. Only letters with no 0x in sight show that it is neither.
bool isInitialiser(const Scanner& scanner) {
    const std::u32string_view text = scanner.rest();
    return scanner.isList() &&
           (text.find_first_of(U"xX") != std::u32string_view::npos || std::ranges::none_of(text, isLetter));
}

}  // namespace

Result<Bits> readHexBytes(std::string_view typed, std::size_t maxBits) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    if (const auto dump = readDump(scanner, maxBits / 8)) {
        return *dump ? readRawBytes(**dump, maxBits) : dump->failure();
    }
    scanner.blankComments();
    scanner.unwrap();
    const bool inInitialiser = isInitialiser(scanner);
    std::string bytes;
    while (!scanner.atEnd()) {
        // A dash joins groups, as in 28-3C. Anywhere else it would be a minus sign.
        if (isByteSeparator(scanner.peek())) {
            if (scanner.peek() == U'-' && (inInitialiser || bytes.empty())) {
                return scanner.failHere(Fault::NotAHexDigit);
            }
            scanner.next();
            continue;
        }
        const auto group = readGroup(scanner);
        if (!group) {
            return group.failure();
        }
        if (const auto fault = faultOf(*group, inInitialiser)) {
            return scanner.fail(*fault, fault == Fault::OddHexDigits ? group->digitSpan : group->span);
        }
        const std::u32string_view digits = group->digits;
        if ((bytes.size() + (digits.size() + 1) / 2) * 8 > maxBits) {
            return scanner.fail(Fault::TooManyBits, group->span, maxBits);
        }
        if (digits.size() == 1) {
            bytes += static_cast<char>(hexValue(digits[0]));
        }
        for (std::size_t at = 0; at + 1 < digits.size(); at += 2) {
            bytes += static_cast<char>(hexValue(digits[at]) * 16 + hexValue(digits[at + 1]));
        }
    }
    return readRawBytes(bytes, maxBits);
}

Result<Bits> readText(std::string_view typed, std::size_t maxBits) {
    auto bits = readRawBytes(typed, maxBits);
    if (bits) {
        if (const auto decoded = decodeUtf8(typed); !decoded) {
            return decoded.failure();
        }
    }
    return bits;
}

Result<Bits> readRawBytes(std::string_view bytes, std::size_t maxBits) {
    if (bytes.empty()) {
        return Failure{Fault::Empty};
    }
    if (bytes.size() > maxBits / 8) {
        return Failure{.fault = Fault::TooManyBits, .number = maxBits};
    }
    return Bits::fromBytes(bytes);
}

}  // namespace crclab
