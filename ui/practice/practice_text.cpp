#include "ui/practice/practice_text.h"

#include <QRegularExpression>

#include <algorithm>

#include "core/notation/read_bits.h"
#include "core/notation/write.h"
#include "ui/language/tr.h"
#include "ui/text/failure_text.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

DivisionRow nextClockOf(const Exercise& exercise) {
    return Division::ofMessage(exercise.word, exercise.generator).row(exercise.clock - exercise.degree());
}

QString syndromeText(const Exercise& exercise) {
    return digitsText(Division(exercise.word, exercise.generator).remainder());
}

}  // namespace

QString nameOf(ExerciseKind kind) {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return Tr::tr("Polynomial to bits");
    case ExerciseKind::Division:
        return Tr::tr("Do the division");
    case ExerciseKind::Check:
        return Tr::tr("Is the word intact?");
    case ExerciseKind::Circuit:
        return Tr::tr("Build the circuit");
    case ExerciseKind::Register:
        return Tr::tr("Predict the register");
    case ExerciseKind::Syndrome:
        return Tr::tr("Locate the bad bit");
    }
    return {};
}

QString nameOfLevel(int level) {
    return QStringList{Tr::tr("Easy"), Tr::tr("Medium"), Tr::tr("Hard")}.value(level - 1);
}

QString nameOf(HandSlip slip) {
    switch (slip) {
    case HandSlip::LostZero:
        return Tr::tr("Lost a leading zero");
    case HandSlip::WrongPadding:
        return Tr::tr("Padded with the wrong number of zeros");
    case HandSlip::DroppedTerm:
        return Tr::tr("Dropped a missing term from the generator");
    case HandSlip::Borrowed:
        return Tr::tr("Subtracted with borrows instead of XOR");
    case HandSlip::ComparedSizes:
        return Tr::tr("Compared sizes instead of looking at the leading bit");
    case HandSlip::StoppedEarly:
        return Tr::tr("Stopped early");
    case HandSlip::ForgotBringDown:
        return Tr::tr("Forgot to bring down a bit");
    case HandSlip::GaveQuotient:
        return Tr::tr("Gave the quotient instead of the remainder");
    case HandSlip::Reversed:
        return Tr::tr("Counted from the wrong end");
    case HandSlip::IgnoredFeedback:
        return Tr::tr("Left out the feedback");
    }
    return {};
}

QString adviceOn(HandSlip slip, const Exercise& exercise) {
    switch (slip) {
    case HandSlip::LostZero:
        return Tr::tr(
            "Zeros on the left count. A remainder here always has %n bit(s), and a row has one more.",
            nullptr, howMany(exercise.degree()));
    case HandSlip::WrongPadding:
        return exercise.kind == ExerciseKind::Check
                   ? Tr::tr("The receiver appends nothing: the check bits are already in the word.")
                   : Tr::tr(
                         "Append as many zeros as the generator’s degree, which is one less than its number "
                         "of bits.");
    case HandSlip::DroppedTerm:
        return Tr::tr(
            "Every power from the highest down to x⁰ has a place. Write 0 where a term is missing.");
    case HandSlip::Borrowed:
        return Tr::tr(
            "Each column stands alone: equal bits give 0, different bits give 1, and nothing is borrowed.");
    case HandSlip::ComparedSizes:
        return Tr::tr("A row that starts with 1 takes the generator, even if it is the smaller number.");
    case HandSlip::StoppedEarly:
        return Tr::tr("Go on until the dividend’s last bit has come down and its row is done.");
    case HandSlip::ForgotBringDown:
        return Tr::tr("After each subtraction, the dividend’s next bit joins the result on the right.");
    case HandSlip::GaveQuotient:
        return Tr::tr("A CRC throws the quotient away. The answer is what is left on the last line.");
    case HandSlip::Reversed:
        return Tr::tr("The highest power stands on the left, and x⁰ on the right.");
    case HandSlip::IgnoredFeedback:
        return Tr::tr(
            "The 1 that leaves on the left goes to every gate, and flips the bit that passes through.");
    }
    return {};
}

QString taskOf(const Exercise& exercise) {
    switch (exercise.kind) {
    case ExerciseKind::Polynomial:
        return Tr::tr("Write the generator as bits, highest power first.");
    case ExerciseKind::Division:
        return Tr::tr("Find the message’s check bits by long division.");
    case ExerciseKind::Check:
        return Tr::tr("Divide the received word by the generator. Does it pass as intact?");
    case ExerciseKind::Circuit:
        return Tr::tr("Where does the divider circuit need XOR gates?");
    case ExerciseKind::Register:
        return Tr::tr("What does the divider’s register hold after the next clock?");
    case ExerciseKind::Syndrome:
        return Tr::tr("One bit of the received word was flipped. Which one?");
    }
    return {};
}

QStringList givensOf(const Exercise& exercise, std::size_t maxDigits) {
    QStringList givens{"G(x) = " + polynomialText(exercise.generator.bits())};
    const QString word = digitsText(exercise.word, maxDigits);
    if (exercise.kind == ExerciseKind::Division) {
        givens.append(Tr::tr("Message: %1").arg(word));
    } else if (takesReceivedWord(exercise.kind)) {
        givens.append(Tr::tr("Received word: %1").arg(word));
    } else if (exercise.kind == ExerciseKind::Register) {
        const Bits window = nextClockOf(exercise).window;
        givens.append(Tr::tr("Register: %1").arg(digitsText(window.slice(0, exercise.degree()))));
        givens.append(Tr::tr("Next input bit: %1").arg(digitsText(window.lowest(1))));
    }
    if (exercise.kind == ExerciseKind::Syndrome) {
        givens.append(Tr::tr("Syndrome: %1").arg(syndromeText(exercise)));
    }
    return givens;
}

