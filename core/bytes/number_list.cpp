#include "core/bytes/number_list.h"

#include <algorithm>

#include "core/bytes/tokens.h"

namespace crclab {
namespace {

std::u32string digitsIn(const Token& token) {
    std::u32string digits(token.digits);
    std::erase(digits, U'_');
    return digits;
}

bool isBinaryLiteral(const Token& token) {
    return token.radix == 0 && token.digits.starts_with(U"0b") && token.digits.size() > 2 &&
           token.digits.find_first_not_of(U"01_", 2) == Text::npos;
}

bool isBareNumber(const Token& token) {
    return token.radix == 0 && !token.character && !isBinaryLiteral(token);
}

bool hasLeadingZero(const Token& token) {
    return isBareNumber(token) && token.digits.size() > 1 && token.digits.front() == U'0';
}

/// Whether the token is a negative char as printf("%02x") prints it: ffffffc5.
bool isSignExtended(const Token& token) {
    constexpr std::uint64_t minValue = 0xFFFF'FF80;
    constexpr std::size_t digits = 8;
    return token.digits.size() == digits && !token.negative && parseNumber(token.digits, 16) >= minValue;
}

class NumberList {
public:
    NumberList(Tokens tokens, const ListContext& context, const ByteRequest& request)
        : tokens_(std::move(tokens)), context_(context), request_(request) {
        context_.isCode = context_.isCode || tokens_.looksLikeCode || mixesInCharacters();
    }

    ReadResult read() {
        const bool hasLetters = any([](const Token& token) {
            return isBareNumber(token) && std::ranges::any_of(token.digits, isLetter);
        });
        const bool marked =
            !all([](const Token& token) { return token.radix == 0 && !isBinaryLiteral(token); });
        const bool listed = context_.bracket == U'{' || (context_.bracket != 0 && tokens_.hasCommas);
        const bool wide = context_.type != ElementType::Unknown && context_.type != ElementType::Byte;
        // Numbers such as 012 may be octal, whatever stands around them.
        const bool saysDecimal = context_.saysDecimal && (allHaveAtMost(2) || !any(hasLeadingZero));
        if (seesFractions()) {
            fail({Fault::NotAByte, tokens_.firstDotted});
        } else if (request_.format == ByteFormat::Decimal) {
            addNumbers(10);
            if ((context_.isCode || context_.bracket == U'{') && any(hasLeadingZero)) {
                addNumbers(8);
            }
        } else if (hasLetters && (wide || (listed && marked))) {
            addNumbers(16);
        } else if (!hasLetters && (context_.isCode || (listed && marked))) {
            addCodeNumbers();
        } else if (!hasLetters && (listed || saysDecimal)) {
            addBareList();
        } else {
            addPlainGroups();
        }
        return std::move(found_);
    }

private:
    template <typename Test>
    bool any(Test test) const {
        return std::ranges::any_of(tokens_.list, test);
    }
    template <typename Test>
    bool all(Test test) const {
        return std::ranges::all_of(tokens_.list, test);
    }
    bool allHaveAtMost(std::size_t digits) const {
        return all([digits](const Token& token) { return token.digits.size() <= digits; });
    }
    /// In "0x02, 'A', 'B'" the letters are no hex digits.
    bool mixesInCharacters() const {
        return any([](const Token& token) { return token.character.has_value(); }) &&
               any([](const Token& token) { return token.radix != 0; });
    }
    /// Whether the dots are decimal points, as in "1.5" or "1.0, 2.0", and not separators, as in "F7.03.50".
    bool seesFractions() const {
        const auto isPair = [](const Token& token) { return token.digits.size() % 2 == 0; };
        const bool alone =
            tokens_.list.size() == 2 && (!all(isPair) || request_.format == ByteFormat::Decimal);
        return tokens_.hasDots() && (tokens_.hasCommas || tokens_.hasSpaces || alone) &&
               (!all(isPair) || tokens_.hasCommas || request_.format == ByteFormat::Decimal);
    }
    bool areEqualWords() const {
        const std::size_t digits = tokens_.list.front().digits.size();
        return isWordOfDigits(digits) &&
               all([digits](const Token& token) { return token.digits.size() == digits; });
    }

