#include "ui/practice/coaching.h"

#include "core/notation/write.h"
#include "core/practice/exercise_rules.h"
#include "ui/language/tr.h"
#include "ui/practice/practice_text.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

QStringList paperHints(const Attempt& attempt) {
    const Exercise& exercise = attempt.exercise();
    const Working& working = *attempt.working();
    if (working.line() == Working::Line::Divisor) {
        return {adviceOn(HandSlip::DroppedTerm, exercise), placesHint(exercise)};
    }
    if (working.line() == Working::Line::Padding) {
        return {Tr::tr("The zeros make room for the check bits."),
                Tr::tr("The generator’s degree is %n, and so is the number of zeros.", nullptr,
                       howMany(exercise.degree()))};
    }
    const DivisionRow row = attempt.trace()->division().row(working.row());
    const QString window = digitsText(row.window);
    if (working.line() == Working::Line::Subtrahend) {
        return {Tr::tr("Look only at the first bit of the shaded row."),
                row.quotientBit ? Tr::tr("%1 starts with 1, so write the generator under it.").arg(window)
                                : Tr::tr("%1 starts with 0, so write a zero under each bit.").arg(window)};
    }
    const Bits subtrahend = row.quotientBit ? exercise.generator.bits() : Bits(row.window.size());
    const QString sum =
        working.isLastLine() && row.shift == 0
            ? Tr::tr("%1 ⊕ %2 leaves %3, and no bit is left to bring down.")
            : Tr::tr("%1 ⊕ %2 leaves %3. Write that, and bring down what follows in the dividend.");
    return {adviceOn(HandSlip::Borrowed, exercise),
            sum.arg(window, digitsText(subtrahend), digitsText(row.result))};
}

QStringList allHints(const Attempt& attempt) {
    const Exercise& exercise = attempt.exercise();
    if (attempt.isVerdictDue()) {
        return {Tr::tr("Every codeword is a multiple of the generator."),
                Tr::tr("A word passes only if every bit of its remainder is 0.")};
    }
    return attempt.working() ? paperHints(attempt) : wordingOf(exercise.kind).hints(exercise);
}

Remark remarkOnLine(const Attempt& attempt) {
    if (!attempt.slips().empty()) {
        return {nameOf(attempt.slips().front()), adviceOn(attempt.slips().front(), attempt.exercise())};
    }
    switch (attempt.working()->line()) {
    case Working::Line::Subtrahend:
        return {Tr::tr("Not this line"),
                Tr::tr("Under a row that starts with 1 goes the generator, and under any other, zeros.")};
    case Working::Line::Difference:
        return {Tr::tr("Not this line"),
                Tr::tr("Check the XOR column by column, and then the bits that came down.")};
    case Working::Line::Padding:
        return {Tr::tr("Not this line"), Tr::tr("Only zeros are appended to the message.")};
    default:
        return {Tr::tr("Not this line"), adviceOn(HandSlip::DroppedTerm, attempt.exercise())};
    }
}

QString promptFor(const Attempt& attempt) {
    if (attempt.answering() == Answering::ByPlacing) {
        return Tr::tr(
            "Click a place to put a gate there, or use the arrows and Space. Enter checks the circuit.");
    }
    if (attempt.answering() == Answering::ByPointing) {
        return Tr::tr("Click the bad bit, or move to it with the arrows and press Enter.");
    }
    if (!attempt.working()) {
        return Tr::tr("Type the bits, and press Enter.");
    }
    switch (attempt.working()->line()) {
    case Working::Line::Divisor:
        return Tr::tr("Type the generator’s bits as the divisor, and press Enter.");
    case Working::Line::Padding:
        return Tr::tr("Type the zeros that follow the message, and press Enter.");
    case Working::Line::Subtrahend:
        return Tr::tr("Type what is subtracted from the shaded row, and press Enter.");
    default:
        return Tr::tr("After the grey 0, type the result and whatever you bring down, and press Enter.");
    }
}

}  // namespace