QString typingRuleOf(const Exercise& exercise) {
    switch (exercise.kind) {
    case ExerciseKind::Polynomial:
        return Tr::tr("Type only the bits, without spaces.");
    case ExerciseKind::Division:
        return Tr::tr("Type the remainder as bits, with its leading zeros.");
    case ExerciseKind::Check:
        return Tr::tr("Answer with the remainder that decides it, as bits with their leading zeros.");
    case ExerciseKind::Circuit:
        return Tr::tr(
            "Type one bit for each flip-flop, highest power first: 1 if a gate feeds it, and 0 if not.");
    case ExerciseKind::Register:
        return Tr::tr("Type the register’s bits, highest power first. It shifts towards the highest power.");
    case ExerciseKind::Syndrome:
        return Tr::tr("Type the bit’s power as a number: 0 is the last bit, 1 the one before it, and so on.");
    }
    return {};
}

QString typedAnswer(const Exercise& exercise, const Bits& answer) {
    return exercise.kind == ExerciseKind::Syndrome ? QString::number(answer.lowestPower())
                                                   : digitsText(answer);
}

Result<Bits, QString> readAnswer(const Exercise& exercise, const QString& typed) {
    const std::size_t length = exercise.answer().size();
    if (exercise.kind == ExerciseKind::Syndrome) {
        bool isNumber = false;
        const std::size_t power = typed.trimmed().remove(QRegularExpression("^[xX]\\^")).toUInt(&isNumber);
        if (!isNumber || power >= length) {
            return Tr::tr("The answer is the power of a bit: a number from 0 to %1.").arg(length - 1);
        }
        Bits error(length);
        error.flipPower(power);
        return error;
    }
    const auto reading = readBits(typed.toStdString(), maxExerciseBits + maxExerciseDegree);
    if (!reading) {
        return describe(reading.failure(), Medium::Window);
    }
    if (reading->spelling == Spelling::Digits) {
        return reading->bits;
    }
    if (exercise.kind == ExerciseKind::Polynomial) {
        return typingRuleOf(exercise);
    }
    return reading->bits.lowest(
        std::max(length, reading->bits.size()));  // a polynomial has no leading zeros to lose
}

QString solutionOf(const Exercise& exercise) {
    const Bits answer = exercise.answer();
    const QString digits = digitsText(answer);
    switch (exercise.kind) {
    case ExerciseKind::Polynomial:
        return Tr::tr("The generator’s bits are %1.").arg(digits);
    case ExerciseKind::Division:
        return Tr::tr("The check bits are %1, so the codeword is %2.")
            .arg(digits, digitsText(concatenate(exercise.word, answer), 24));
    case ExerciseKind::Check:
        return answer.isZero() ? Tr::tr("The remainder is %1, so the word passes as intact.").arg(digits)
                               : Tr::tr("The remainder is %1, not zero, so the word is damaged.").arg(digits);
    case ExerciseKind::Circuit:
        return Tr::
            tr("Each term below the highest has a gate, which makes the circuit %1 (R: flip-flop, X: gate).")
                .arg(qString(patternOf(buildSerialCircuit(exercise.generator, SerialForm::Divider))));
    case ExerciseKind::Register:
        return nextClockOf(exercise).quotientBit
                   ? Tr::tr("A 1 leaves, so the gates flip the bits that pass them: the register becomes %1.")
                         .arg(digits)
                   : Tr::tr("A 0 leaves, so the bits only shift: the register becomes %1.").arg(digits);
    case ExerciseKind::Syndrome:
        return Tr::tr("%1 leaves the remainder %2, so the bad bit is the one at power %3.")
            .arg(qString(writeTerm(answer.lowestPower())), syndromeText(exercise),
                 typedAnswer(exercise, answer));
    }
    return {};
}

QString describe(ExerciseFault fault) {
    switch (fault) {
    case ExerciseFault::DegreeTooHigh:
        return Tr::tr("An exercise takes a generator of degree at most %1.").arg(maxExerciseDegree);
    case ExerciseFault::WordTooLong:
        return Tr::tr("An exercise takes at most %n bit(s).", nullptr, howMany(maxExerciseBits));
    case ExerciseFault::NoSyndromeOfItsOwn:
        return Tr::tr(
            "In a word this long, no bit has a syndrome of its own. Shorten it, or choose a generator "
            "with a longer period.");
    case ExerciseFault::NotOneError:
        return Tr::tr(
            "This word’s syndrome does not point to one bit. Clear the errors, or flip just one in a shorter "
            "word.");
    }
    return {};
}

QString describe(const Shortage& shortage) {
    return Tr::tr(
               "At this level, “%1” has only %n different exercise(s). Ask for fewer, add other kinds, or "
               "raise the level.",
               nullptr, howMany(shortage.available))
        .arg(nameOf(shortage.kind));
}

QString describeBadCode(const QString& typed) {
    return Tr::tr(
               "“%1” is not an exercise’s code. A code looks like D2-04821: one of the letters P, D, W, C, R "
               "and S, a level from 1 to 3, and up to five digits.")
        .arg(typed.left(20));
}

}  // namespace crclab
