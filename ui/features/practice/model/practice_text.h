#pragma once

#include <QStringList>

#include <optional>

#include "core/practice/generate.h"
#include "core/practice/mistakes.h"
#include "ui/features/practice/model/exercise_wording.h"

/// A longer word is abbreviated when it is quoted in a sentence.
inline constexpr std::size_t maxShownWordBits = 24;

/// Texts about exercises, shared by the window, the terminal and worksheets.
namespace crclab {

QString nameOf(ExerciseKind kind);
QString nameOfLevel(int level);
QString nameOf(HandMistake mistake);

/// What to do, in one sentence that needs no picture.
QString taskOf(const Exercise& exercise, BitOrder order);
/// The exercise's given values, one per line.
QStringList givensOf(const Exercise& exercise, BitOrder order, std::size_t maxDigits = SIZE_MAX);
/// How the answer is typed where there is nothing to click.
QString typingRuleOf(const Exercise& exercise, BitOrder order);
/// A matrix stored row after row, as digits with a space between the rows.
QString rowsText(const Bits& rows, std::size_t length, BitOrder order);
/// The topmost displayed row in which `given` is wrong, as an index counted from the highest power.
std::size_t firstWrongRow(const Exercise& exercise, const Bits& given, BitOrder order);
/// The submatrix P of an exercise's generator matrix, row after row.
Bits constantsOf(const Exercise& exercise);
/// An answer written in the form that typingRuleOf asks for.
QString typedAnswer(const Exercise& exercise, const Bits& answer, BitOrder order);
/// Reads an answer in the form that typingRuleOf asks for, or as a polynomial; or returns the error.
Result<Bits, QString> readAnswer(const Exercise& exercise, const QString& typed, BitOrder order);
/// The answer with its reason.
QString solutionOf(const Exercise& exercise, BitOrder order);
/// How to avoid the mistake in this exercise.
QString adviceOn(HandMistake mistake, const Exercise& exercise, BitOrder order);

/// A remark if the answer has the wrong number of bits, otherwise unset. Extra leading zeros are allowed.
std::optional<QString> lengthRemark(const Exercise& exercise, const Bits& given);
/// Names the first wrong bit of an answer that has the right length.
QString firstWrongBitRemark(const Exercise& exercise, const Bits& given, BitOrder order);
/// A hint on how to write the generator as bits.
QString powersHint();
/// A hint on how many bits the generator has.
QString placesHint(const Exercise& exercise);

QString describe(ExerciseError fault);
QString describe(const Shortage& shortage);
QString describeBadCode(const QString& typed);

}  // namespace crclab
