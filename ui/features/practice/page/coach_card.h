#pragma once

#include <QFrame>
#include <QToolButton>

#include "ui/features/practice/model/coaching.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// The remark on the student's last move, and the hints.
class CoachCard : public QWidget {
    Q_OBJECT

public:
    CoachCard();

    void present(const Attempt& attempt, BitOrder order);
    /// Explains the step that is being shown, in place of the hints.
    void showStep(const QString& sentence);
    /// Shows a problem, such as unreadable input, in place of the remark.
    void showProblem(const Remark& remark);
    /// Shows why there is no exercise, and disables the help buttons.
    void showNoExercise(const QString& reason, const Offer& offer);
    /// The row of buttons for help and for the next exercise. It stands apart, where no remark moves it.
    QWidget* buttons() const { return buttons_; }

signals:
    void hintWanted();
    void showWanted();
    void anotherWanted();
    void nextWanted();

private:
    VerdictBox* remark_;
    QLabel* hints_;
    QToolButton* hint_;
    QToolButton* show_;
    QToolButton* another_;
    QToolButton* next_;
    QWidget* buttons_;
};

}  // namespace crclab
