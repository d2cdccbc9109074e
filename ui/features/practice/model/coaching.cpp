#include "ui/features/practice/model/coaching.h"

#include "core/notation/write.h"
#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/detection_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QStringList paperHints(const Attempt& attempt, BitOrder order) {
    const Exercise& exercise = attempt.exercise();
    const Working& working = *attempt.working();
    if (working.line() == Working::Line::Divisor) {
        return {powersHint(), placesHint(exercise)};
    }
    if (working.line() == Working::Line::Padding) {
        return {PracticeTr::tr("The zeros make room for the check bits."),
                PracticeTr::tr("The generator’s degree is %n, and so is the number of zeros.", nullptr,
                               pluralCount(exercise.degree()))};
    }
    const DivisionRow row = attempt.trace()->division().row(working.row());
    const QString window = digitsText(row.window, order);
    if (working.line() == Working::Line::Subtrahend) {
        return {
            PracticeTr::tr("Look only at the leading bit of the shaded row."),
            row.quotientBit
                ? /*: %1 and %2 are bit strings */ PracticeTr::tr(
                      "The leading bit of %1 is 1, so write the generator, %2, under it.")
                      .arg(window, digitsText(exercise.generator.bits(), order))
                //: %1 is a bit string
                : PracticeTr::tr("The leading bit of %1 is 0, so write a zero under each bit.").arg(window)};
    }
    const Bits subtrahend = row.quotientBit ? exercise.generator.bits() : Bits(row.window.size());
    const QString sum =
        working.isLastLine() && row.shift == 0
            ? PracticeTr::tr("%1 ⊕ %2 leaves %3, and no bit is left to bring down.")
            : PracticeTr::tr("%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.");
    return {PracticeTr::tr("Go column by column, and write 1 only where the two digits above differ."),
            sum.arg(window, digitsText(subtrahend, order), digitsText(row.result, order))};
}

QStringList allHints(const Attempt& attempt, BitOrder order) {
    const Exercise& exercise = attempt.exercise();
    if (attempt.isVerdictDue()) {
        return {PracticeTr::tr("Every codeword is a multiple of the generator."),
                PracticeTr::tr("A word passes only if every bit of its remainder is 0.")};
    }
    return attempt.working() ? paperHints(attempt, order) : wordingOf(exercise.kind).hints(exercise, order);
}

QString explainColumn(const Attempt& attempt, std::size_t column, BitOrder order) {
    const Division& division = attempt.trace()->division();
    const std::size_t first = attempt.working()->row();
    if (column < first) {
        return PracticeTr::tr("An earlier row has cleared the marked column, so it holds a 0.");
    }
    if (column > first + division.degree()) {
        //: %1 is 0 or 1
        return PracticeTr::tr("The marked digit comes down from the dividend, which has a %1 in that column.")
            .arg(digitsText(division.dividend().slice(column, 1), order));
    }
    const DivisionRow row = division.row(first);
    const Bits above = row.window.slice(column - first, 1);
    const Bits result = row.result.lowest(row.window.size()).slice(column - first, 1);
    return PracticeTr::tr("In the marked column, %1 ⊕ %2 is %3.")
        .arg(digitsText(above, order), digitsText(above ^ result, order), digitsText(result, order));
}

QString explainWrongDigit(const Attempt& attempt, const WrongDigit& wrong, BitOrder order) {
    if (wrong.kind == WrongDigit::Kind::Missing || wrong.kind == WrongDigit::Kind::Omitted) {
        return PracticeTr::tr("The marked column is still empty.");
    }
    if (wrong.kind == WrongDigit::Kind::Extra) {
        return PracticeTr::tr("The line should end before the marked digit.");
    }
    switch (attempt.working()->line()) {
    case Working::Line::Subtrahend:
        return PracticeTr::tr(
            "The first wrong digit is marked. Under a row that starts with 1 goes the generator, and under "
            "any other, zeros.");
    case Working::Line::Difference:
        return explainColumn(attempt, attempt.working()->firstColumn(attempt.draft()) + wrong.index, order);
    case Working::Line::Padding:
        return PracticeTr::tr("The marked digit is a 1, and only zeros are appended to the message.");
    default:
        break;
    }
    const Generator& generator = attempt.exercise().generator;
    const std::size_t power = generator.degree() - wrong.index;
    const QString sentence =
        generator.hasTerm(power)
            ? PracticeTr::tr("The marked digit stands for the term %1, which the generator has.")
            : PracticeTr::tr("The marked digit stands for the term %1, which the generator lacks.");
    return sentence.arg(qString(writeTerm(power)));
}

