#pragma once

#include <QFrame>
#include <QToolButton>

#include "ui/features/practice/model/coaching.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// The remark on the student's last move, the hints, and the buttons that ask for help.
class CoachCard : public QFrame {
    Q_OBJECT

public:
    CoachCard();

    void present(const Attempt& attempt, BitOrder order);
    /// Shows a problem, such as unreadable input, in place of the remark.
    void showProblem(const Remark& remark);
    /// Shows why there is no exercise, and disables the help buttons.
    void showNoExercise(const QString& reason, const Offer& offer);
    QSize minimumSizeHint() const override { return QFrame::minimumSizeHint().expandedTo({240, 0}); }

signals:
    void hintWanted();
    void showWanted();
    void anotherWanted();

private:
    VerdictBox* remark_;
    SentenceLabel* hints_;
    QToolButton* hint_;
    QToolButton* show_;
    QToolButton* another_;
};

}  // namespace crclab
