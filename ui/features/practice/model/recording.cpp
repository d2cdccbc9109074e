#include "ui/features/practice/model/recording.h"

#include <QDateTime>

namespace crclab {

namespace {

/// The cause of the entry that has just been rejected, if it can be told.
std::optional<HandMistake> causeOfFailure(const Attempt& attempt) {
    if (!attempt.mistakes().empty()) {
        return attempt.mistakes().front();
    }
    if (attempt.outcome() == Attempt::Outcome::VerdictWrong) {
        return HandMistake::MisreadRemainder;
    }
    if (attempt.outcome() != Attempt::Outcome::LineWrong) {
        return std::nullopt;
    }
    const Working& working = *attempt.working();
    const Bits& line = attempt.draft();
    if (working.line() == Working::Line::Subtrahend &&
        (line.isZero() || line == attempt.exercise().generator.bits())) {
        return HandMistake::MisreadLeadingBit;
    }
    const WrongDigit wrong = working.firstWrongDigit(line);
    const bool isInXor =
        working.line() == Working::Line::Difference && wrong.kind == WrongDigit::Kind::Wrong &&
        working.firstColumn(line) + wrong.index <= working.row() + attempt.exercise().degree();
    return isInXor ? std::optional(HandMistake::WrongXor) : std::nullopt;
}

}  // namespace

bool recordMove(PracticeProgress& progress, const Attempt& before, const Attempt& after) {
    const bool failed = after.wrongEntries() > before.wrongEntries();
    const bool tells = failed || after.isOver() || before.isUnaided() != after.isUnaided();
    if (before.isOver() || after.isRepeat() || !tells) {
        return false;
    }
    AttemptRecord record =
        progress.recordFor(after.exercise(), static_cast<std::uint64_t>(QDateTime::currentMSecsSinceEpoch()));
    record.wrongEntries += failed ? 1 : 0;
    if (const auto cause = failed ? causeOfFailure(after) : std::nullopt;
        cause && record.mistakes.size() < AttemptRecord::maxMistakes) {
        record.mistakes.push_back(*cause);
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
