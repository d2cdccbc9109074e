#include "core/practice/progress.h"

#include <algorithm>
#include <string>
#include <tuple>

namespace crclab {
namespace {

/// FNV-1a, which is the same on every machine.
std::uint32_t hashOf(const Exercise& exercise) {
    constexpr std::uint32_t basis = 2'166'136'261;
    constexpr std::uint32_t prime = 16'777'619;
    std::uint32_t hash = basis;
    for (const char character : exercise.generator.bits().digits() + '/' + exercise.word.digits() + '/' +
                                    std::to_string(exercise.clock)) {
        hash = (hash ^ static_cast<std::uint32_t>(character)) * prime;
    }
    return hash;
}

bool isSameAttempt(const AttemptRecord& one, const AttemptRecord& other) {
    return one.kind == other.kind && one.time == other.time;
}

/// How many of the latest attempts in a row needed no help.
std::size_t unaidedRun(const std::vector<AttemptRecord>& records) {
    std::size_t run = 0;
    for (const AttemptRecord& record : records) {
        run = record.result == AttemptResult::Unaided ? run + 1 : 0;
    }
    return run;
}

/// Orders tallies by the share of attempts that needed help, and then by how much went wrong.
std::tuple<double, std::size_t, std::size_t> weaknessOf(const AttemptTally& tally) {
    const std::size_t aided = tally.attempts - tally.unaided;
    return {static_cast<double>(aided) / static_cast<double>(tally.attempts), aided, tally.wrongEntries};
}

}  // namespace

std::vector<ExerciseKind> kindsOf(Topic topic) {
    using enum ExerciseKind;
    switch (topic) {
    case Topic::Dividing:
        return {Polynomial, Division, Check};
    case Topic::Circuits:
        return {Circuit, Taps, Register};
    case Topic::Errors:
        return {Detection, Syndrome};
    case Topic::Further:
        break;
    }
    return {LookUp, Matrix};
}

Topic topicOf(ExerciseKind kind) {
    const auto found = std::ranges::find_if(
        topics, [kind](Topic topic) { return std::ranges::count(kindsOf(topic), kind) > 0; });
    return found != topics.end() ? *found : Topic::Further;
}

AttemptRecord PracticeProgress::recordFor(const Exercise& exercise, std::uint64_t time) const {
    const std::uint32_t hash = hashOf(exercise);
    for (const AttemptRecord& record : records) {
        if (record.kind == exercise.kind && record.exercise == hash && record.result == AttemptResult::Open) {
            return record;
        }
    }
    return {exercise.kind, records.empty() ? time : std::max(time, records.back().time + 1), hash};
}

void PracticeProgress::keep(const AttemptRecord& record) {
    std::erase_if(records, [&record](const AttemptRecord& kept) { return isSameAttempt(kept, record); });
    records.insert(std::ranges::upper_bound(records, record.time, {}, &AttemptRecord::time), record);
    if (recordsOf(record.kind).size() > recentAttempts) {
        records.erase(std::ranges::find(records, record.kind, &AttemptRecord::kind));
    }
}

void PracticeProgress::takeChanges(const PracticeProgress& before, const PracticeProgress& after) {
    for (const ExerciseKind kind : exerciseKinds) {
        Score& score = (*this)[kind];
        score.solved = std::max(score.solved + after[kind].solved - before[kind].solved, 0);
        score.unaided =
            std::clamp(score.unaided + after[kind].unaided - before[kind].unaided, 0, score.solved);
    }
    for (const AttemptRecord& earlier : before.records) {
        if (std::ranges::count(after.records, earlier) == 0) {
            std::erase_if(records,
                          [&earlier](const AttemptRecord& kept) { return isSameAttempt(kept, earlier); });
        }
    }
    for (const AttemptRecord& later : after.records) {
        if (std::ranges::count(before.records, later) == 0) {
            keep(later);
        }
    }
}

std::vector<AttemptRecord> PracticeProgress::recordsOf(ExerciseKind kind) const {
    std::vector<AttemptRecord> own = records;
    std::erase_if(own, [kind](const AttemptRecord& record) { return record.kind != kind; });
    return own;
}

AttemptTally PracticeProgress::tallyOf(const std::vector<ExerciseKind>& kinds) const {
    AttemptTally tally;
    std::array<std::size_t, handMistakes.size()> counts{};
    for (const AttemptRecord& record : records) {
        if (std::ranges::count(kinds, record.kind) == 0) {
            continue;
        }
        ++tally.attempts;
        tally.unaided += record.result == AttemptResult::Unaided ? 1 : 0;
        tally.wrongEntries += record.wrongEntries;
        for (const HandMistake mistake : record.mistakes) {
            if (const std::size_t count = ++counts[static_cast<std::size_t>(mistake)];
                count >= tally.timesMade) {
                tally.usualMistake = mistake;
                tally.timesMade = count;
            }
        }
    }
    return tally;
}

bool PracticeProgress::hasMastered(ExerciseKind kind) const {
    return unaidedRun(recordsOf(kind)) >= masteringRun;
}

std::optional<ExerciseKind> PracticeProgress::weakest() const {
    std::vector<ExerciseKind> weak;
    for (const ExerciseKind kind : exerciseKinds) {
        if (const std::vector<AttemptRecord> own = recordsOf(kind);
            unaidedRun(own) < std::min(masteringRun, own.size())) {
            weak.push_back(kind);
        }
    }
    if (weak.empty()) {
        return std::nullopt;
    }
    return std::ranges::max(weak, {}, [this](ExerciseKind kind) {
        return std::pair(weaknessOf(tallyOf(kindsOf(topicOf(kind)))), weaknessOf(tallyOf({kind})));
    });
}

ExerciseKind PracticeProgress::nextAfter(ExerciseKind current) const {
    if (const std::optional<ExerciseKind> weak = weakest()) {
        return *weak;
    }
    if (!hasMastered(current)) {
        return current;
    }
    std::vector<ExerciseKind> usual;
    for (const Topic topic : {Topic::Dividing, Topic::Circuits, Topic::Errors}) {
        std::ranges::copy(kindsOf(topic), std::back_inserter(usual));
    }
    return std::ranges::min(
        usual, {}, [this](ExerciseKind kind) { return hasMastered(kind) ? recordsOf(kind).back().time : 0; });
}

}  // namespace crclab
