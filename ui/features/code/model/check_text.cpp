#include "ui/features/code/model/check_text.h"

#include <bit>
#include <map>
#include <ranges>

#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString nameOfMistake(CodeMistake mistake) {
    switch (mistake) {
    case CodeMistake::WrongDirection:
        return CodeTr::tr("Wrong direction");
    case CodeMistake::UnreversedPolynomial:
        return CodeTr::tr("The polynomial is the wrong way round");
    case CodeMistake::MissingMask:
        return CodeTr::tr("Missing mask");
    case CodeMistake::SignExtension:
        return CodeTr::tr("Sign extension");
    case CodeMistake::ShiftCount:
        return CodeTr::tr("Wrong number of shifts");
    case CodeMistake::LateTest:
        return CodeTr::tr("The bit is tested after the shift");
    case CodeMistake::SwappedBytes:
        return CodeTr::tr("The bytes are swapped");
    case CodeMistake::WrongInit:
        break;
    }
    return CodeTr::tr("Wrong initial value");
}

QString registerValue(const ValueCheck& check, std::uint64_t value) {
    return hexValueText(value, check.reference.width + check.reference.padding);
}

QString givenValue(const ValueCheck& check, const PrintedValue& value) {
    const std::size_t bits = check.reference.width + check.reference.padding;
    const std::uint64_t shown =
        value.isNegative ? value.bits & lowBits(std::max(byteBits, std::bit_ceil(bits))) : value.bits;
    QString text = hexValueText(shown, std::max(bits, static_cast<std::size_t>(std::bit_width(shown))));
    return value.overflows ? text.insert(2, u'…') : text;
}

QString adviceOnMistake(CodeMistake mistake, const ValueCheck& check) {
    const SimulatedProgram& reference = check.reference;
    const QString poly = registerValue(check, reference.poly << reference.padding);
    switch (mistake) {
    case CodeMistake::WrongDirection:
        return reference.lowBitFirst
                   ? CodeTr::tr(
                         "Your program takes each byte high bit first, but this CRC takes it low bit first. "
                         "Shift right, with the polynomial %1.")
                         .arg(hexValueText(reference.shiftsRight
                                               ? reference.poly
                                               : reverseBits(reference.poly, reference.width),
                                           reference.width))
                   : CodeTr::tr(
                         "Your program takes each byte low bit first, but this CRC takes it high bit first. "
                         "Shift left, with the polynomial %1.")
                         .arg(poly);
    case CodeMistake::UnreversedPolynomial:
        return (reference.shiftsRight
                    ? CodeTr::tr("A register that shifts right needs the polynomial reversed: %1, not %2.")
                    : CodeTr::tr("A register that shifts left needs the polynomial unreversed: %1, not %2."))
            .arg(poly,
                 registerValue(check, reverseBits(reference.poly, reference.width) << reference.padding));
    case CodeMistake::MissingMask:
        //: AND is a verb; %1 is a hex mask
        return CodeTr::tr(
                   "Bits that have left the register are still in your variable. After each shift to the "
                   "left, AND it with %1.")
            .arg(registerValue(check, lowBits(reference.width + reference.padding)));
    case CodeMistake::SignExtension:
        return CodeTr::tr(
            "A signed type has copied its top bit into the bits above. Use unsigned types for the register "
            "and the bytes. Java has none: keep the register in an int or a long, shift it with >>>, and "
            "take each byte & 0xFF.");
    case CodeMistake::ShiftCount:
        return CodeTr::tr("Your loop shifts %n time(s) for each byte, and a byte has eight bits.", nullptr,
                          pluralCount(check.wrongProgram.shiftsPerByte));
    case CodeMistake::LateTest:
        return CodeTr::tr(
            "The feedback is the bit that leaves the register, so look at it before you shift.");
    case CodeMistake::SwappedBytes:
        return CodeTr::tr(
            "That can be the order on the wire, but as a number the CRC has its high byte first.");
    case CodeMistake::WrongInit:
        break;
    }
    return CodeTr::tr("Your register starts at %1 instead of %2.")
        .arg(registerValue(check, check.wrongProgram.init << reference.padding),
             registerValue(check, reference.init << reference.padding));
}

QString mismatchText(const ValueCheck& check) {
    const auto& [place, given, right] = *check.firstMismatch;
    if (!right) {
        //: %n is the number of values expected
        return CodeTr::tr("Line %1 has extra values: there should be only %n in all.", nullptr,
                          pluralCount(check.rightCount))
            .arg(given.line);
    }
    if (check.recorded == RecordKind::Result) {
        return CodeTr::tr("Your CRC is %1, and it should be %2.")
            .arg(givenValue(check, given), registerValue(check, *right));
    }
    QString sentence = CodeTr::tr("After bit %1 your register is %2, and it should be %3.");
    if (check.recorded == RecordKind::Table) {
        //: %1 is an index into the table; %2 and %3 are hex values
        sentence = CodeTr::tr("Your entry %1 is %2, and it should be %3.");
    } else if (place == 0) {
        return CodeTr::tr("Your first value is %1, and the register starts at %2.")
            .arg(givenValue(check, given), registerValue(check, *right));
    } else if (check.recorded == RecordKind::EachByte) {
        sentence = CodeTr::tr("After byte %1 your register is %2, and it should be %3.");
    }
    return sentence.arg(
        check.recorded == RecordKind::Table ? hexValueText(place, byteBits) : QString::number(place),
        givenValue(check, given), registerValue(check, *right));
}

