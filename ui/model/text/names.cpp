#include "ui/model/text/names.h"

#include <algorithm>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"

namespace crclab {

QString nameOf(PaperLayout layout) {
    switch (layout) {
    case PaperLayout::Bracket:
        //: A way to lay out long division on paper
        return Tr::tr("Bracket layout");
    case PaperLayout::Spanish:
        return Tr::tr("Spanish layout");
    case PaperLayout::Polish:
        return Tr::tr("Polish layout");
    case PaperLayout::Sliding:
        //: A way to lay out long division on paper
        return Tr::tr("Sliding layout");
    }
    return {};
}

QString nameOf(SerialForm form) {
    if (form == SerialForm::Multiplier) {
        //: A circuit that multiplies by the generator
        return Tr::tr("Multiplier");
    }
    //: A circuit that divides by the generator; not the divisor
    return form == SerialForm::Divider ? Tr::tr("Divider") :
                                       //: A form of the dividing circuit that needs no appended zeros
               Tr::tr("Premultiplied");
}

QString nameOf(HexForm form) {
    switch (form) {
    case HexForm::Full:
        return Tr::tr("hex with every term");
    case HexForm::Normal:
        return Tr::tr("hex without the top term");
    case HexForm::Reversed:
        return Tr::tr("reversed hex");
    case HexForm::Koopman:
        return Tr::tr("Koopman’s hex");
    }
    return {};
}

QString nameOf(StepSize size) {
    const std::array names{Tr::tr("Step: automatic"),
                           //: How far one step of the animation goes: one clock cycle
                           Tr::tr("Step: a clock"), Tr::tr("Step: a subtraction"), Tr::tr("Step: a byte"),
                           Tr::tr("Step: a stage"),
                           //: How far one step of the animation goes: one line of a program
                           Tr::tr("Step: a line")};
    return names[static_cast<std::size_t>(size)];
}

QString nameOf(ThemeKind theme) {
    if (theme == ThemeKind::Contrast) {
        return Tr::tr("High contrast");
    }
    //: A colour theme
    return theme == ThemeKind::Dark ? Tr::tr("Dark") :
                                    //: A colour theme
               Tr::tr("Light");
}

QString nameOf(BitOrder order) {
    return order == BitOrder::LowFirst ? Tr::tr("Lowest power on the left")
                                       : Tr::tr("Highest power on the left");
}

QString sceneTitle(const QString& name, std::size_t index) {
    return name.isEmpty() ? Tr::tr("Scene %1").arg(index + 1) : name.simplified();
}

QString scenePlace(std::size_t index, std::size_t count) {
    return QStringLiteral("%1 / %2").arg(index + 1).arg(count);
}

QString nameOfWorking(const Trace& trace) {
    return trace.multiplies() ? Tr::tr("Long multiplication") : Tr::tr("Long division");
}

QString groupedNumber(std::uint64_t number) {
    // Qt 6.4 leaves out the first separator of 4 294 967 295 in Polish and Spanish.
    QString digits = QString::number(number);
    for (qsizetype place = digits.size() > 4 ? digits.size() - 3 : 0; place > 0; place -= 3) {
        digits.insert(place, activeLocale().groupSeparator());
    }
    return digits;
}

QString countOfBits(std::size_t count) {
    return Tr::tr("%n bit(s)", nullptr, pluralCount(count));
}

QString countOfBytes(std::size_t count) {
    return Tr::tr("%n byte(s)", nullptr, pluralCount(count));
}

QString digitsText(const Bits& bits, BitOrder order, std::size_t maxDigits) {
    return qString(writeDigits(bits, order, maxDigits));
}

QString groupedDigits(const Bits& bits, BitOrder order) {
    constexpr std::size_t group = 4;
    const Bits written = asWritten(bits, order);
    QString text;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        if (index > 0 && (isLowFirst(order) ? index : bits.size() - index) % group == 0) {
            text += u' ';
        }
        text += written[index] ? u'1' : u'0';
    }
    return text;
}

