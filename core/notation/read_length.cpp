#include "core/notation/read_length.h"

#include "core/bounds.h"
#include "core/text/length_note.h"
#include "core/text/scanner.h"

namespace crclab {
namespace {

constexpr std::size_t bitsPerKibibyte = 8192;

/// Takes a number that may have thousands separators, all of one kind.
std::u32string takeGroupedDigits(Text& text) {
    std::u32string digits(takeRun(text, isDigit));
    const char32_t separator = characterAt(text, 0);
    if (!digits.empty() && digits.size() <= 3 && digits.front() != U'0' && isOneOf(separator, U" ,.")) {
        while (characterAt(text, 0) == separator && runOf(text.substr(1), isDigit) == 3) {
            digits += text.substr(1, 3);
            text.remove_prefix(4);
        }
    }
    return digits;
}

/// The bits in one unit. "kB" is rejected: it means 1000 bytes to some, and 1024 to others.
std::optional<std::size_t> bitsInUnit(Text word) {
    const std::optional<NoteUnit> named = unitNamed(word);
    if (word.empty() || word == U"b" || named == NoteUnit::Bits) {
        return 1;
    }
    if (word == U"B" || named == NoteUnit::Bytes) {
        return 8;
    }
    return word == U"KiB" ? std::optional(bitsPerKibibyte) : std::nullopt;
}

}  // namespace

Result<std::size_t> readLength(std::string_view typed) {
    Result<Scanner> scanner = Scanner::over(typed);
    if (!scanner) {
        return scanner.failure();
    }
    (*scanner).blankEmphasis();
    Text text = trimmed(scanner->rest());
    takeAnyOf(text, {U"+"});
    const std::u32string digits = takeGroupedDigits(text);
    text = trimmedStart(text);
    if (digits.empty() || runOf(text, isWordLetter) != text.size()) {
        return Failure{Fault::NotALength};
    }
    const auto unit = bitsInUnit(text);
    if (!unit) {
        return Failure{.fault = Fault::UnknownLengthUnit,
                       .excerpt = scanner->fail({Fault::UnknownLengthUnit, text}).excerpt};
    }
    const auto count = parseNumber(digits, 10);
    if (!count || *count == 0 || *count > maxMessageBits / *unit) {
        return Failure{.fault = Fault::LengthOutOfRange, .number = maxMessageBits};
    }
    return static_cast<std::size_t>(*count) * *unit;
}

}  // namespace crclab