Remark remarkOnLine(const Attempt& attempt, BitOrder order) {
    const WrongDigit wrong = attempt.working()->firstWrongDigit(attempt.draft());
    const QString explanation = explainWrongDigit(attempt, wrong, order);
    if (!attempt.mistakes().empty()) {
        const HandMistake mistake = attempt.mistakes().front();
        return {nameOf(mistake), explanation + u'\n' + adviceOn(mistake, attempt.exercise(), order)};
    }
    switch (wrong.kind) {
    case WrongDigit::Kind::Missing:
    case WrongDigit::Kind::Omitted:
        return {PracticeTr::tr("Too few digits"), explanation};
    case WrongDigit::Kind::Extra:
        return {PracticeTr::tr("Too many digits"), explanation};
    default:
        //: %1 is the digit's position
        return {PracticeTr::tr("Digit %1 is wrong").arg(wrong.index + 1), explanation};
    }
}

Remark remarkOnReason(const Attempt& attempt, BitOrder order) {
    const QString objection =
        objectionTo(attempt.reason().value_or(DetectionReason::Missed), attempt.exercise());
    if (attempt.mistakes().empty()) {
        return {PracticeTr::tr("Not right"), objection};
    }
    const HandMistake mistake = attempt.mistakes().front();
    return {nameOf(mistake), objection + u'\n' + adviceOn(mistake, attempt.exercise(), order)};
}

QString promptFor(const Attempt& attempt) {
    if (attempt.answerMode() == AnswerMode::ByChoosing) {
        return PracticeTr::tr("Choose one of the answers. If several guarantees hold, any of them will do.");
    }
    if (attempt.answerMode() == AnswerMode::ByPlacing) {
        return PracticeTr::tr(
            "Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.");
    }
    if (attempt.answerMode() == AnswerMode::ByFilling) {
        return PracticeTr::tr(
            "Click the places of the ones, or type the bits row by row. Enter checks the matrix.");
    }
    if (attempt.answerMode() == AnswerMode::ByClicking) {
        return PracticeTr::tr("Click the flipped bit, or move to it with the arrows and press Enter.");
    }
    if (traitsOf(attempt.kind()).hidesGenerator) {
        return PracticeTr::tr("Type the polynomial or its bits, and press Enter.");
    }
    if (!attempt.working()) {
        return traitsOf(attempt.kind()).isInHex ? PracticeTr::tr("Type the hex digits, and press Enter.")
                                                : PracticeTr::tr("Type the bits, and press Enter.");
    }
    switch (attempt.working()->line()) {
    case Working::Line::Divisor:
        return PracticeTr::tr("Type the generator’s bits as the divisor, and press Enter.");
    case Working::Line::Padding:
        return PracticeTr::tr("Type the zeros that follow the message, and press Enter.");
    case Working::Line::Subtrahend:
        return PracticeTr::tr("Type what is subtracted from the shaded row, and press Enter.");
    default:
        break;
    }
    const bool isLastRow = attempt.working()->row() + 1 == attempt.trace()->division().rowCount();
    if (attempt.working()->firstColumn(attempt.draft()) <= attempt.working()->row()) {
        // The student's own zero stands in place of the grey one.
        return isLastRow ? PracticeTr::tr(
                               "Type the result and press Enter. This is the last row, and its result is the "
                               "remainder.")
                         : PracticeTr::tr("Type the result and whatever you bring down, and press Enter.");
    }
    if (isLastRow) {
        return PracticeTr::tr(
            "After the grey 0, type the result and press Enter. This is the last row, and its result is the "
            "remainder.");
    }
    return PracticeTr::tr("After the grey 0, type the result and whatever you bring down, and press Enter.");
}

}  // namespace

Remark remarkOnAnswer(const Exercise& exercise, const Bits& given, const std::vector<HandMistake>& mistakes,
                      BitOrder order) {
    const QString consequence = wordingOf(exercise.kind).consequence(exercise, given, order);
    if (mistakes.empty()) {
        return {PracticeTr::tr("Not right"), consequence};
    }
    const bool doubtful =
        isWorkedOnPaper(exercise.kind) && exercise.degree() <= 4 && mistakes.front() != HandMistake::LostZero;
    QStringList advice{adviceOn(mistakes.front(), exercise, order)};
    if (doubtful) {
        advice.append(PracticeTr::tr("With so few bits, another mistake could give the same answer."));
    } else if (mistakes.size() > 1) {
        //: %1 is the name of a mistake; "it" is the student's answer
        advice.append(PracticeTr::tr("Another mistake gives it too: “%1”.").arg(nameOf(mistakes[1])));
    }
    return {nameOf(mistakes.front()), consequence + u'\n' + paragraphOf(advice)};
}