    /// In a program a number is decimal unless it is marked. A leading zero marks octal, except in C#.
    void addCodeNumbers() {
        addNumbers(10);
        if (any(hasLeadingZero)) {
            addNumbers(8);
        }
        if (all([](const Token& token) { return isBinaryLiteral(token) && token.digits.size() == 4; }) &&
            !context_.isCode) {
            addHexGroups();
        }
    }

    /// "[10, 20, 30]" is decimal to a program, and hex to someone who left out the 0x.
    void addBareList() {
        if (allHaveAtMost(2)) {
            addHexGroups();
        } else if (areEqualWords()) {
            addNumbers(16);
        }
        // Zero-padded pairs are hex: no language prints decimals that way. In braces they may be C literals.
        const bool padded =
            allHaveAtMost(2) && any(hasLeadingZero) && context_.bracket != U'{' && !context_.saysDecimal;
        if (!padded || found_.readings.empty()) {
            addNumbers(10);
        }
    }

    /// Reads the groups as hex, and as other numbers where their shape suggests that.
    void addPlainGroups() {
        const auto isWholeBytes = [](const Token& token) {
            const std::size_t digits = digitsIn(token).size();
            return digits % 2 == 0 || (digits == 1 && token.radix != 0);
        };
        const bool punctuated = tokens_.hasCommas || tokens_.hasDots() || context_.bracket != 0;
        const bool isSigned = any([](const Token& token) { return token.negative; });
        const bool padded = any(hasLeadingZero);
        if (any([](const Token& token) { return isBinaryLiteral(token) && token.digits.size() > 4; })) {
            addByteNumbers(10, true);
            if (found_.readings.empty() || tokens_.list.size() == 1) {
                addHexGroups();
            }
        } else if (any(isSignExtended) && all([](const Token& token) {
                       return isSignExtended(token) || token.digits.size() <= 2;
                   })) {
            addSignExtendedBytes();
        } else if (isSigned) {
            addHexGroups();
            if (!padded && (tokens_.list.size() > 1 || context_.bracket != 0)) {
                addByteNumbers(10, true);
            }
        } else if (all(isWholeBytes)) {
            addHexGroups();
            if (punctuated && !padded && any(isBareNumber)) {
                // Where several numbers are marked as hex, the others may well be decimal.
                const bool severalMarked = std::ranges::count(tokens_.list, 16U, &Token::radix) > 1;
                addByteNumbers(10, tokens_.hasDots() || context_.bracket == U'[' || severalMarked);
            }
        } else if (allHaveAtMost(2)) {
            addHexGroups();
            if (!padded) {
                addByteNumbers(10, true);
            }
        } else {
            addOddGroups(punctuated, padded);
        }
    }

    /// Reads ffffffc5 and the like as one byte each. With no plain bytes among them, words are more likely.
    void addSignExtendedBytes() {
        const bool amongBytes = !all(isSignExtended);
        addHexGroups();
        if (found_.readings.empty()) {
            return;
        }
        for (ByteReading& reading : found_.readings) {
            if (amongBytes) {
                reading.assumptions.insert(Assumption::AllData);
            }
        }
        ByteReading bytes{.assumptions = {Assumption::Hex, Assumption::Bytes}, .isLikely = amongBytes};
        for (const Token& token : tokens_.list) {
            appendWord(bytes.bytes, parseNumber(token.digits, 16).value_or(0), 1, false);
        }
        found_.readings.push_back(std::move(bytes));
    }

