#include "core/bytes/fallback.h"

#include <functional>
#include <utility>

#include "core/bytes/comments.h"
#include "core/bytes/declaration.h"
#include "core/bytes/tokens.h"

namespace crclab {
namespace {

/// Whether the text starts like a row of xxd, Wireshark, tcpdump or `hexdump -C`, which keep the bytes'
/// order.
bool startsWithRowOffset(Text text) {
    constexpr std::size_t minDigits = 4;
    constexpr std::size_t maxDigits = 8;
    text = trimmedStart(text);
    const bool startsWithZero = text.starts_with(U'0');
    takeAnyOf(text, {U"0x"});
    const Text offset = takeRun(text, isHexDigit);
    return startsWithZero && offset.size() >= minDigits && offset.size() <= maxDigits &&
           offset.ends_with(U'0') && takeAnyOf(text, {U": ", U"  "});
}

/// The bytes of an unwrapped text that holds only whole bytes in hex; empty for any other text.
std::string bytesAsWritten(const Scanner& scanner, const ByteRequest& request) {
    const Text text = scanner.rest();
    const auto tokens = splitTokens(text, false, request);
    if (!tokens || text.find_first_of(U"[]<>(){}|.'") != Text::npos) {
        return {};
    }
    // In a program's list, a number without a mark is decimal.
    const bool isList = (scanner.bracket() == U'{' || (scanner.bracket() != 0 && tokens->hasCommas)) &&
                        (text.find_first_of(U"xX") != Text::npos || std::ranges::none_of(text, isLetter));
    std::string bytes;
    for (const Token& token : tokens->list) {
        std::u32string digits(token.digits);
        std::erase(digits, U'_');
        const bool marked = token.radix == 16;
        if (digits.size() == 1 && (marked || isList)) {
            digits.insert(0, 1, U'0');
        } else if (digits.size() % 2 != 0 || (isList && (!marked || digits.size() > 2))) {
            return {};
        }
        appendHex(bytes, digits);
    }
    return bytes;
}

/// Whether the words name a type such as uint16_t or DWORD, which is chosen for its size, unlike int.
bool namesSizedWord(Text words) {
    while (!words.empty()) {
        const Text word = takeRun(words, isNameCharacter);
        takeRun(words, std::not_fn(isNameCharacter));
        const ElementType type = typeNamed(word);
        if (type != ElementType::Unknown && type != ElementType::Byte &&
            (std::ranges::any_of(word, isDigit) || containsAnyOf(word, {U"word"}))) {
            return true;
        }
    }
    return false;
}

}  // namespace

std::optional<std::size_t> findFallback(Scanner scanner, const std::vector<ByteReading>& readings,
                                        const ByteRequest& request) {
    const auto firstWhere = [&readings](auto test) -> std::optional<std::size_t> {
        const auto found = std::ranges::find_if(readings, test);
        if (found == readings.end()) {
            return std::nullopt;
        }
        return static_cast<std::size_t>(found - readings.begin());
    };
    if (startsWithRowOffset(scanner.rest())) {
        return firstWhere([](const ByteReading& reading) {
            return reading.style == ByteStyle::Dump &&
                   std::ranges::none_of(reading.assumptions, [](Assumption one) {
                       return one == Assumption::LittleEndian || one == Assumption::NoTextColumn;
                   });
        });
    }
    for (const Text comment : findComments(scanner.rest())) {
        if (contentOf(comment) == CommentContent::OnlyNumbers && maySeparateBytes(scanner.rest(), comment)) {
            return std::nullopt;
        }
        scanner.blank(comment);
    }
    scanner.unwrap();
    const std::string bytes = bytesAsWritten(scanner, request);
    // Colons or dashes between only some of the digits mark a time, a date or an offset. A count follows
    // "bytes=".
    const auto joins =
        std::ranges::count_if(scanner.rest(), [](char32_t sign) { return isOneOf(sign, U":-"); });
    const bool hasLabel =
        (joins > 0 && std::cmp_less(joins + 1, bytes.size())) || scanner.passed().ends_with(U'=');
    const bool isStamped = hasLabel && firstWhere([](const ByteReading& reading) {
                               return reading.assumptions.contains(Assumption::Labelled);
                           });
    if (isStamped || containsAnyOf(scanner.passed(), {U"decimal", U"dziesię", U"十进制"})) {
        return std::nullopt;
    }
    const bool isSized = namesSizedWord(scanner.passed());
    return firstWhere([&](const ByteReading& reading) {
        return reading.bytes == bytes && (!isSized || reading.wordBytes > 1);
    });
}

}  // namespace crclab
