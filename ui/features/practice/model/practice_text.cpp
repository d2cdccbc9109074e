#include "ui/features/practice/model/practice_text.h"

#include <QRegularExpression>

#include <algorithm>

#include "core/cyclic/cyclic_code.h"
#include "core/notation/read_bits.h"
#include "core/notation/write.h"
#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"

namespace crclab {

QString nameOf(ExerciseKind kind) {
    return wordingOf(kind).name();
}

QString nameOfLevel(int level) {
    //: Difficulty of an exercise
    return QStringList{PracticeTr::tr("Easy"),
                       //: Difficulty of an exercise
                       PracticeTr::tr("Medium"),
                       //: Difficulty of an exercise
                       PracticeTr::tr("Hard")}
        .value(level - 1);
}

QString nameOf(HandMistake mistake) {
    switch (mistake) {
    case HandMistake::LostZero:
        return PracticeTr::tr("Lost a leading zero");
    case HandMistake::WrongPadding:
        return PracticeTr::tr("Padded with the wrong number of zeros");
    case HandMistake::DroppedTerm:
        return PracticeTr::tr("Dropped a missing term from the generator");
    case HandMistake::Borrowed:
        return PracticeTr::tr("Subtracted with borrows instead of XOR");
    case HandMistake::ComparedSizes:
        return PracticeTr::tr("Compared sizes instead of looking at the leading bit");
    case HandMistake::StoppedEarly:
        //: Name of a mistake: the student ended the division too soon
        return PracticeTr::tr("Stopped early");
    case HandMistake::ForgotBringDown:
        return PracticeTr::tr("Forgot to bring down a bit");
    case HandMistake::GaveQuotient:
        return PracticeTr::tr("Gave the quotient instead of the remainder");
    case HandMistake::Reversed:
        return PracticeTr::tr("Counted from the wrong end");
    case HandMistake::IgnoredFeedback:
        return PracticeTr::tr("Left out the feedback");
    case HandMistake::GatesOnWrongSide:
        return PracticeTr::tr("Gates on the wrong side of their flip-flops");
    case HandMistake::IndexWithoutXor:
        return PracticeTr::tr("Made the index without the XOR");
    case HandMistake::WrongEndOfRegister:
        return PracticeTr::tr("Took the wrong byte of the register");
    case HandMistake::ForgotShift:
        return PracticeTr::tr("Did not shift the register");
    case HandMistake::DroppedTopTerm:
        return PracticeTr::tr("Left out the highest term");
    case HandMistake::NotSystematic:
        return PracticeTr::tr("Only shifted the generator");
    case HandMistake::OddWithoutFactor:
        return PracticeTr::tr("Relied on an odd count without the factor x + 1");
    case HandMistake::BurstTooLong:
        return PracticeTr::tr("Took a long burst for a short one");
    case HandMistake::OverlookedMultiple:
        return PracticeTr::tr("Overlooked a multiple of the generator");
    case HandMistake::MisreadLeadingBit:
        return PracticeTr::tr("Mixed up the generator and the row of zeros");
    case HandMistake::WrongXor:
        return PracticeTr::tr("Got a column of the XOR wrong");
    case HandMistake::MisreadRemainder:
        return PracticeTr::tr("Drew the wrong verdict from the remainder");
    }
    return {};
}

QString adviceOn(HandMistake mistake, const Exercise& exercise, BitOrder order) {
    switch (mistake) {
    case HandMistake::LostZero:
        return PracticeTr::tr(
            "Zeros at the highest powers count. A remainder here always has %n bit(s), and a row has one "
            "more.",
            nullptr, pluralCount(exercise.degree()));
    case HandMistake::WrongPadding:
        return takesReceivedWord(exercise.kind)
                   ? PracticeTr::tr("The receiver appends nothing: the check bits are already in the word.")
                   : PracticeTr::tr(
                         "Append as many zeros as the generator’s degree, which is one less than its number "
                         "of bits.");
    case HandMistake::DroppedTerm:
        return PracticeTr::tr(
            "Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.");
    case HandMistake::MisreadRemainder:
        return PracticeTr::tr("A word passes only if every bit of its remainder is 0.");
    case HandMistake::WrongXor:
    case HandMistake::Borrowed:
        return PracticeTr::tr(
            "Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.");
    case HandMistake::MisreadLeadingBit:
    case HandMistake::ComparedSizes:
        return PracticeTr::tr(
            "A row that starts with 1 takes the generator, even if it is the smaller number.");
    case HandMistake::StoppedEarly:
        return PracticeTr::tr("Go on until the dividend’s last bit has come down and its row is done.");
    case HandMistake::ForgotBringDown:
        return PracticeTr::tr("After each subtraction, the dividend’s next bit joins the result.");
    case HandMistake::GaveQuotient:
        return PracticeTr::tr("A CRC throws the quotient away. The answer is what is left on the last line.");
    case HandMistake::Reversed:
        return isLowFirst(order)
                   ? PracticeTr::tr("Here x⁰ stands on the left, and the highest power on the right.")
                   : PracticeTr::tr("The highest power stands on the left, and x⁰ on the right.");
    case HandMistake::IgnoredFeedback:
        return PracticeTr::tr(
            "The 1 that leaves the register goes to every gate, and flips the bit that passes through.");
    case HandMistake::GatesOnWrongSide:
        return PracticeTr::tr(
            "A term’s gate feeds the flip-flop of the same power, so the bits pass it just before that "
            "flip-flop.");
    case HandMistake::IndexWithoutXor:
        return PracticeTr::tr(
            "The feedback depends on both the register and the message, and so does the index.");
    case HandMistake::WrongEndOfRegister:
        return PracticeTr::tr("In a register that shifts left, the byte that leaves is the high one.");
    case HandMistake::ForgotShift:
        //: "the entry" is that of the look-up table
        return PracticeTr::tr(
            "The high byte leaves, and the others shift left before the XOR with the table entry.");
    case HandMistake::DroppedTopTerm:
        return PracticeTr::tr(
            "The highest term has no gate: it is the feedback itself, and its power is the number of "
            "flip-flops.");
    case HandMistake::OddWithoutFactor:
        return PracticeTr::tr(
            "Odd counts are always caught only if x + 1 divides G(x), that is, if G(x) has an even number of "
            "terms.");
    case HandMistake::BurstTooLong:
        return PracticeTr::tr(
            "A burst runs from the first flip to the last, and the bits between them count too.");
    case HandMistake::OverlookedMultiple:
        return PracticeTr::tr(
            "Where no guarantee holds, divide E(x) by G(x). A remainder of zero means that the error is "
            "missed.");
    case HandMistake::NotSystematic:
        return PracticeTr::tr(
            "The shifts generate the same code, but not systematically. Add rows to each other until each "
            "has a single 1 among its data bits.");
    }
    return {};
}

QString taskOf(const Exercise& exercise, BitOrder order) {
    return wordingOf(exercise.kind).task(order);
}

QStringList givensOf(const Exercise& exercise, BitOrder order, std::size_t maxDigits) {
    const ExerciseTraits& traits = traitsOf(exercise.kind);
    QStringList givens =
        wordingOf(exercise.kind).givens(exercise, digitsText(exercise.word, order, maxDigits), order);
    if (!traits.hidesGenerator) {
        givens.prepend("G(x) = " + polynomialText(exercise.generator.bits(), order));
    }
    if (isLowFirst(order) && !traits.isInHex) {
        givens.append(nameOf(BitOrder::LowFirst));
    }
    return givens;
}

QString typingRuleOf(const Exercise& exercise, BitOrder order) {
    return wordingOf(exercise.kind).typingRule(order);
}

QString rowsText(const Bits& rows, std::size_t length, BitOrder order) {
    const QString digits = digitsText(rows, order);
    QStringList written;
    for (qsizetype first = 0; first < digits.size(); first += static_cast<qsizetype>(length)) {
        written.append(digits.mid(first, static_cast<qsizetype>(length)));
    }
    return written.join(u' ');
}

std::size_t firstWrongRow(const Exercise& exercise, const Bits& given, BitOrder order) {
    const Bits right = exercise.answer();
    const Bits wrong = given.lowest(right.size()) ^ right;
    return (isLowFirst(order) ? wrong.size() - 1 - wrong.lowestPower() : wrong.nextOne(0)) /
           (exercise.word.size() + exercise.degree());
}

Bits constantsOf(const Exercise& exercise) {
    Bits constants;
    for (const Bits& row : CyclicCode{exercise.generator, exercise.word.size()}.generatorMatrix()) {
        constants.append(row.lowest(exercise.degree()));
    }
    return constants;
}

QString typedAnswer(const Exercise& exercise, const Bits& answer, BitOrder order) {
    const ExerciseTraits& traits = traitsOf(exercise.kind);
    if (traits.isInHex) {
        return qString(answer.hex());
    }
    if (traits.answerMode == AnswerMode::ByFilling) {
        return rowsText(answer, exercise.word.size() + exercise.degree(), order);
    }
    return traits.answerMode == AnswerMode::ByClicking ? QString::number(answer.lowestPower())
                                                       : digitsText(answer, order);
}

Result<Bits, QString> readAnswer(const Exercise& exercise, const QString& typed, BitOrder order) {
    const ExerciseTraits& traits = traitsOf(exercise.kind);
    const std::size_t length = exercise.answer().size();
    if (traits.answerMode == AnswerMode::ByClicking) {
        bool isNumber = false;
        const std::size_t power = typed.trimmed().remove(QRegularExpression("^[xX]\\^")).toUInt(&isNumber);
        if (!isNumber || power >= length) {
            return PracticeTr::tr("The answer is the power of a bit: a number from 0 to %1.").arg(length - 1);
        }
        Bits error(length);
        error.flipPower(power);
        return error;
    }
    if (traits.isInHex) {
        static const QRegularExpression hex(QStringLiteral("^(?:0X)?([0-9A-F]{1,64})H?$"));
        static const QRegularExpression binary(QStringLiteral("^[01]+$"));
        const QString plain =
            typed.normalized(QString::NormalizationForm_KC).simplified().remove(u' ').toUpper();
        if (static_cast<std::size_t>(plain.size()) == length && plain.contains(binary)) {
            return Bits::fromDigits(plain.toStdString());
        }
        const QRegularExpressionMatch match = hex.match(plain);
        return match.hasMatch() ? Result<Bits, QString>(Bits::fromHex(match.captured(1).toStdString()))
                                : typingRuleOf(exercise, order);
    }
    static const QRegularExpression betweenRows(QStringLiteral(R"([,;/\[\]()])"));
    const bool isMatrix = traits.answerMode == AnswerMode::ByFilling;
    const auto reading = readBits((isMatrix ? QString(typed).replace(betweenRows, " ") : typed).toStdString(),
                                  order, maxExerciseBits + maxExerciseDegree);
    if (!reading) {
        return describe(reading.failure(), Medium::Window);
    }
    if (reading->spelling == Spelling::Digits || traits.hidesGenerator) {
        return reading->bits;
    }
    if (isMatrix || exercise.answer() == exercise.generator.bits()) {  // this only restates the question
        return typingRuleOf(exercise, order);
    }
    return reading->bits.lowest(
        std::max(length, reading->bits.size()));  // a polynomial has no leading zeros to lose
}

QString solutionOf(const Exercise& exercise, BitOrder order) {
    return wordingOf(exercise.kind).solution(exercise, order);
}

std::optional<QString> lengthRemark(const Exercise& exercise, const Bits& given) {
    const std::size_t needed = exercise.answer().size();
    if (given.size() >= needed && given.trimmed().size() <= needed) {
        return std::nullopt;
    }
    //: %1 is a number of bits
    return PracticeTr::tr("Your answer has %n bit(s), and the right one has %1.", nullptr,
                          pluralCount(given.size()))
        .arg(needed);
}

QString firstWrongBitRemark(const Exercise& exercise, const Bits& given, BitOrder order) {
    const Bits right = exercise.answer();
    return PracticeTr::tr("Counted from the left, bit %1 is the first that is wrong.")
        .arg(commonPrefixLength(asWritten(given.lowest(right.size()), order), asWritten(right, order)) + 1);
}

QString powersHint() {
    return PracticeTr::tr("List the powers in order, and check which of them appear in G(x).");
}

QString placesHint(const Exercise& exercise) {
    //: %1 is a term, such as x⁴
    return PracticeTr::tr("The highest power is %1, so there are %n place(s) to fill.", nullptr,
                          pluralCount(exercise.degree() + 1))
        .arg(qString(writeTerm(exercise.degree())));
}

QString describe(ExerciseError fault) {
    switch (fault) {
    case ExerciseError::DegreeTooHigh:
        return PracticeTr::tr("An exercise takes a generator of degree at most %1.").arg(maxExerciseDegree);
    case ExerciseError::WordTooLong:
        return PracticeTr::tr("An exercise takes at most %n bit(s).", nullptr, pluralCount(maxExerciseBits));
    case ExerciseError::NoUniqueSyndrome:
        return PracticeTr::tr(
            "In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator "
            "with a longer period.");
    case ExerciseError::NotWholeBytes:
        return PracticeTr::tr(
            "A look-up takes a message of whole bytes, and a generator of degree 8, 16, 24 or 32.");
    case ExerciseError::MatrixTooLarge:
        return PracticeTr::tr("An exercise’s matrix has at most %n bit(s). Shorten the message.", nullptr,
                              pluralCount(maxExerciseBits));
    case ExerciseError::NoError:
        return PracticeTr::tr("This exercise needs an error. Flip some bits on the Receive page first.");
    case ExerciseError::NotOneError:
        return PracticeTr::tr(
            "This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter "
            "word.");
    }
    return {};
}

QString describe(const Shortage& shortage) {
    //: %1 is the name of a kind of exercise
    return PracticeTr::tr(
               "At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or "
               "raise the level.",
               nullptr, pluralCount(shortage.available))
        .arg(nameOf(shortage.kind));
}

QString describeBadCode(const QString& typed) {
    constexpr int maxQuoted = 20;
    const auto letters = stringListOf(exerciseKinds, [](auto kind) { return QChar(traitsOf(kind).letter); });
    //: %2 is a list of letters
    return PracticeTr::tr(
               "“%1” is not an exercise’s code. A code looks like D2-04821: a letter (%2), a level from 1 to "
               "3, and up to five digits.")
        .arg(typed.left(maxQuoted), letters.join(", "));
}

}  // namespace crclab