    /// Handles a list where some group has three or more digits, and some group an odd number of them.
    void addOddGroups(bool punctuated, bool padded) {
        const bool threeEach = all([](const Token& token) { return token.digits.size() == 3; });
        if ((!padded || threeEach) && all(isBareNumber)) {
            addByteNumbers(10, true);
        }
        if (padded && threeEach && !tokens_.isJoined) {
            addByteNumbers(8, true);
        }
        // As hex, "165 16 2" would take two typing mistakes.
        const bool hasSingleDigit = any([](const Token& token) { return token.digits.size() == 1; });
        if (!(punctuated || hasSingleDigit) || found_.readings.empty()) {
            addHexGroups();
        }
    }

    void addHexGroups() {
        // Among zero-padded bytes, a single digit is a byte with a digit missing.
        const bool unpadded = allHaveAtMost(2) && !any(hasLeadingZero);
        ByteReading zeroBefore{.assumptions = {Assumption::Hex}};
        ByteReading zeroAfter = zeroBefore;
        for (const Token& token : tokens_.list) {
            std::u32string digits = digitsIn(token);
            if (token.negative || (token.radix != 0 && token.radix != 16) || digits.empty() ||
                (token.character && context_.isCode)) {
                fail({Fault::NotAByte, token.whole});
                return;
            }
            if (digits.size() == 1 && (unpadded || token.radix != 0)) {
                digits.insert(0, 1, U'0');
            }
            const std::u32string zero(digits.size() % 2, U'0');
            appendHex(zeroBefore.bytes, zero + digits);
            appendHex(zeroAfter.bytes, digits + zero);
            if (zeroBefore.bytes.size() > request_.maxBytes) {
                fail(request_.tooLong(token.whole));
                return;
            }
        }
        if (zeroBefore.bytes != zeroAfter.bytes) {
            zeroBefore.assumptions.insert(Assumption::ZeroBefore);
            zeroAfter.assumptions.insert(Assumption::ZeroAfter);
            found_.readings.push_back(std::move(zeroBefore));
            found_.readings.push_back(std::move(zeroAfter));
        } else if (areEqualWords() && request_.chosen.contains(Assumption::LittleEndian)) {
            addNumbers(16);
        } else {
            found_.readings.push_back(std::move(zeroBefore));
        }
    }

    struct Number {
        std::uint64_t magnitude;
        const Token* token;
    };

    /// `radix` applies to unmarked numbers. In code or brackets, 8 applies only to those with a leading zero.
    std::optional<std::vector<Number>> numbersIn(unsigned radix) {
        std::vector<Number> numbers;
        for (const Token& token : tokens_.list) {
            const std::u32string digits = digitsIn(token);
            std::optional<std::uint64_t> magnitude;
            if (token.character) {
                magnitude = static_cast<unsigned char>(*token.character);
            } else if (isBinaryLiteral(token)) {
                magnitude = parseNumber(Text(digits).substr(2), 2);
            } else if (token.radix != 0) {
                magnitude = parseNumber(digits, token.radix);
            } else {
                const bool decimal =
                    radix == 8 && !hasLeadingZero(token) && (context_.isCode || context_.bracket != 0);
                magnitude = parseNumber(digits, decimal ? 10 : radix);
            }
            if (!magnitude || (tokens_.isJoined && radix != 16 && request_.format == ByteFormat::Hex &&
                               isBareNumber(token))) {
                const bool lettered = isBareNumber(token) && std::ranges::any_of(digits, isLetter);
                fail({lettered && radix != 16 ? Fault::NotANumber : Fault::NotAByte, token.whole});
                return std::nullopt;
            }
            numbers.push_back({*magnitude, &token});
        }
        return numbers;
    }

    Assumption assumptionFor(unsigned radix) const {
        if (any(isBareNumber)) {
            if (radix == 8) {
                return Assumption::Octal;
            }
            return radix == 10 ? Assumption::Decimal : Assumption::Hex;
        }
        if (all([](const Token& token) { return token.character.has_value(); })) {
            return Assumption::Characters;
        }
        return any([](const Token& token) { return isBinaryLiteral(token) || token.radix == 2; })
                   ? Assumption::Binary
                   : Assumption::Hex;
    }

