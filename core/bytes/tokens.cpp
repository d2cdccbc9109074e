#include "core/bytes/tokens.h"

#include "core/bytes/declaration.h"
#include "core/bytes/string_literal.h"

namespace crclab {
namespace {

/// Whether `digits` is an Arduino binary constant: B and eight bits.
bool isArduinoByte(Text digits) {
    return takeAnyOf(digits, {U"b"}) && digits.size() == 8 && digits.find_first_not_of(U"01") == Text::npos;
}

class TokenSplitter {
public:
    TokenSplitter(Text text, bool isCode, const ByteRequest& request)
        : text_(text), rest_(text), isCode_(isCode), request_(request) {}

    Result<Tokens, ParseError> split() {
        while (!rest_.empty()) {
            if (rest_.starts_with(U"..") || rest_.front() == U'…') {
                // After a bar, dots are a text column.
                return ParseError{
                    previous() == U'|' ? Fault::NotAByte : Fault::CutShort,
                    rest_.substr(0, runOf(rest_, [](char32_t c) { return isOneOf(c, U".…"); }))};
            }
            if (takeCast()) {
                tokens_.looksLikeCode = true;
            } else if (const auto character = takeCharacter()) {
                if (!repeatsLastNumber(*character)) {
                    tokens_.list.push_back(*character);
                }
            } else if (const auto repeats = takeRepeats()) {
                const auto copies =
                    static_cast<std::size_t>(std::min<std::uint64_t>(*repeats - 1, request_.maxBytes));
                tokens_.list.insert(tokens_.list.end(), copies, Token(tokens_.list.back()));
            } else if (!takeSeparator()) {
                const auto token = takeNumber();
                if (!token) {
                    return token.failure();
                }
                tokens_.list.push_back(*token);
            }
            if (tokens_.list.size() > request_.maxBytes) {
                return request_.tooLong(tokens_.list.back().whole);
            }
        }
        return tokens_;
    }

private:
    char32_t previous() const { return rest_.size() < text_.size() ? before(text_, rest_).back() : U' '; }

    /// A dash joins groups, as in 28-3C and 28 - 3C. After a gap and before a digit it is a minus sign.
    bool seesMinus() const {
        return rest_.front() == U'-' && isOneOf(previous(), U" \n,;([{)") &&
               isHexDigit(characterAt(rest_, 1));
    }

    bool isSeparator(char32_t character) const {
        return isOneOf(character, U" \n,;:-_|\"'[]<>") || (isCode_ && isOneOf(character, U"{}"));
    }

    bool takeSeparator() {
        const char32_t character = rest_.front();
        const bool dot =
            character == U'.' && !isCode_ && isHexDigit(previous()) && isHexDigit(characterAt(rest_, 1));
        if (!dot && (!isSeparator(character) || seesMinus()) && !bracketsOneByte()) {
            return false;
        }
        tokens_.hasCommas = tokens_.hasCommas || character == U',';
        tokens_.hasSpaces = tokens_.hasSpaces || isSpace(character);
        if (dot && !tokens_.hasDots()) {
            tokens_.firstDotted = text_.substr(before(text_, rest_).size() - 1, 3);
        }
        tokens_.isJoined = tokens_.isJoined || isOneOf(character, U":-_|<>");
        rest_.remove_prefix(1);
        return true;
    }

    /// Whether the next character is either bracket of "(21)" or "{21}".
    bool bracketsOneByte() const {
        constexpr std::size_t width = 4;
        const auto isBracketed = [](Text text) {
            return closingBracket(text) == width - 1 && isHexDigit(text[1]) && isHexDigit(text[2]);
        };
        const std::size_t at = before(text_, rest_).size();
        return isBracketed(rest_.substr(0, width)) ||
               (at >= width - 1 && isBracketed(text_.substr(at + 1 - width, width)));
    }

    /// Takes a cast such as "(byte)" or "(unsigned char)".
    bool takeCast() {
        Text rest = rest_;
        if (!takeAnyOf(rest, {U"("})) {
            return false;
        }
        rest = trimmedStart(rest);
        takeAnyOf(rest, {U"unsigned ", U"signed "});
        const Text type = takeRun(rest, [](char32_t c) { return isAlphanumeric(c) || c == U'_'; });
        rest = trimmedStart(rest);
        const bool isType =
            isCode_ ? typeNamed(type) != ElementType::Unknown : typeNamed(type) == ElementType::Byte;
        return narrowIf(isType && takeAnyOf(rest, {U")"}), rest_, rest);
    }

    /// Takes gdb's "<repeats 14 times>" after a value, and returns the count.
    std::optional<std::uint64_t> takeRepeats() {
        Text rest = rest_;
        if (tokens_.list.empty() || !takeAnyOf(rest, {U"<repeats "})) {
            return std::nullopt;
        }
        const auto count = parseNumber(takeRun(rest, isDigit), 10);
        return narrowIf(count >= 1U && takeAnyOf(rest, {U" times>"}), rest_, rest) ? count : std::nullopt;
    }

