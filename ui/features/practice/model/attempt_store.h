#pragma once

#include <QObject>

#include <optional>
#include <vector>

#include "ui/features/practice/model/attempt.h"

namespace crclab {

/// What a student has begun and finished, so that leaving an exercise, or the program, loses no work.
class AttemptStore : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t maxAttempts = 64;
    static constexpr std::size_t maxFinished = 2000;

    /// Each list is oldest first, and its oldest entry is dropped when it is full.
    struct Contents {
        std::vector<Attempt> attempts{};
        std::vector<Exercise> finished{};      ///< solved, or shown to the end
        std::vector<ExerciseCode> lastOpen{};  ///< one for each kind and level that has been opened
    };

    const Contents& contents() const { return contents_; }
    void setContents(Contents contents);

    /// Makes the changes here that lead from `before` to `after`, and leaves all other entries.
    void takeChanges(const Contents& before, const Contents& after);

    /// Stores an attempt, replacing any earlier attempt at the same exercise.
    void keep(const Attempt& attempt);
    /// The stored attempt, or else a new one, which is a repeat if the exercise was finished before.
    Attempt attemptAt(const Exercise& exercise, const ViewOptions& view) const;
    bool hasFinished(const Exercise& exercise) const;
    void forgetFinished();
    /// Whether the exercise is finished and has not been started again.
    bool isDoneWith(const Exercise& exercise) const;

    void setLastOpen(const ExerciseCode& code);
    std::optional<ExerciseCode> lastOpen(ExerciseKind kind, int level) const;
    /// A random exercise of the same kind and level, other than `shown`. Finished exercises, and those that
    /// give their answer away, are avoided while the level has others.
    /// If it can be, the exercise is one on which `mistake` would show.
    ExerciseCode pickAnother(ExerciseCode code, const Exercise& shown,
                             std::optional<HandMistake> mistake = {}) const;

signals:
    void changed();

private:
    Contents contents_;
};

}  // namespace crclab
