#include "core/bytes/declaration.h"

#include <algorithm>
#include <utility>

#include "core/bounds.h"

namespace crclab {
namespace {

constexpr std::size_t maxDeclarationHeadLength = 300;
constexpr std::size_t maxSizeGroupLength = 60;

bool startsString(Text text) {
    if (!takeAnyOf(text, {U"b"})) {
        takeAnyOf(text, {U"u8"});
    }
    return isOneOf(characterAt(text, 0), U"\"'");
}

/// Whether the text is one number and a semicolon, as at the end of "uint16_t length = 0x10;".
bool isOneNumber(Text text) {
    takeAnyOf(text, {U"-"});
    return isDigit(characterAt(text, 0)) && text.substr(runOf(text, isNameCharacter)) == U";";
}

/// Reads the words before a value, from the left.
class DeclarationReader {
public:
    std::optional<Declaration> read(Text text) {
        for (Text rest = trimmedStart(text);
             !rest.empty() && before(text, rest).size() < maxDeclarationHeadLength;
             rest = trimmedStart(rest)) {
            if (startsString(rest)) {
                return named_ || assigned_ || !hasWords_ ? std::optional(declare(rest)) : std::nullopt;
            }
            if (assigned_ && (found_.type != ElementType::Unknown || saysUnsigned_) && isOneNumber(rest)) {
                return declare(rest.substr(0, rest.size() - 1));
            }
            if (isNameCharacter(rest.front()) && !isDigit(rest.front())) {
                takeWord(rest);
            } else if (rest.front() == U'$' && !hasWords_ && takePrintedName(rest)) {
                hasWords_ = true;
                named_ = true;
            } else if (isOneOf(rest.front(), U"=:*&.!$@")) {
                assigned_ = assigned_ || isOneOf(rest.front(), U"=:");
                named_ = named_ || rest.starts_with(U"&[");
                rest.remove_prefix(1);
            } else if (!takeSizeGroup(rest) && !takeCall(rest)) {
                const std::size_t closing = isOneOf(rest.front(), U"([{") ? closingBracket(rest) : Text::npos;
                if (!named_ || closing == Text::npos) {
                    return std::nullopt;
                }
                found_.isSize = isSizeAfter(trimmedEnd(before(text, rest)), rest.substr(0, closing + 1));
                return declare(rest.substr(0, closing + 1));
            }
        }
        return std::nullopt;
    }

private:
    Declaration declare(Text value) {
        found_.value = value;
        if (found_.type == ElementType::Unknown && saysUnsigned_) {
            found_.type = ElementType::Word32;
        }
        return found_;
    }

    void takeWord(Text& rest) {
        const Text word = takeRun(rest, isNameCharacter);
        hasWords_ = true;
        if (isAnyOf(word, {U"__attribute__", U"__attribute", U"__aligned", U"alignas", U"_alignas",
                           U"__declspec"})) {
            const Text arguments = trimmedStart(rest);
            if (const std::size_t closing = closingBracket(arguments); closing != Text::npos) {
                rest = arguments.substr(closing + 1);
            }
            return;
        }
        // Before '=' or ':', "bytes" or "word" is a label or a variable, not a type.
        if (!isOneOf(characterAt(trimmedStart(rest), 0), U"=:")) {
            noteWord(word);
        }
    }

    /// Takes the name in gdb's "$1 = ".
    static bool takePrintedName(Text& text) {
        Text rest = text.substr(1);
        return narrowIf(!takeRun(rest, isDigit).empty() && rest.starts_with(U" ="), text, rest);
    }

    /// Whether `group` is a size: "byte[8]", "bytes(8)", "vector<char> v(8, 0)", but not "byteArrayOf(8)".
    static bool isSizeAfter(Text words, Text group) {
        const auto commas = std::ranges::count(group, U',');
        const bool afterName = !words.empty() && isNameCharacter(words.back());
        if (group.front() == U'[') {
            return (afterName || words.ends_with(U']')) && commas == 0 &&
                   trimmed(group.substr(1, group.size() - 2)).find_first_of(U" ;") == Text::npos;
        }
        return group.front() == U'(' && (afterName || words.ends_with(U'>')) && commas <= 1 &&
               (commas == 1 || trimmed(group.substr(1, group.size() - 2)).find(U' ') == Text::npos) &&
               !dropAnyOf(words, {U"of"});
    }

