#include "core/notation/read_generator.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/notation/wrapping.h"
#include "core/standard/known_generators.h"

namespace crclab {
namespace {

constexpr std::array hexForms{HexForm::Full, HexForm::Normal, HexForm::Reversed, HexForm::Koopman};

/// The number, four bits to a digit, or nothing when the text is not marked as hex.
std::optional<Result<Bits>> readHexNumber(Scanner& scanner) {
    if (scanner.rest().find_first_of(U"+^") != Text::npos) {
        return std::nullopt;
    }
    if (scanner.take(U"0x") || scanner.take(U"$") || scanner.take(U"&h")) {
        while (scanner.dropSuffix(U"l") || scanner.dropSuffix(U"u")) {
        }
    } else if (!isHexDigit(scanner.peek()) || !scanner.dropSuffix(U"h")) {
        return std::nullopt;
    }
    Bits number;
    while (!scanner.atEnd()) {
        if (isHexDigit(scanner.peek())) {
            number.append(Bits::fromNumber(hexValue(scanner.next()), 4));
        } else if (!number.empty() && isOneOf(scanner.peek(), U" _'")) {
            scanner.next();
        } else {
            return scanner.failHere(Fault::NotAHexDigit);
        }
    }
    if (number.empty()) {
        return Failure{Fault::Empty};
    }
    if (number.trimmed().size() > maxDegree + 1) {
        return Failure{.fault = Fault::DegreeTooHigh, .number = maxDegree};
    }
    return number;
}

std::optional<GeneratorReading> readAs(const Bits& number, HexForm form, std::size_t degree) {
    const std::size_t used = number.trimmed().size();
    const Bits one = Bits::fromDigits("1");
    Bits bits;
    if (form == HexForm::Full && used == degree + 1) {
        bits = number.trimmed();
    } else if (form == HexForm::Normal && used <= degree) {
        bits = concatenate(one, number.lowest(degree));
    } else if (form == HexForm::Reversed && used == degree) {
        bits = concatenate(one, number.trimmed().reversed());
    } else if (form == HexForm::Koopman && used == degree) {
        bits = concatenate(number.trimmed(), one);
    }
    const auto generator = Generator::fromBits(std::move(bits));
    return generator ? std::optional(GeneratorReading{*generator, Spelling::Hex, form}) : std::nullopt;
}

std::optional<GeneratorReading> wellKnownReading(const Bits& number, std::optional<std::size_t> width) {
    for (const KnownGenerator& known : knownGenerators()) {
        // A short number is ambiguous: 0x7 may be x^2+x+1 as well as CRC-8's 0x07.
        const bool distinctive =
            number.trimmed().size() > 12 ||
            (known.degree >= 8 && number.size() >= known.degree && number.size() <= known.degree + 4);
        if (width ? *width != known.degree : !distinctive) {
            continue;
        }
        for (const HexForm form : hexForms) {
            // With a width the normal form is the default, and only a well-known reversed form overrides it.
            const bool plausible = form == HexForm::Full || form == HexForm::Normal || known.degree >= 16 ||
                                   (form == HexForm::Reversed && known.degree == 8);
            auto reading = plausible ? readAs(number, form, known.degree) : std::nullopt;
            if (reading && reading->generator == known.generator() && (!width || form != HexForm::Koopman)) {
                return reading;
            }
        }
    }
    return std::nullopt;
}

std::vector<GeneratorReading> readingsOf(const Bits& number) {
    std::vector<GeneratorReading> readings;
    const auto offer = [&readings](const std::optional<GeneratorReading>& reading) {
        if (reading &&
            std::ranges::find(readings, reading->generator, &GeneratorReading::generator) == readings.end()) {
            readings.push_back(*reading);
        }
    };
    const std::size_t used = number.trimmed().size();
    offer(wellKnownReading(number, std::nullopt));
    offer(used > 0 ? readAs(number, HexForm::Full, used - 1) : std::nullopt);
    offer(readAs(number, HexForm::Normal, number.size()));
    offer(readAs(number, HexForm::Reversed, used));
    offer(readAs(number, HexForm::Koopman, used));
    return readings;
}

Result<GeneratorReading> resolveHex(const Bits& number, std::optional<std::size_t> width) {
    if (auto known = wellKnownReading(number, width)) {
        return *known;
    }
    if (width) {
        for (const HexForm form : {HexForm::Full, HexForm::Normal}) {
            if (auto reading = readAs(number, form, *width)) {
                return *reading;
            }
        }
        return Failure{.fault = Fault::WidthMismatch, .number = *width};
    }
    const std::vector<GeneratorReading> readings = readingsOf(number);
    if (readings.size() == 1 && readings.front().hexForm == HexForm::Full) {
        return readings.front();
    }
    return Failure{readings.empty() ? Fault::DegreeTooLow : Fault::AmbiguousHex};
}

/// Reads a divider such as RRXRX, from its highest power down: R is a flip-flop, and X the gate after it.
std::optional<BitsReading> readCircuitString(Text written, BitOrder order) {
    const std::u32string text = order == BitOrder::LowFirst ? std::u32string(written.rbegin(), written.rend())
                                                            : std::u32string(written);
    if (text.size() < 2 || lowerCase(text.front()) != U'r' ||
        text.find_first_not_of(U"RXrx -") != Text::npos) {
        return std::nullopt;
    }
    Bits bits = Bits::fromDigits("1");
    for (const char32_t part : text) {
        if (lowerCase(part) == U'r') {
            bits.append(false);
        } else if (lowerCase(part) == U'x') {
            if (bits.hasPower(0)) {
                return std::nullopt;
            }
            bits.flipPower(0);
        }
    }
    return BitsReading{bits, Spelling::Circuit};
}

Failure asGeneratorFailure(Failure failure) {
    if (failure.fault == Fault::TooManyBits || failure.fault == Fault::PowerTooHigh) {
        failure.fault = Fault::DegreeTooHigh;
        failure.number = maxDegree;
    }
    if (failure.fault == Fault::LooksLikeWords) {
        failure.fault = Fault::UnknownGenerator;
    }
    return failure;
}

Result<GeneratorReading> generatorOf(BitsReading reading, std::optional<std::size_t> width, BitOrder order) {
    const Bits withTopTerm = concatenate(Bits::fromDigits("1"), reading.bits);
    if (reading.spelling == Spelling::Digits && reading.bits.size() == width) {
        reading.spelling = Spelling::NoTopTerm;
        reading.bits = withTopTerm;
    }
    // Written as 0·x^4 + x^3 + 1 the degree is plain; written as 01001 the top term may have been left out.
    const auto generator =
        Generator::fromBits(reading.spelling == Spelling::Digits ? reading.bits : reading.bits.trimmed());
    if (!generator) {
        Failure failure = generator.failure();
        failure.span = reading.terms.empty() ? Span() : reading.terms.front().span;
        if (failure.fault == Fault::GeneratorLeadingZero && withTopTerm.size() <= maxDegree + 1) {
            failure.candidates = {asWritten(withTopTerm, order).digits(),
                                  asWritten(reading.bits.trimmed(), order).digits()};
        }
        if (failure.fault == Fault::GeneratorLeadingZero && order == BitOrder::LowFirst) {
            failure.fault = Fault::GeneratorTrailingZero;
            failure.span = reading.terms.back().span;
        }
        return failure;
    }
    if (width && *width != generator->degree()) {
        return Failure{.fault = Fault::WidthMismatch, .number = *width};
    }
    return GeneratorReading{*generator, reading.spelling, HexForm::Full, reading.terms,
                            reading.hasLookAlikes};
}

/// Reads a hex number followed by the name of its form: "0x8408 (reversed)".
std::optional<Result<GeneratorReading>> readNamedForm(const Scanner& scanner,
                                                      std::optional<std::size_t> width) {
    Text text = scanner.rest();
    HexForm form = HexForm::Normal;
    if (dropAnyOf(text, {U"(reversed)", U"(reflected)", U"(odwrócony)", U"(reflejado)", U"(invertido)",
                         U"(反转)"})) {
        form = HexForm::Reversed;
    } else if (dropAnyOf(text, {U"(koopman)"})) {
        form = HexForm::Koopman;
    } else if (!dropAnyOf(text, {U"(normal)"})) {
        return std::nullopt;
    }
    Scanner own = scanner;
    own.narrowTo(scanner.spanOf(trimmed(text)));
    const auto number = readHexNumber(own);
    if (!number || !*number) {
        return std::nullopt;
    }
    // Only the normal form does not show its degree.
    const auto known = form == HexForm::Normal ? wellKnownReading(**number, width) : std::nullopt;
    if (known && known->hexForm == form) {
        return *known;
    }
    if (form == HexForm::Normal && !width) {
        return Failure{Fault::AmbiguousHex};
    }
    const auto reading = readAs(**number, form, width.value_or((*number)->trimmed().size()));
    if (!reading) {
        return Failure{.fault = width ? Fault::WidthMismatch : Fault::DegreeTooLow,
                       .number = width.value_or(0)};
    }
    return *reading;
}

/// Reads a polynomial or bits together with their hex number in any form: "x^16+x^12+x^5+1 (0x1021)".
std::optional<Result<GeneratorReading>> readBesideHex(const Scanner& scanner,
                                                      std::optional<std::size_t> width, BitOrder order) {
    const auto pair = splitSpellings(scanner.rest());
    if (!pair) {
        return std::nullopt;
    }
    for (const auto& [termsText, hexText] :
         {std::pair(pair->first, pair->second), std::pair(pair->second, pair->first)}) {
        Scanner hex = scanner.unwrapped(hexText);
        const auto number = readHexNumber(hex);
        if (!number || !*number) {
            continue;
        }
        Scanner terms = scanner.unwrapped(termsText);
        const auto bits = readUnwrappedBits(terms, maxDegree + 1, ValueKind::Generator, order);
        auto reading = bits ? generatorOf(*bits, width, order) : asGeneratorFailure(bits.failure());
        const auto agrees = [&](HexForm form) {
            const auto other = readAs(**number, form, reading->generator.degree());
            return other && other->generator == reading->generator;
        };
        if (reading && std::ranges::none_of(hexForms, agrees)) {
            return scanner.fail({Fault::SpellingsDisagree, pair->second});
        }
        return reading;
    }
    return std::nullopt;
}

Result<GeneratorReading> readUnwrappedGenerator(Scanner& scanner, std::optional<std::size_t> width,
                                                BitOrder order) {
    if (auto reading = readNamedForm(scanner, width)) {
        return std::move(*reading);
    }
    if (auto reading = readBesideHex(scanner, width, order)) {
        return std::move(*reading);
    }
    if (const auto number = readHexNumber(scanner)) {
        return *number ? resolveHex(**number, width) : number->failure();
    }
    if (const auto circuit = readCircuitString(scanner.rest(), order)) {
        return generatorOf(*circuit, width, order);
    }
    const auto reading = readUnwrappedBits(scanner, maxDegree + 1, ValueKind::Generator, order);
    return reading ? generatorOf(*reading, width, order) : asGeneratorFailure(reading.failure());
}

/// Adds the generator after a label such as "Send 101 with:" as the failure's fallback.
Failure withLabelledGenerator(Failure failure, std::string_view typed, std::optional<std::size_t> width,
                              BitOrder order) {
    auto labelled = afterNumberedLabel(typed, ValueKind::Generator);
    if (labelled && failure.fault != Fault::SpellingsDisagree) {
        if (const auto value = readUnwrappedGenerator(*labelled, width, order)) {
            failure.fallback = asWritten(value->generator.bits(), order).digits();
        }
    }
    return failure;
}

}  // namespace

Result<GeneratorReading> readGenerator(std::string_view typed, BitOrder order,
                                       std::optional<std::size_t> width) {
    if (width && (*width < 1 || *width > maxDegree)) {
        return Failure{.fault = *width < 1 ? Fault::DegreeTooLow : Fault::DegreeTooHigh, .number = maxDegree};
    }
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    const auto note = unwrapValue(scanner);
    if (!note) {
        auto reading = readUnwrappedGenerator(scanner, width, order);
        return reading ? std::move(reading) : withLabelledGenerator(reading.failure(), typed, width, order);
    }
    // A note that gives the degree acts as a width. A note that counts bits may mean the generator's length
    // or the CRC's.
    const bool isDegree = note->unit == NoteUnit::Degree;
    const std::size_t count = note->count * (note->unit == NoteUnit::Bytes ? 8 : 1);
    if (Scanner own = scanner; isDegree && !width && count >= 1 && count <= maxDegree) {
        if (auto reading = readUnwrappedGenerator(own, count, order)) {
            return reading;
        }
    }
    auto reading = readUnwrappedGenerator(scanner, width, order);
    if (!reading) {
        return reading;
    }
    const std::size_t degree = reading->generator.degree();
    if (count == degree || (!isDegree && count == degree + 1)) {
        return reading;
    }
    return scanner.fail(isDegree ? ParseError{Fault::DegreeDisagrees, note->where, degree}
                                 : ParseError{Fault::BitCountDisagrees, note->where, degree + 1});
}

std::vector<GeneratorReading> hexReadings(std::string_view typed) {
    auto scanner = Scanner::over(typed);
    if (!scanner) {
        return {};
    }
    unwrapValue(*scanner);
    (*scanner).dropSuffix(U" (normal)");
    const auto number = readHexNumber(*scanner);
    return number && *number ? readingsOf(**number) : std::vector<GeneratorReading>();
}

}  // namespace crclab