QStringList originText(const TableOrigin& origin) {
    constexpr std::size_t maxNames = 4;
    const std::size_t width = origin.generator.degree();
    const QString poly = hexValueText(origin.poly(), width);
    QStringList sentences{
        origin.shiftsRight
            ? CodeTr::tr("This is the table of the %1-bit polynomial %2, reversed to %3, for a register that "
                         "shifts right.")
                  .arg(width)
                  .arg(poly, hexValueText(reverseBits(origin.poly(), width), width))
            : CodeTr::tr("This is the table of the %1-bit polynomial %2, for a register that shifts left.")
                  .arg(width)
                  .arg(poly)};
    if (!origin.widthIsKnown) {
        sentences.append(
            CodeTr::tr("These entries do not settle the width: a register of another size gives them too."));
    }
    QStringList names = stringListOf(origin.models, qString);
    if (origin.models.size() > maxNames) {
        names = names.first(maxNames) << QStringLiteral("…");
    }
    if (!names.isEmpty()) {
        sentences.append(CodeTr::tr("Standard CRCs with this table: %1").arg(names.join(", ")));
    }
    return sentences;
}

/// Explains why a student's correct values differ from those on the Code page, if they do.
QStringList variantText(const ValueCheck& check) {
    const SimulatedProgram& reference = check.reference;
    QStringList sentences;
    if (reference.loop == SimulatedProgram::Loop::ByteFirst && check.recorded == RecordKind::EachBit) {
        sentences.append(
            CodeTr::tr("You XOR each byte into the register before its eight shifts, so your values match "
                       "the circuit’s only at the end of a byte."));
    }
    if (reference.loop == SimulatedProgram::Loop::Divider) {
        sentences.append(
            CodeTr::tr("Your program follows the divider, which needs zeros after the message."));
    }
    if (reference.lowBitFirst && !reference.shiftsRight) {
        sentences.append(CodeTr::tr(
            "You reverse each byte and shift left, so your values are the mirror images of the usual ones."));
    }
    if (reference.shownXor != 0) {
        sentences.append(CodeTr::tr("Each value already has the final XOR."));
    }
    return sentences;
}

}  // namespace

QString nameOf(RecordKind recorded) {
    if (recorded == RecordKind::Table || recorded == RecordKind::Result) {
        return recorded == RecordKind::Table ? CodeTr::tr("A table") : CodeTr::tr("The finished CRC");
    }
    return recorded == RecordKind::EachByte ? CodeTr::tr("The register after each byte")
                                            : CodeTr::tr("The register after each bit");
}

QString nameOf(const ValueList& list) {
    const std::map<unsigned, QString> radixes{//: Follows "8 values", saying how they are written
                                              {2, CodeTr::tr("in binary")},
                                              //: Follows "8 values", saying how they are written
                                              {10, CodeTr::tr("in decimal")},
                                              //: Follows "8 values", saying how they are written
                                              {16, CodeTr::tr("in hex")}};
    const QStringList columns{QString(), CodeTr::tr("without the first number of each line"),
                              CodeTr::tr("the last number of each line"),
                              CodeTr::tr("the first number of each line")};
    return listOfFacts({CodeTr::tr("%n value(s)", nullptr, pluralCount(list.values.size())),
                        radixes.at(list.radix), columns.at(static_cast<qsizetype>(list.column)),
                        list.isJoined
                            ? /*: Follows "8 values", for numbers such as 9,842 or 9842,0 */ CodeTr::tr(
                                  "with separators inside the numbers")
                            : QString()});
}

QString readingOf(const ValueCheck& check) {
    constexpr std::size_t maxQuoted = 3;
    QStringList first =
        stringListOf(check.list.values | std::views::take(maxQuoted),
                     [&check](const PrintedValue& value) { return givenValue(check, value); });
    if (check.list.values.size() > maxQuoted) {
        first.append(QStringLiteral("…"));
    }
    //: "Read" is a participle; %1 says how the pasted values were understood
    return CodeTr::tr("Read as: %1")
        .arg(listOfFacts({nameOf(check.recorded), nameOf(check.list), first.join(", ")}));
}

QString titleOf(const ValueCheck& check) {
    if (!check.firstMismatch && check.recorded == RecordKind::Result) {
        return CodeTr::tr("The CRC is right");
    }
    if (!check.firstMismatch) {
        return check.list.values.size() < check.rightCount ? CodeTr::tr("Right so far")
                                                           : CodeTr::tr("All the values are right");
    }
    if (isOtherTable(check)) {
        return CodeTr::tr("The table of another CRC");
    }
    const QStringList names = stringListOf(check.mistakes, nameOfMistake);
    return names.isEmpty() ? CodeTr::tr("This differs from what it should be") : listOfFacts(names);
}

QStringList explain(const ValueCheck& check) {
    QStringList sentences;
    if (!check.firstMismatch) {
        sentences = variantText(check);
        if (const std::size_t count = check.list.values.size(); count < check.rightCount) {
            sentences.prepend(CodeTr::tr("There are %n more value(s) to come.", nullptr,
                                         pluralCount(check.rightCount - count)));
        }
    } else {
        sentences.append(mismatchText(check));
        for (const CodeMistake mistake : check.mistakes) {
            sentences.append(adviceOnMistake(mistake, check));
        }
        if (check.mistakes.empty() && check.recorded == RecordKind::Result) {
            sentences.append(CodeTr::tr(
                "To see where it goes wrong, print the register after each byte, and paste those values."));
        } else if (check.mistakes.empty() && !check.origin && check.firstMismatch->right) {
            sentences.append(CodeTr::tr(
                "None of the usual mistakes gives these values. Make sure that your program has the same "
                "generator and message, and step through it to this place."));
        }
    }
    return check.origin ? sentences + originText(*check.origin) : sentences;
}

}  // namespace crclab
