#pragma once

#include <QObject>

#include <optional>
#include <vector>

#include "ui/features/practice/model/attempt.h"

namespace crclab {

/// What a student has begun and finished, so that leaving an exercise, or the program, loses no work.
class Shelf : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t mostAttempts = 64;
    static constexpr std::size_t mostFinished = 2000;

    /// Each list has its oldest first, which is forgotten when there are too many.
    struct Contents {
        std::vector<Attempt> attempts{};
        std::vector<Exercise> finished{};      ///< solved, or shown to the end
        std::vector<ExerciseCode> lastOpen{};  ///< one for each kind and level that has been opened
    };

    const Contents& contents() const { return contents_; }
    void setContents(Contents contents);

    /// In place of any earlier attempt at its exercise.
    void keep(const Attempt& attempt);
    /// The attempt that was kept, or else a clean sheet, which is a repeat if the exercise was once finished.
    Attempt attemptAt(const Exercise& exercise, const ViewOptions& view) const;
    bool hasFinished(const Exercise& exercise) const;
    void forgetFinished();
    /// Finished, and not begun again.
    bool isDoneWith(const Exercise& exercise) const;

    void noteOpen(const ExerciseCode& code);
    std::optional<ExerciseCode> lastOpen(ExerciseKind kind, int level) const;
    /// A random one of the same kind and level that is not `shown`, nor, while the level has others, one that
    /// is finished or gives its answer away.
    ExerciseCode drawAnother(ExerciseCode code, const Exercise& shown) const;

signals:
    void changed();

private:
    Contents contents_;
};

}  // namespace crclab
