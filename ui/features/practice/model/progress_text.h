#pragma once

#include <QString>

#include "core/practice/progress.h"

namespace crclab {

QString nameOf(Topic topic);
/// A few characters on a kind's latest attempts, such as "2 of 3". A tick shows that it is mastered.
QString briefOn(const PracticeProgress& progress, ExerciseKind kind);
/// A sentence on how many of the attempts needed no help.
QString describe(const AttemptTally& tally);
/// A sentence on the usual mistake, or on the wrong entries if none has a known cause; empty if there were
/// none.
QString describeMistakes(const AttemptTally& tally);
/// A sentence on how near the student is to mastering the kinds that most courses set.
QString describeReadiness(const PracticeProgress& progress);
QString masteringRule();

}  // namespace crclab
