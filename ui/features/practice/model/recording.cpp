#include "ui/features/practice/model/recording.h"

#include <QDateTime>

namespace crclab {

bool recordMove(PracticeProgress& progress, const Attempt& before, const Attempt& after) {
    const bool failed = after.wrongEntries() > before.wrongEntries();
    if (before.isOver() || after.isRepeat() ||
        !(failed || after.isOver() || before.isUnaided() != after.isUnaided())) {
        return false;
    }
    AttemptRecord record =
        progress.recordFor(after.exercise(), static_cast<std::uint64_t>(QDateTime::currentMSecsSinceEpoch()));
    record.wrongEntries += failed ? 1 : 0;
    if (failed && !after.mistakes().empty() && record.mistakes.size() < AttemptRecord::maxMistakes) {
        record.mistakes.push_back(after.mistakes().front());
    }
    if (after.outcome() == Attempt::Outcome::Solved) {
        record.result = after.isUnaided() ? AttemptResult::Unaided : AttemptResult::Solved;
        ++progress[after.kind()].solved;
        progress[after.kind()].unaided += after.isUnaided() ? 1 : 0;
    } else if (after.isOver()) {
        record.result = AttemptResult::Shown;
    }
    progress.keep(record);
    return true;
}

}  // namespace crclab