    std::optional<Token> takeCharacter() {
        if (rest_.front() != U'\'' || rest_.size() < 3 || isAlphanumeric(previous()) || rest_[1] > U'~') {
            return std::nullopt;
        }
        Text rest = rest_.substr(2);
        const auto character = rest_[1] == U'\\' ? takeEscape(rest) : static_cast<char>(rest_[1]);
        if (!character || !takeAnyOf(rest, {U"'"})) {
            return std::nullopt;
        }
        const Text whole = before(rest_, rest);
        rest_ = rest;
        return Token{whole, whole.substr(1, isHexDigit(whole[1]) ? 1 : 0), 0, false, character};
    }

    /// Debuggers show a byte twice: 65 'A'. Detects that, and sets the number's radix from the character.
    bool repeatsLastNumber(const Token& character) {
        if (tokens_.list.empty() || tokens_.list.back().character) {
            return false;
        }
        Token& last = tokens_.list.back();
        if (last.whole.data() + last.whole.size() + 1 != character.whole.data() ||
            before(text_, character.whole).back() != U' ') {
            return false;
        }
        for (const unsigned radix : {10U, 16U}) {
            const auto number =
                last.radix == 0 || last.radix == radix ? parseNumber(last.digits, radix) : std::nullopt;
            const auto byte = number ? wordOf(*number, last.negative, 1) : std::nullopt;
            if (byte && static_cast<char>(*byte) == character.character) {
                last.radix = radix;
                tokens_.looksLikeCode = true;
                return true;
            }
        }
        return false;
    }

    static bool takeHexPrefix(Text& text) {
        return takeAnyOf(text, {U"0x", U"\\x", U"#$", U"$", U"&h", U"16#"});
    }

    static bool seesHexPrefix(Text text) { return takeHexPrefix(text); }

    Text takeDigits(bool prefixed) {
        const Text start = rest_;
        // "0x280x3C" is two bytes, so a 0 before an x starts the next group.
        const auto isDigitAt = [&](std::size_t at) {
            return isHexDigit(characterAt(start, at)) &&
                   (!prefixed || at == 0 || !beginsWith(start.substr(at), U"0x"));
        };
        const bool grouped = prefixed || isCode_ || beginsWith(start, U"0b");
        std::size_t length = 0;
        while (isDigitAt(length) ||
               (grouped && length > 0 && characterAt(start, length) == U'_' && isDigitAt(length + 1))) {
            ++length;
        }
        rest_.remove_prefix(length);
        return start.substr(0, length);
    }

    Result<Token, ParseError> takeNumber() {
        const Text start = rest_;
        const Fault stray = request_.format == ByteFormat::Hex ? Fault::NotAHexDigit : Fault::NotANumber;
        Token token{.negative = takeAnyOf(rest_, {U"-"})};
        if (takeHexPrefix(rest_)) {
            token.radix = 16;
        } else if (takeAnyOf(rest_, {U"0o"})) {
            token.radix = 8;
        }
        token.digits = takeDigits(token.radix != 0);
        if (token.digits.empty()) {
            const bool ended = rest_.empty() || isSeparator(rest_.front());
            return ended ? ParseError{Fault::NotAByte, before(start, rest_)}
                         : ParseError{stray, rest_.substr(0, 1)};
        }
        if (isCode_ && token.radix == 0 && isArduinoByte(token.digits)) {
            token.radix = 2;
            token.digits.remove_prefix(1);
            tokens_.looksLikeCode = true;
        } else if (token.radix == 0 && takeAnyOf(rest_, {U"h"})) {
            token.radix = 16;
            // Assemblers put a 0 before a leading letter: 0FFh.
            if (token.digits.size() % 2 == 1 && token.digits.size() > 1 && token.digits.front() == U'0') {
                token.digits.remove_prefix(1);
            }
        } else if (token.radix != 0 || isCode_) {
            takeAnyOf(rest_, {U"_u8", U"_i8", U"u8", U"i8", U"ull", U"ul", U"u", U"ll", U"l"});
            takeAnyOf(rest_, {U".tobyte()", U".toubyte()"});
        }
        const bool ended = rest_.empty() || isSeparator(rest_.front()) || isOneOf(rest_.front(), U".…(){}") ||
                           (token.radix != 0 && seesHexPrefix(rest_));
        if (!ended) {
            return ParseError{stray, rest_.substr(0, 1)};
        }
        if (isAnyOf(before(start, rest_), {U"b", U"f"}) && isOneOf(characterAt(rest_, 0), U"'\"") &&
            !isOneOf(characterAt(rest_, 1), U", ]") && rest_.size() > 1) {
            return ParseError{Fault::NotAByte, start.substr(0, 2)};  // the prefix of a string literal
        }
        token.whole = before(start, rest_);
        return token;
    }

    Text text_;
    Text rest_;
    bool isCode_;
    const ByteRequest& request_;
    Tokens tokens_;
};

}  // namespace

Result<Tokens, ParseError> splitTokens(Text text, bool isCode, const ByteRequest& request) {
    return TokenSplitter(text, isCode, request).split();
}

}  // namespace crclab
