#pragma once

#include <QButtonGroup>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <vector>

#include "ui/lesson/lesson.h"
#include "ui/practice/progress.h"

namespace crclab {

/// The kinds of exercise with their scores, the level, and the code. A choice is an edit of the lesson.
class ExerciseChooser : public QFrame {
    Q_OBJECT

public:
    explicit ExerciseChooser(Lesson& lesson);

    void refresh(const PracticeProgress& progress);
    /// Another of the same kind and level.
    void drawAnother();

signals:
    /// A choice is complete, and the keyboard can go back to the exercise.
    void chosen();
    void resetWanted();
    void worksheetWanted();

private:
    QLayout* makeKinds();
    QLayout* makeLevels();
    void readCode();
    void choose(PracticeSetup setup, bool another);

    Lesson& lesson_;
    QButtonGroup* kinds_;
    QButtonGroup* levels_;
    std::vector<QLabel*> scores_;
    QLineEdit* code_;
    QToolButton* own_;
    QToolButton* reset_;
};

}  // namespace crclab
