#pragma once

#include <QFrame>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QToolButton>

#include <utility>
#include <vector>

#include "ui/features/practice/model/practice_setup.h"
#include "ui/features/practice/model/progress.h"
#include "ui/features/practice/model/shelf.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {

/// The kinds of exercise with their scores, the level, and the code. A choice is an edit of the lesson.
class ExerciseChooser : public QFrame {
    Q_OBJECT

public:
    ExerciseChooser(Lesson& lesson, Shelf& shelf);

    void refresh(const PracticeProgress& progress);
    /// Another of the same kind and level.
    void drawAnother();

signals:
    /// A choice is complete, and the keyboard can go back to the exercise.
    void chosen();
    /// The exercise that is open was chosen.
    void againWanted();
    void resetWanted();
    void worksheetWanted();

private:
    QWidget* makeKinds();
    void chooseKind(ExerciseKind kind);
    QLayout* makeLevels();
    void readCode();
    /// To the exercise of this kind and level that was last open, or else to a new one.
    void goBackTo(PracticeSetup setup);
    void choose(PracticeSetup setup, bool another);

    Lesson& lesson_;
    Shelf& shelf_;
    ChipGroup* kinds_;
    MenuButton* kindMenu_;  // in their place, in a low window
    ChipGroup* levels_;
    std::vector<QLabel*> scores_;

    QLabel* legend_;
    QLineEdit* code_;
    QToolButton* own_;
    QToolButton* reset_;
};

}  // namespace crclab