    /// The narrowest word that holds every number, and every digit of a hex one.
    static std::size_t minWordBytes(const std::vector<Number>& numbers, unsigned radix) {
        std::size_t size = 1;
        for (const auto& [magnitude, token] : numbers) {
            const bool hex = token->radix == 16 || (radix == 16 && isBareNumber(*token));
            const std::size_t written = hex ? digitsIn(*token).size() : 0;
            while (size < sizeof magnitude &&
                   (!wordOf(magnitude, token->negative, size) || written > 2 * size)) {
                size *= 2;
            }
        }
        return size;
    }

    void addByteNumbers(unsigned radix, bool likely) {
        const auto numbers = numbersIn(radix);
        if (numbers && addWords(*numbers, {{}, {assumptionFor(radix)}, ByteStyle::Plain, 1})) {
            found_.readings.back().isLikely = likely;
        }
    }

    void addNumbers(unsigned radix) {
        const auto numbers = numbersIn(radix);
        if (!numbers) {
            return;
        }
        const auto add = [&](std::size_t size, Assumptions assumptions) {
            assumptions.insert(assumptionFor(radix));
            return addWords(*numbers,
                            {{}, assumptions, context_.isCode ? ByteStyle::Array : ByteStyle::Plain, size});
        };
        const auto addBothOrders = [&add](std::size_t size, const Assumptions& assumptions = {}) {
            for (const Assumption order : {Assumption::BigEndian, Assumption::LittleEndian}) {
                Assumptions ordered = assumptions;
                ordered.insert(order);
                add(size, ordered);
            }
        };
        const std::size_t minSize = minWordBytes(*numbers, radix);
        switch (context_.type) {
        case ElementType::Byte:
            add(1, {});
            return;
        case ElementType::Unknown:
            if (minSize == 1) {
                add(1, {});
            } else {
                addBothOrders(minSize);
            }
            return;
        case ElementType::Floating:
            fail({Fault::NotAByte, tokens_.list.front().whole});
            return;
        case ElementType::Long:
            addBothOrders(4, {Assumption::Words32});
            addBothOrders(8, {Assumption::Words64});
            break;
        case ElementType::Word16:
            addBothOrders(2);
            break;
        case ElementType::Word32:
            addBothOrders(4);
            break;
        case ElementType::Word64:
            addBothOrders(8);
            break;
        }
        // Programs often keep bytes in an array of a wider type.
        if (minSize == 1) {
            add(1, {Assumption::Bytes});
        }
    }

    bool addWords(const std::vector<Number>& numbers, ByteReading reading) {
        const bool littleEndian = reading.assumptions.contains(Assumption::LittleEndian);
        for (const auto& [magnitude, token] : numbers) {
            const auto word = wordOf(magnitude, token->negative, reading.wordBytes);
            if (!word) {
                fail({reading.wordBytes == 1 ? Fault::NotAByte : Fault::NotAWord, token->whole,
                      reading.wordBytes * 8});
                return false;
            }
            appendWord(reading.bytes, *word, reading.wordBytes, littleEndian);
        }
        found_.readings.push_back(std::move(reading));
        return true;
    }

    /// Keeps only the first error, which is that of the likeliest reading.
    void fail(const ParseError& error) { found_.error = found_.error.value_or(error); }

    Tokens tokens_;
    ListContext context_;
    const ByteRequest& request_;
    ReadResult found_;
};

}  // namespace

ReadResult readNumberList(Text text, const ListContext& context, const ByteRequest& request) {
    auto tokens = splitTokens(text, context.isCode || context.bracket == U'{', request);
    if (!tokens || tokens->list.empty()) {
        return {.error = tokens ? ParseError{Fault::Empty} : tokens.failure()};
    }
    return NumberList(std::move(*tokens), context, request).read();
}

}  // namespace crclab