    void noteWord(Text word) {
        const ElementType type = typeNamed(word);
        if (found_.type == ElementType::Long && type == ElementType::Long) {
            found_.type = ElementType::Word64;
        } else if (found_.type == ElementType::Unknown) {
            found_.type = type;
        }
        saysUnsigned_ = saysUnsigned_ || isAnyOf(word, {U"unsigned", U"signed"});
        found_.holdsHex = found_.holdsHex || containsAnyOf(word, {U"fromhex", U"unhexlify", U"decodehex"}) ||
                          isAnyOf(word, {U"decodestring", U"parsehexbinary", U"parsehex"});
        named_ = named_ || type != ElementType::Unknown || saysUnsigned_ || found_.holdsHex ||
                 isAnyOf(word, {U"vec", U"new", U"const", U"let", U"var"});
    }

    /// Takes "[]", "[8]", "[u8; 8]", "<uint8_t, 8>" or the "(8)" of "Uint8Array(8) [", if more follows.
    bool takeSizeGroup(Text& rest) {
        const std::size_t closing = closingBracket(rest.substr(0, maxSizeGroupLength));
        if (closing == Text::npos || rest.front() == U'{') {
            return false;
        }
        const Text after = trimmedStart(rest.substr(closing + 1));
        const char32_t next = characterAt(after, 0);
        const bool continues = isOneOf(next, U"=[{(\"'_") || (isLetter(next) && rest.front() != U'(');
        const Text inside = rest.substr(1, closing - 1);
        const bool mayBeData = !hasWords_ && std::ranges::all_of(inside, isHexDigit) && !inside.empty();
        const bool beforeType = isLetter(next) && typeNamed(after.substr(0, runOf(after, isNameCharacter))) !=
                                                      ElementType::Unknown;
        if (!continues || (mayBeData && !beforeType) || !isSizeLike(inside)) {
            return false;
        }
        for (Text words = inside; !words.empty();) {
            const Text word = takeRun(words, isNameCharacter);
            if (const auto size = parseNumber(word, 10)) {
                const std::uint64_t maxCapacity = maxTypedBytes;
                found_.capacity =
                    std::min(found_.capacity.value_or(1) * std::min(*size, maxCapacity), maxCapacity);
                found_.capacityText = word;
            }
            noteWord(word);
            takeRun(words, [](char32_t character) { return !isNameCharacter(character); });
        }
        // If one dimension is left open, the other dimensions do not give the capacity.
        openEnded_ = openEnded_ || (rest.front() == U'[' && trimmed(inside).empty());
        if ((openEnded_ && rest.front() == U'[') || inside.find_first_of(U"+-*") != Text::npos) {
            found_.capacity.reset();
        }
        rest = after;
        return true;
    }

    static bool isSizeLike(Text inside) {
        if (inside.find_first_of(U"'\"") != Text::npos) {
            return false;
        }
        std::size_t numbers = 0;
        while (!inside.empty()) {
            const Text word = takeRun(inside, isNameCharacter);
            numbers += isDigit(characterAt(word, 0)) ? 1 : 0;
            takeRun(inside, [](char32_t character) { return !isNameCharacter(character); });
        }
        return numbers <= 1;
    }

    /// Takes the opening bracket of a call whose argument is the value: bytes([…]), bytearray(b'…').
    bool takeCall(Text& rest) {
        Text inside = trimmedStart(rest.substr(1));
        // Python's array('B', […]) gives its element type as a letter.
        if (rest.front() == U'(' && takeAnyOf(inside, {U"'b',", U"\"b\","})) {
            noteWord(U"byte");
            inside = trimmedStart(inside);
        }
        if (rest.front() != U'(' || !hasWords_ ||
            (!isOneOf(characterAt(inside, 0), U"[{") && !startsString(inside) &&
             !beginsWith(inside, U"new "))) {
            return false;
        }
        named_ = named_ || inside.starts_with(U'[');
        rest = inside;
        return true;
    }