Remark remarkOn(const Attempt& attempt, BitOrder order) {
    using enum Attempt::Outcome;
    switch (attempt.outcome()) {
    case LineRight:
        //: Heading: the student's line is correct
        return {PracticeTr::tr("Right"), promptFor(attempt)};
    case LineUnfinished:
        return {PracticeTr::tr("Right so far"),
                PracticeTr::tr("Rows of zeros are skipped here: bring down bits until a "
                               "whole row starts with 1, or none are left.")};
    case LineTooLong:
        return {PracticeTr::tr("Too many digits"),
                PracticeTr::tr("This line has no room for so many digits.")};
    case LineWrong:
        return remarkOnLine(attempt, order);
    case AnswerWrong:
        return remarkOnAnswer(attempt.exercise(), attempt.wrongAnswer(), attempt.mistakes(), order);
    case ReasonWrong:
        return remarkOnReason(attempt, order);
    case RemainderKnown:
        return {PracticeTr::tr("The remainder is %1").arg(digitsText(attempt.exercise().answer(), order, 16)),
                PracticeTr::tr("What does that say about the word?")};
    case VerdictWrong:
        return {PracticeTr::tr("Not right"),
                attempt.trace()->accepts()
                    ? PracticeTr::tr(
                          "That would throw away a word that the generator divides exactly, as it does "
                          "every codeword.")
                    : PracticeTr::tr(
                          "That would accept a word that leaves the remainder %1, which no codeword does.")
                          .arg(digitsText(attempt.exercise().answer(), order))};
    case Solved:
        return {attempt.isUnaided() ? PracticeTr::tr("Solved without help") : PracticeTr::tr("Solved"),
                solutionOf(attempt.exercise(), order)};
    case Revealed:
        return {PracticeTr::tr("The solution"), solutionOf(attempt.exercise(), order)};
    case None:
    case LineShown:
        break;
    }
    return {PracticeTr::tr("Your turn"), promptFor(attempt)};
}

QStringList hintsFor(const Attempt& attempt, BitOrder order) {
    return attempt.hints() == 0 ? QStringList() : allHints(attempt, order).mid(0, attempt.hints());
}

QString footnoteFor(const Attempt& attempt, BitOrder order) {
    if (attempt.isOver()) {
        return PracticeTr::tr("Press Enter for the next exercise.");
    }
    if (attempt.isVerdictDue()) {
        return PracticeTr::tr("Is the word intact or damaged? Click, or choose with Tab and Enter.");
    }
    if (attempt.isLineRejected()) {
        return attempt.cursor().anchor == attempt.cursor().caret
                   ? PracticeTr::tr("Correct the line at the cursor, and press Enter.")
                   : PracticeTr::tr(
                         "Typing replaces what is selected. To correct one digit, click it or use the "
                         "arrows.");
    }
    if (attempt.working() && isLowFirst(order)) {
        return PracticeTr::tr(
            "Here a line starts on the right, at its highest power, and grows to the left as you type.");
    }
    if (attempt.working()) {
        return PracticeTr::tr(
            "Each line is marked when you press Enter. If you have worked it on paper, just check your "
            "remainder.");
    }
    return attempt.hints() < Attempt::maxHints ? PracticeTr::tr("If you are stuck, take a hint.") : QString();
}

QString narrateShown(const Attempt& attempt, std::size_t clock, BitOrder order) {
    const DivisionRow row = attempt.trace()->division().row(clock - attempt.trace()->fillClocks() - 1);
    return row.quotientBit
               ? PracticeTr::tr("The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.")
                     .arg(digitsText(row.window, order),
                          digitsText(attempt.exercise().generator.bits(), order),
                          digitsText(row.result, order))
               : PracticeTr::tr("The leading bit is 0, so nothing is subtracted: %1 leaves %2.")
                     .arg(digitsText(row.window, order), digitsText(row.result, order));
}

}  // namespace crclab
