#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QToolButton>

#include "ui/features/practice/model/attempt.h"
#include "ui/features/practice/page/answer_view.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {

/// An exercise's task and figure, with the field or buttons for the final answer.
class ExerciseCard : public QFrame {
    Q_OBJECT

public:
    /// `remark` goes directly under the work, and `buttons` at the foot of the card.
    ExerciseCard(Lesson& lesson, QWidget* remark, QWidget* buttons);

    void present(const Attempt& attempt, BitOrder order);
    /// Clears the task, hides the answer controls and dims the last picture.
    void showNoExercise();
    void clearAnswer() { answer_->clear(); }
    void selectAnswer() { answer_->selectAll(); }
    void focusVerdict() { intact_->setFocus(Qt::TabFocusReason); }
    AnswerView* view() const { return view_; }
    /// The widget that should have the keyboard focus.
    QWidget* focusTarget() const { return focusTarget_; }

signals:
    void answered(const QString& typed);
    void judged(bool intact);
    void reasonChosen(crclab::DetectionReason reason);

private:
    QWidget* makeAnswerRow();
    QWidget* makeReasons();
    /// In pixels; more than `usualHeight` if the figure wraps into rows.
    int heightForPicture(double usualHeight) const;
    void arrange();

    QLabel* task_;
    QLabel* givens_;
    MenuButton* paperMenu_;
    AnswerView* view_;
    QLabel* answerLabel_;
    QLineEdit* answer_;
    QToolButton* check_;
    QToolButton* intact_;
    QToolButton* damaged_;
    QWidget* focusTarget_;
    QWidget* answerRow_ = nullptr;
    QWidget* reasons_ = nullptr;
    QBoxLayout* column_ = nullptr;
    bool writing_ = false;
    std::optional<double> pictureHeight_;  // unset for a division, which grows row by row
};

}  // namespace crclab