    Declaration found_;
    bool hasWords_ = false;
    bool named_ = false;
    bool assigned_ = false;
    bool saysUnsigned_ = false;
    bool openEnded_ = false;
};

}  // namespace

ElementType typeNamed(Text word) {
    dropAnyOf(word, {U"_t", U"arrayof", U"clampedarray", U"array"});
    if (isAnyOf(word,
                {U"byte", U"bytes", U"sbyte", U"ubyte", U"char", U"uchar", U"buffer", U"qbyte", U"octet"})) {
        return ElementType::Byte;
    }
    if (isAnyOf(word, {U"short", U"ushort", U"word"})) {
        return ElementType::Word16;
    }
    if (isAnyOf(word, {U"int", U"uint", U"dword", U"integer"})) {
        return ElementType::Word32;
    }
    if (isAnyOf(word, {U"long", U"ulong"})) {
        return ElementType::Long;
    }
    if (isAnyOf(word, {U"float", U"double", U"f32", U"f64", U"float32", U"float64"})) {
        return ElementType::Floating;
    }
    if (isAnyOf(word, {U"qword"})) {
        return ElementType::Word64;
    }
    if (!takeAnyOf(word, {U"biguint", U"bigint", U"uint", U"sint", U"int", U"quint", U"qint", U"guint",
                          U"u_int", U"__u", U"u", U"i", U"s"})) {
        return ElementType::Unknown;
    }
    using enum ElementType;
    for (const auto& [bits, type] : {std::pair(8U, Byte), {16U, Word16}, {32U, Word32}, {64U, Word64}}) {
        if (parseNumber(word, 10) == bits) {
            return type;
        }
    }
    return Unknown;
}

std::optional<Declaration> findDeclaration(Text text) {
    text = trimmed(text);
    if (beginsWith(text, U"<buffer ")) {
        return Declaration{.value = text.substr(0, std::min(closingBracket(text), text.size() - 1) + 1),
                           .holdsHex = true};
    }
    // Node.js writes a buffer in JSON as {"type": "Buffer", "data": […]}.
    Text json = text;
    const auto takeEach = [&json](Words parts) {
        return std::ranges::all_of(parts, [&json](Text part) {
            const bool taken = takeAnyOf(json, {part});
            json = trimmedStart(json);
            return taken;
        });
    };
    if (takeEach({U"{", U"\"type\"", U":", U"\"buffer\"", U",", U"\"data\"", U":"}) &&
        closingBracket(json) != Text::npos) {
        return Declaration{.value = json.substr(0, closingBracket(json) + 1), .type = ElementType::Byte};
    }
    return DeclarationReader().read(text);
}

Result<DeclarationEnd, ParseError> readDeclarationEnd(Text text) {
    const auto skipClosings = [&text] {
        takeRun(text, [](char32_t character) { return isOneOf(character, U" \n)]};,."); });
    };
    skipClosings();
    DeclarationEnd end;
    if (Text rest = text; takeAnyOf(rest, {U"dtype=", U"dtype = ", U"np.", U"numpy."})) {
        takeAnyOf(rest, {U"np.", U"numpy.", U"'", U"\""});
        end.type = typeNamed(takeRun(rest, isNameCharacter));
        takeAnyOf(rest, {U"'", U"\""});
        if (end.type != ElementType::Unknown) {
            text = rest;
            skipClosings();
        }
    }
    const Text statement = text;
    const Text name =
        takeRun(text, [](char32_t character) { return isNameCharacter(character) || character == U' '; });
    if (containsAnyOf(name, {U"len", U"size"}) && takeAnyOf(text, {U"="})) {
        text = trimmedStart(text);
        end.lengthText = takeRun(text, isDigit);
        end.length = parseNumber(end.lengthText, 10);
        skipClosings();
    }
    if (!statement.empty() && (!end.length || !text.empty())) {
        return ParseError{Fault::NotAByte, statement.substr(0, statement.find(U'\n'))};
    }
    return end;
}

}  // namespace crclab
