#include "core/practice/progress.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "core/practice/detection.h"
#include "core/practice/generate.h"
#include "tests/support/student.h"

namespace crclab {
namespace {

void addAttempt(PracticeProgress& progress, ExerciseKind kind, AttemptResult result,
                const std::vector<HandMistake>& mistakes = {}) {
    AttemptRecord record =
        progress.recordFor(exerciseOf({kind, 3, static_cast<std::uint32_t>(progress.records.size())}), 1);
    record.result = result;
    record.wrongEntries = mistakes.size();
    record.mistakes = mistakes;
    progress.keep(record);
}

TEST(PracticeProgress, EachKindIsInOneTopic) {
    for (const ExerciseKind kind : exerciseKinds) {
        EXPECT_EQ(std::ranges::count(kindsOf(topicOf(kind)), kind), 1);
    }
}

TEST(PracticeProgress, TheWeakestKindIsInTheWeakestTopicUntilItIsMastered) {
    using enum ExerciseKind;
    PracticeProgress progress;
    EXPECT_EQ(progress.nextAfter(Taps), Taps);
    addAttempt(progress, Polynomial, AttemptResult::Unaided);
    addAttempt(progress, Division, AttemptResult::Solved, {HandMistake::Borrowed});
    addAttempt(progress, Register, AttemptResult::Shown,
               {HandMistake::Reversed, HandMistake::IgnoredFeedback, HandMistake::Reversed});
    EXPECT_EQ(progress.nextAfter(Taps), Register);  // 0 of 1 in its topic, against 1 of 2
    EXPECT_EQ(progress.tallyOf(kindsOf(Topic::Circuits)).usualMistake, HandMistake::Reversed);

    for (int round = 0; round < 3; ++round) {
        addAttempt(progress, Register, AttemptResult::Unaided);
    }
    EXPECT_TRUE(progress.hasMastered(Register));
    EXPECT_EQ(progress.nextAfter(Register), Division);
    for (int round = 0; round < 5; ++round) {
        addAttempt(progress, Division, AttemptResult::Unaided);
    }
    EXPECT_EQ(progress.tallyOf({Division}).attempts, 5);
    EXPECT_EQ(progress.tallyOf({Division}).usualMistake, std::nullopt);
    EXPECT_EQ(progress.nextAfter(Division), Polynomial);
}

TEST(PracticeProgress, ChangesFromTwoWindowsAreMerged) {
    PracticeProgress before;
    addAttempt(before, ExerciseKind::Division, AttemptResult::Open);
    PracticeProgress one = before;
    PracticeProgress other = before;
    one.records[0].result = AttemptResult::Solved;
    addAttempt(other, ExerciseKind::Check, AttemptResult::Unaided);
    PracticeProgress merged = before;
    merged.takeChanges(before, one);
    merged.takeChanges(before, other);
    EXPECT_EQ(merged.records, (std::vector{one.records[0], other.records[1]}));
    merged.takeChanges(one, {});
    EXPECT_EQ(merged.records, std::vector{other.records[1]});
}

/// The right reasons, in the order of DetectionReason, from the textbook's rules on strings.
std::vector<bool> rightReasons(const std::string& error, const std::string& generator) {
    const auto flips = std::ranges::count(error, '1');
    const std::size_t span = error.rfind('1') - error.find('1') + 1;
    std::size_t period = 1;
    while (!reference::divides(
        generator, std::string(generator.size(), '0') + '1' + std::string(period - 1, '0') + '1')) {
        ++period;
    }
    std::vector right{flips == 1, flips % 2 == 1 && reference::divides("11", generator),
                      span < generator.size(), flips == 2 && span - 1 < period};
    const bool missed = reference::divides(generator, error);
    right.push_back(!missed && std::ranges::count(right, true) == 0);
    right.push_back(missed);
    return right;
}

TEST(DetectionExercises, EveryTrueReasonAndNoOtherIsAccepted) {
    reference::Random random(31);
    std::map<DetectionReason, int> seen;
    for (int round = 0; round < 600; ++round) {
        const Exercise exercise = exerciseOf(reference::anyCode(random, ExerciseKind::Detection));
        const std::vector<bool> right =
            rightReasons(exercise.word.digits(), exercise.generator.bits().digits());
        for (const DetectionReason reason : detectionReasons) {
            const bool expected = right[static_cast<std::size_t>(reason)];
            EXPECT_EQ(markReason(exercise, reason).right, expected)
                << exercise.word.digits() << ' ' << exercise.generator.bits().digits();
            seen[reason] += expected ? 1 : 0;
        }
    }
    for (const DetectionReason reason : detectionReasons) {
        EXPECT_GE(seen[reason], reason == DetectionReason::SingleBit ? 0 : 30);
    }
}

}  // namespace
}  // namespace crclab
