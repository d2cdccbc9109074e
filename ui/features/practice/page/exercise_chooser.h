#pragma once

#include <QFrame>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QToolButton>

#include <utility>
#include <vector>

#include "core/practice/progress.h"
#include "ui/features/practice/model/attempt_store.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/features/practice/page/topic_list.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/sentence_label.h"

namespace crclab {

/// The kinds of exercise with their scores, the level, and the code. A choice is an edit of the lesson.
class ExerciseChooser : public QFrame {
    Q_OBJECT

public:
    ExerciseChooser(Lesson& lesson, AttemptStore& attempts, const PracticeProgress& progress);

    void refresh();
    /// Picks another exercise of the same kind and level.
    void pickAnother();
    /// Picks what the student should practise next: the weakest kind, and an exercise on which the usual
    /// mistake would show.
    void pickNext();

signals:
    /// A choice is complete, so the focus can return to the exercise.
    void chosen();
    /// The user chose the exercise that is already open.
    void againWanted();
    void progressWanted();
    /// Says why pickNext() chose the exercise that has just opened.
    void explained(const QString& sentence);
    void worksheetWanted();

private:
    void fillKindMenu();
    void showAdvice();
    void chooseKind(ExerciseKind kind);
    QLayout* makeLevels();
    void readCode();
    /// Opens the most recent exercise of this kind and level, or else a new one.
    void resumeOrPick(PracticeSetup setup);
    void choose(PracticeSetup setup, bool another);

    Lesson& lesson_;
    AttemptStore& attempts_;
    const PracticeProgress& progress_;
    TopicList* kinds_;
    MenuButton* kindMenu_;  // replaces the kind buttons in a short window
    ChipGroup* levels_;
    QLabel* adviceTitle_;
    SentenceLabel* advice_;
    QToolButton* practiseWeakest_;
    QLineEdit* code_;
    QToolButton* more_;  // in a narrow window, unfolds the level and the code
    QToolButton* own_;
};

}  // namespace crclab