Remark remarkOnAnswer(const Exercise& exercise, const std::vector<HandSlip>& slips) {
    if (slips.empty()) {
        return {
            Tr::tr("Not right"),
            isWorkedOnPaper(exercise.kind)
                ? Tr::tr("No known slip gives this answer. Work it row by row to find where it goes astray.")
                : Tr::tr("No known slip gives this answer. Try again.")};
    }
    const bool doubtful =
        isWorkedOnPaper(exercise.kind) && exercise.degree() <= 4 && slips.front() != HandSlip::LostZero;
    QStringList lines{doubtful
                          ? Tr::tr("This slip gives your answer, though with so few bits that may be chance.")
                          : Tr::tr("This slip gives exactly your answer."),
                      adviceOn(slips.front(), exercise)};
    if (slips.size() > 1) {
        lines.append(Tr::tr("Another slip gives it too: “%1”.").arg(nameOf(slips[1])));
    }
    return {nameOf(slips.front()), lines.join(u'\n')};
}

Remark remarkOn(const Attempt& attempt) {
    using enum Attempt::Outcome;
    switch (attempt.outcome()) {
    case LineRight:
        return {Tr::tr("Right"), promptFor(attempt)};
    case LineUnfinished:
        return {Tr::tr("Right so far"), Tr::tr("Rows of zeros are skipped here: bring down bits until a "
                                               "whole row starts with 1, or none are left.")};
    case LineTooLong:
        return {Tr::tr("Too many digits"),
                Tr::tr("The line cannot be that long. Erase with Backspace or Delete.")};
    case LineWrong:
        return remarkOnLine(attempt);
    case AnswerWrong:
        return remarkOnAnswer(attempt.exercise(), attempt.slips());
    case RemainderKnown:
        return {Tr::tr("The remainder is %1").arg(digitsText(attempt.exercise().answer(), 16)),
                Tr::tr("What does that say about the word?")};
    case VerdictWrong:
        return {Tr::tr("Not right"), Tr::tr("A word passes only if every bit of its remainder is 0.")};
    case Solved:
        return {attempt.isUnaided() ? Tr::tr("Solved without help") : Tr::tr("Solved"),
                solutionOf(attempt.exercise())};
    case Revealed:
        return {Tr::tr("The solution"), solutionOf(attempt.exercise())};
    case None:
    case LineShown:
        break;
    }
    return {Tr::tr("Your turn"), promptFor(attempt)};
}

QStringList hintsFor(const Attempt& attempt) {
    return attempt.hints() == 0 ? QStringList() : allHints(attempt).mid(0, attempt.hints());
}

QString footnoteFor(const Attempt& attempt) {
    if (attempt.isOver()) {
        return Tr::tr("Press Enter for another exercise.");
    }
    if (attempt.isVerdictDue()) {
        return Tr::tr("Is the word intact or damaged? Click, or choose with Tab and Enter.");
    }
    if (attempt.isLineAtFault()) {
        return Tr::tr("Backspace erases a digit, Delete the whole line, and Enter hands the line in.");
    }
    if (attempt.working()) {
        return Tr::tr(
            "Each line is marked when you press Enter. If you have worked it on paper, just check your "
            "remainder.");
    }
    return attempt.hints() < Attempt::mostHints ? Tr::tr("If you are stuck, take a hint.") : QString();
}

QString narrateShown(const Attempt& attempt, std::size_t clock) {
    const DivisionRow row = attempt.trace()->division().row(clock - attempt.trace()->fillClocks() - 1);
    return row.quotientBit
               ? Tr::tr("The leading bit is 1, so the generator is subtracted: %1 ⊕ %2 leaves %3.")
                     .arg(digitsText(row.window), digitsText(attempt.exercise().generator.bits()),
                          digitsText(row.result))
               : Tr::tr("The leading bit is 0, so nothing is subtracted: %1 leaves %2.")
                     .arg(digitsText(row.window), digitsText(row.result));
}

}  // namespace crclab
