#include "core/notation/find_problem.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "core/notation/read_generator.h"
#include "core/text/scanner.h"
#include "core/text/vocabulary.h"

namespace crclab {
namespace {

constexpr std::size_t maxProblemLength = 4000;
constexpr std::size_t maxFoundProblems = 3;

struct FoundValue {
    Text where;
    BitsReading reading;
    std::optional<WordRole> role{};

    bool isData() const { return role == WordRole::Message || role == WordRole::Received; }
};

std::string oneLineOf(Text text) {
    std::string line = encodeUtf8(text);
    std::ranges::replace(line, '\n', ' ');
    return line;
}

/// The longest prefix of the text that is a polynomial in x of several terms.
std::optional<FoundValue> polynomialAt(Text text) {
    constexpr std::size_t maxEndsTried = 12;  // brackets, a space or another number may follow
    const auto belongs = [](char32_t character) {
        return isDigit(character) || isOneOf(character, U"xX+^*(){} \n") ||
               isOneOf(character, superscriptDigits);
    };
    Text run = text.substr(0, runOf(text, belongs));
    for (std::size_t tried = 0; tried < maxEndsTried && run.find(U'+') != Text::npos;
         ++tried, run.remove_suffix(1)) {
        const char32_t next = characterAt(text, run.size());
        const bool cutsAValue =
            (isDigit(next) && isDigit(run.back())) || trimmedStart(text.substr(run.size())).starts_with(U'+');
        const auto reading =
            isSpace(run.back()) || cutsAValue ? Failure() : readBits(oneLineOf(run), BitOrder::HighFirst);
        if (reading && reading->spelling != Spelling::Digits) {
            return FoundValue{run, *reading};
        }
    }
    return std::nullopt;
}

/// The bits at the start of the text, in groups with single spaces, but not a count such as "100 bits".
std::optional<FoundValue> bitsAt(Text text) {
    constexpr std::size_t minValueBits = 3;
    std::size_t length = 0;
    for (Text rest = text; isOneOf(characterAt(rest, 0), U"01"); takeAnyOf(rest, {U" "})) {
        const Text group = takeRun(rest, isAlphanumeric);
        Text after = rest;
        takeAnyOf(after, {U" ", U"-"});
        const bool counts =
            group.size() <= minValueBits && takeAnyOf(after, {U"bit", U"byte", U"位", U"比特"});
        const Text digits = group.substr(0, group.size() - (lowerCase(group.back()) == U'b' ? 1 : 0));
        if (counts || digits.find_first_not_of(U"01") != Text::npos) {
            break;
        }
        length = before(text, rest).size();
    }
    const auto reading = readBits(encodeUtf8(text.substr(0, length)), BitOrder::HighFirst);
    return reading && reading->bits.size() >= minValueBits
               ? std::optional(FoundValue{text.substr(0, length), *reading})
               : std::nullopt;
}

std::vector<FoundValue> valuesIn(Text text) {
    std::vector<FoundValue> values;
    for (Text rest = text; !rest.empty();) {
        std::optional<FoundValue> value = isOneOf(rest.front(), U"xX1(") ? polynomialAt(rest) : std::nullopt;
        if (!value) {
            value = bitsAt(rest);
        }
        if (value) {
            rest.remove_prefix(value->where.size());
            values.push_back(std::move(*value));
        } else if (!takeSymbol(rest)) {
            // Skip the rest of an unreadable polynomial, so that it is not read as a shorter one.
            const bool afterPlus = rest.front() == U'+';
            rest.remove_prefix(std::max<std::size_t>(runOf(rest, isAlphanumeric), 1));
            takeRun(rest,
                    [afterPlus](char32_t c) { return afterPlus && (isDigit(c) || isOneOf(c, U"xX+^{} ")); });
        }
    }
    return values;
}

/// The roles that the words and symbols of `text` name, in order.
std::vector<WordRole> rolesIn(Text text) {
    std::vector<WordRole> roles;
    while (!text.empty()) {
        if (const auto role = takeKnownWord(text)) {
            if (role != WordRole::Link && role != WordRole::Noun) {
                roles.push_back(*role);
            }
        } else if (const auto symbol = takeSymbol(text)) {
            if (isOneOf(*symbol, U"gmd")) {
                roles.push_back(symbol == U'g' ? WordRole::Generator : WordRole::Message);
            }
        } else {
            text.remove_prefix(std::max<std::size_t>(runOf(text, isAlphabetLetter), 1));
        }
    }
    return roles;
}

/// "The received message is …" and "… is received" both name a received word.
std::optional<WordRole> roleBetween(Text leading, Text trailing) {
    const std::size_t sentence = leading.rfind(U". ");
    const std::vector<WordRole> earlier =
        rolesIn(sentence == Text::npos ? leading : leading.substr(sentence));
    const std::vector<WordRole> later = rolesIn(trailing.substr(0, trailing.find_first_of(U".,;?")));
    Text after = trimmedStart(trailing);
    const bool namedAfter = takeAnyOf(after, {U"as ", U"jako ", U"como ", U"作为"}) && !later.empty();
    if (namedAfter) {
        return later.front();
    }
    if (!earlier.empty() && earlier.back() == WordRole::Generator) {
        return WordRole::Generator;
    }
    if (std::ranges::count(earlier, WordRole::Received) > 0 ||
        (!later.empty() && later.front() == WordRole::Received)) {
        return WordRole::Received;
    }
    return earlier.empty() ? std::nullopt : std::optional(earlier.back());
}

void assignRoles(std::vector<FoundValue>& values, Text text) {
    Text rest = text;
    for (std::size_t index = 0; index < values.size(); ++index) {
        FoundValue& value = values[index];
        const Text leading = before(rest, value.where);
        rest.remove_prefix(leading.size() + value.where.size());
        value.role =
            roleBetween(leading, index + 1 < values.size() ? before(rest, values[index + 1].where) : rest);
    }
}

}  // namespace

std::vector<Problem> findProblems(std::string_view sentence) {
    if (sentence.size() > maxProblemLength) {
        return {};
    }
    auto scanner = Scanner::over(sentence);
    if (!scanner) {
        return {};
    }
    (*scanner).blankEmphasis();
    std::vector<FoundValue> values = valuesIn(scanner->rest());
    // A list of bytes such as "0A 101 FF 110" is not a sentence.
    const auto isProseSign = [](char32_t c) {
        return (isWordLetter(c) && !isHexDigit(c)) || isOneOf(c, U"/÷");
    };
    const auto isPair = [sentence] {
        const auto bits = readBits(sentence, BitOrder::HighFirst);
        return !bits && bits.failure().fault == Fault::SeveralValues;
    };
    if (values.size() < 2 || (std::ranges::none_of(scanner->rest(), isProseSign) && !isPair())) {
        return {};
    }
    assignRoles(values, scanner->rest());
    const FoundValue& generator = *std::ranges::min_element(values, {}, [](const FoundValue& value) {
        return std::tuple(!Generator::fromBits(value.reading.bits), value.role != WordRole::Generator,
                          value.isData(), value.reading.spelling == Spelling::Digits,
                          value.reading.bits.size());
    });
    const std::string generatorText = oneLineOf(generator.where);
    if (!readGenerator(generatorText, BitOrder::HighFirst)) {
        return {};
    }
    std::vector<Problem> problems;
    std::vector<Bits> seen;
    for (const FoundValue& value : values) {
        const bool repeatsGenerator = value.reading.bits == generator.reading.bits && !value.isData();
        if (&value == &generator || repeatsGenerator || std::ranges::count(seen, value.reading.bits) > 0) {
            continue;
        }
        seen.push_back(value.reading.bits);
        const bool longEnough = value.reading.bits.size() >= generator.reading.bits.size();
        problems.push_back(
            {oneLineOf(value.where), generatorText, value.role == WordRole::Received && longEnough});
    }
    problems.resize(std::min(problems.size(), maxFoundProblems));
    return problems;
}

}  // namespace crclab
