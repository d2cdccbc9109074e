#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/practice/mistakes.h"

namespace crclab {

/// The groups in which the kinds of exercise are listed. Few courses set those of the last.
enum class Topic { Dividing, Circuits, Errors, Further };

inline constexpr std::array topics{Topic::Dividing, Topic::Circuits, Topic::Errors, Topic::Further};

/// The easiest kind comes first.
std::vector<ExerciseKind> kindsOf(Topic topic);
Topic topicOf(ExerciseKind kind);

struct Score {
    int solved = 0;
    int unaided = 0;  ///< of those solved: with no mistake, no hint and nothing shown

    bool operator==(const Score&) const = default;
};

enum class AttemptResult {
    Unaided,
    Solved,  ///< after a mistake or with help
    Shown,   ///< the program gave the answer
    Open,    ///< not finished, and already past a mistake or some help
};

/// How one exercise went.
struct AttemptRecord {
    static constexpr std::size_t maxMistakes = 50;

    ExerciseKind kind = ExerciseKind::Division;
    std::uint64_t time = 0;      ///< orders the records, and tells them apart
    std::uint32_t exercise = 0;  ///< a hash, by which an open record is found again
    AttemptResult result = AttemptResult::Open;
    std::size_t wrongEntries = 0;
    std::vector<HandMistake> mistakes{};  ///< one for each wrong entry whose cause was recognised

    bool operator==(const AttemptRecord&) const = default;
};

/// A summary of some attempts.
struct AttemptTally {
    std::size_t attempts = 0;
    std::size_t unaided = 0;
    std::size_t wrongEntries = 0;
    std::optional<HandMistake> usualMistake{};  ///< of two that are as frequent, the later
    std::size_t timesMade = 0;
};

/// What a student has solved, and how the latest attempts went.
struct PracticeProgress {
    /// How many attempts of each kind are kept.
    static constexpr std::size_t recentAttempts = 5;
    /// A kind is mastered when this many of its latest attempts needed no help.
    static constexpr std::size_t masteringRun = 3;

    Score& operator[](ExerciseKind kind) { return scores[static_cast<std::size_t>(kind)]; }
    const Score& operator[](ExerciseKind kind) const { return scores[static_cast<std::size_t>(kind)]; }

    /// The exercise's open record, or else a new one, which is later than all others and not before `time`.
    AttemptRecord recordFor(const Exercise& exercise, std::uint64_t time) const;
    /// Adds the record or replaces its earlier state, and drops what is no longer recent.
    void keep(const AttemptRecord& record);
    /// Makes the changes here that lead from `before` to `after`. Scores change by their difference.
    void takeChanges(const PracticeProgress& before, const PracticeProgress& after);

    std::vector<AttemptRecord> recordsOf(ExerciseKind kind) const;
    AttemptTally tallyOf(const std::vector<ExerciseKind>& kinds) const;
    bool hasMastered(ExerciseKind kind) const;
    /// The kind that has gone worst in the topic that has gone worst. Only kinds that needed help in their
    /// last masteringRun attempts count.
    std::optional<ExerciseKind> weakest() const;
    /// The weakest kind; else `current` until it is mastered; else the first that is not, or the one longest
    /// unused.
    ExerciseKind nextAfter(ExerciseKind current) const;

    bool operator==(const PracticeProgress&) const = default;

    std::array<Score, exerciseKinds.size()> scores{};
    std::vector<AttemptRecord> records{};  ///< oldest first
};

}  // namespace crclab
