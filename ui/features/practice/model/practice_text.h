#pragma once

#include <QStringList>

#include <optional>

#include "core/practice/generate.h"
#include "core/practice/slips.h"
#include "ui/features/practice/model/exercise_wording.h"

/// A longer word is shortened where it stands in a sentence.
inline constexpr std::size_t longestShownWord = 24;

/// Exercises in words, for the window, the terminal and worksheets alike.
namespace crclab {

QString nameOf(ExerciseKind kind);
QString nameOfLevel(int level);
QString nameOf(HandSlip slip);

/// What to do, in one sentence that needs no picture.
QString taskOf(const Exercise& exercise, BitOrder order);
/// The values to do it with, a line each.
QStringList givensOf(const Exercise& exercise, BitOrder order, std::size_t maxDigits = SIZE_MAX);
/// How the answer is typed where there is nothing to click.
QString typingRuleOf(const Exercise& exercise, BitOrder order);
/// A matrix that is given row after row, with spaces between the rows.
QString rowsText(const Bits& rows, std::size_t length, BitOrder order);
/// Of a wrong matrix, the topmost as it is written, counted from the highest power.
std::size_t firstWrongRow(const Exercise& exercise, const Bits& given, BitOrder order);
/// P of an exercise's generator matrix, row after row.
Bits constantsOf(const Exercise& exercise);
/// An answer in that form.
QString typedAnswer(const Exercise& exercise, const Bits& answer, BitOrder order);
/// Reads an answer in that form, or as a polynomial, or says what is wrong with it.
Result<Bits, QString> readAnswer(const Exercise& exercise, const QString& typed, BitOrder order);
/// The answer with its reason.
QString solutionOf(const Exercise& exercise, BitOrder order);
/// How to avoid the slip in this exercise.
QString adviceOn(HandSlip slip, const Exercise& exercise, BitOrder order);

/// Says that an answer has another number of bits than the right one; leading zeros in excess do no harm.
std::optional<QString> lengthRemark(const Exercise& exercise, const Bits& given);
/// For a wrong answer that is as long as the right one.
QString firstWrongBitRemark(const Exercise& exercise, const Bits& given, BitOrder order);
/// How to go about writing the generator's bits.
QString powersHint();
/// How many bits the generator has.
QString placesHint(const Exercise& exercise);

QString describe(ExerciseFault fault);
QString describe(const Shortage& shortage);
QString describeBadCode(const QString& typed);

}  // namespace crclab
