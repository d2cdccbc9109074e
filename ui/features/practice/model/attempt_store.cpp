#include "ui/features/practice/model/attempt_store.h"

#include <QRandomGenerator>

#include <algorithm>
#include <functional>
#include <utility>

#include "core/practice/exercise_rules.h"
#include "core/practice/generate.h"

namespace crclab {

namespace {

template <typename T>
void appendBounded(std::vector<T>& list, const T& value, std::size_t maxSize) {
    if (list.size() >= maxSize) {
        list.erase(list.begin());
    }
    list.push_back(value);
}

/// Applies the difference between two lists to a third. `keyOf` tells which entries replace each other.
template <typename T, typename Key, typename IsSame>
void takeListChanges(std::vector<T>& list, const std::vector<T>& before, const std::vector<T>& after,
                     std::size_t maxSize, Key keyOf, IsSame isSame) {
    const auto find = [&keyOf](const std::vector<T>& all, const T& entry) {
        return std::ranges::find(all, std::invoke(keyOf, entry), keyOf);
    };
    std::erase_if(list, [&](const T& entry) {
        return find(before, entry) != before.end() && find(after, entry) == after.end();
    });
    for (const T& entry : after) {
        if (const auto earlier = find(before, entry); earlier != before.end() && isSame(*earlier, entry)) {
            continue;
        }
        if (const auto replaced = find(list, entry); replaced != list.end()) {
            list.erase(replaced);
        }
        appendBounded(list, entry, maxSize);
    }
}

}  // namespace

void AttemptStore::takeChanges(const Contents& before, const Contents& after) {
    takeListChanges(contents_.attempts, before.attempts, after.attempts, maxAttempts, &Attempt::exercise,
                    [](const Attempt& one, const Attempt& other) {
                        return one.isOver() == other.isOver() && one.state() == other.state();
                    });
    takeListChanges(contents_.finished, before.finished, after.finished, maxFinished, std::identity(),
                    std::equal_to());
    takeListChanges(
        contents_.lastOpen, before.lastOpen, after.lastOpen, exerciseKinds.size() * exerciseLevels,
        [](const ExerciseCode& code) { return std::pair(code.kind, code.level); }, std::equal_to());
    emit changed();
}

void AttemptStore::setContents(Contents contents) {
    contents_ = std::move(contents);
    emit changed();
}

void AttemptStore::keep(const Attempt& attempt) {
    std::erase_if(contents_.attempts,
                  [&attempt](const Attempt& earlier) { return earlier.exercise() == attempt.exercise(); });
    if (attempt.isStarted()) {
        appendBounded(contents_.attempts, attempt, maxAttempts);
    }
    if (attempt.isOver() && !hasFinished(attempt.exercise())) {
        appendBounded(contents_.finished, attempt.exercise(), maxFinished);
    }
    emit changed();
}

Attempt AttemptStore::attemptAt(const Exercise& exercise, const ViewOptions& view) const {
    const auto kept = std::ranges::find(contents_.attempts, exercise, &Attempt::exercise);
    if (kept != contents_.attempts.end()) {
        return *kept;
    }
    Attempt attempt(exercise, view);
    if (hasFinished(exercise)) {
        attempt.repeat(view);
    }
    return attempt;
}

bool AttemptStore::hasFinished(const Exercise& exercise) const {
    return std::ranges::find(contents_.finished, exercise) != contents_.finished.end();
}

void AttemptStore::forgetFinished() {
    contents_.finished.clear();
    std::erase_if(contents_.attempts, [](const Attempt& attempt) { return attempt.isOver(); });
    emit changed();
}

bool AttemptStore::isDoneWith(const Exercise& exercise) const {
    const auto kept = std::ranges::find(contents_.attempts, exercise, &Attempt::exercise);
    return hasFinished(exercise) && (kept == contents_.attempts.end() || kept->isOver());
}

void AttemptStore::setLastOpen(const ExerciseCode& code) {
    if (lastOpen(code.kind, code.level) == code) {
        return;
    }
    std::erase_if(contents_.lastOpen, [&code](const ExerciseCode& earlier) {
        return earlier.kind == code.kind && earlier.level == code.level;
    });
    contents_.lastOpen.push_back(code);
    emit changed();
}

std::optional<ExerciseCode> AttemptStore::lastOpen(ExerciseKind kind, int level) const {
    for (const ExerciseCode& code : contents_.lastOpen) {
        if (code.kind == kind && code.level == level) {
            return code;
        }
    }
    return std::nullopt;
}

ExerciseCode AttemptStore::pickAnother(ExerciseCode code, const Exercise& shown,
                                       std::optional<HandMistake> mistake) const {
    constexpr int maxTries = 2000;
    for (int tries = 0;; ++tries) {
        code.number = QRandomGenerator::global()->bounded(ExerciseCode::numbers);
        const Exercise drawn = exerciseOf(code);
        if (mistake && tries < maxTries / 2 && !exposesMistake(drawn, *mistake)) {
            continue;
        }
        if (drawn != shown && (tries >= maxTries || (!hasFinished(drawn) && !revealsAnswer(drawn)))) {
            return code;
        }
    }
}

}  // namespace crclab