QString polynomialText(const Bits& bits, BitOrder order, std::size_t maxTerms) {
    return qString(writePolynomial(bits, order, PowerStyle::Superscript, maxTerms));
}

QString typedPolynomial(const Bits& bits, BitOrder order) {
    return qString(writePolynomial(bits, order, PowerStyle::Caret));
}

QString patternText(const SerialCircuit& circuit, BitOrder order, bool mirrored) {
    QString letters = qString(patternOf(circuit));
    if (isLowFirst(order) != mirrored) {
        std::ranges::reverse(letters);
    }
    return letters;
}

QString equalsCaption(const QString& name, BitOrder order) {
    return isLowFirst(order) ? name + " =" : "= " + name;
}

std::size_t numberOfRow(const CyclicCode& code, std::size_t row, BitOrder order) {
    return isLowFirst(order) ? code.dataBits - row : row + 1;
}

QString sizeOfCode(std::size_t wordBits, std::size_t dataBits) {
    return QStringLiteral("(%1, %2)").arg(wordBits).arg(dataBits);
}

QString listOfFacts(QStringList facts) {
    facts.removeAll(QString());
    return facts.join(QStringLiteral(" · "));
}

QString noteOn(Spelling spelling, bool hasLookAlikes) {
    const QString lookAlikeNote = hasLookAlikes ? Tr::tr("look-alike characters replaced") : QString();
    switch (spelling) {
    case Spelling::Product:
        //: Note on a typed polynomial: it was a product, and has been expanded
        return listOfFacts({Tr::tr("multiplied out"), lookAlikeNote});
    case Spelling::Powers:
        return Tr::tr("list of powers");
    case Spelling::Octal:
        return Tr::tr("octal");
    case Spelling::NoTopTerm:
        return listOfFacts({Tr::tr("bits without the top term"), lookAlikeNote});
    case Spelling::Circuit:
        return Tr::tr("flip-flops (R) and gates (X)");
    default:
        return listOfFacts({lookAlikeNote});
    }
}

QString factsAbout(const GeneratorReading& reading) {
    const QString name = qString(nameOf(reading.generator));
    return listOfFacts({Tr::tr("degree %1").arg(reading.generator.degree()),
                        reading.spelling == Spelling::Hex ? nameOf(reading.hexForm)
                                                          : noteOn(reading.spelling, reading.hasLookAlikes),
                        //: %1 is the name of a standard, such as CRC-32
                        name.isEmpty() ? name : Tr::tr("%1 polynomial").arg(name)});
}

QString noBreakPolynomial(const Bits& bits, BitOrder order, std::size_t maxTerms) {
    constexpr std::size_t maxNoBreakTerms = 5;
    QString text = polynomialText(bits, order, maxTerms);
    return bits.weight() <= maxNoBreakTerms ? text.replace(u' ', QChar::Nbsp) : text;
}

QString nameOfBit(const Bits& word, const Bits& flips, std::size_t index, BitOrder order) {
    if (index >= word.size()) {
        return {};
    }
    //: For screen readers: %1 is a position, %2 the word's length, %3 is 0 or 1
    const QString sentence =
        flips.hasPower(word.size() - 1 - index)
            ? Tr::tr("Bit %1 of %2: %3, flipped")
            : /*: For screen readers: %1 is a position, %2 the word's length, %3 is 0 or 1 */ Tr::tr(
                  "Bit %1 of %2: %3");
    return sentence.arg(isLowFirst(order) ? word.size() - index : index + 1)
        .arg(word.size())
        .arg(word[index] ? 1 : 0);
}

QString paragraphOf(const QStringList& sentences) {
    QStringList given = sentences;
    given.removeAll(QString());
    return given.join(u' ').replace(QStringLiteral("。 "), QStringLiteral("。"));
}

}  // namespace crclab
