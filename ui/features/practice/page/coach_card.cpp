#include "ui/features/practice/page/coach_card.h"

#include "ui/features/practice/model/practice_tr.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

CoachCard::CoachCard()
    : remark_(new VerdictBox(VerdictBox::Form::Tall)),
      hints_(makeParagraph(nullptr, "hints")),
      hint_(makeWideChip("takeHint", [] { return PracticeTr::tr("Hint"); })),
      show_(makeWideChip("showMe", [] { return PracticeTr::tr("Show me"); })),
      another_(makeWideChip("another", [] { return PracticeTr::tr("Another of this kind"); })),
      //: Button: goes on to the exercise that the program recommends
      next_(makeWideChip("nextExercise", [] { return PracticeTr::tr("Next"); })),
      buttons_(widgetWith(makeRow({hint_, show_, another_, next_}, {.spacing = 6}))) {
    hints_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLayout(
        makeColumn({remark_, makeRow({hints_}, {.margins = {13, 0, 8, 0}}), stretchItem()}, {.spacing = 4}));
    hideWhenNarrow(this, {another_});  // the Edit menu has it too
    whenTranslated(this, [this] {
        next_->setToolTip(PracticeTr::tr(
            "Picks your weakest topic, and an exercise on which your usual mistake would show."));
    });
    for (QToolButton* button : {hint_, show_, another_, next_}) {
        button->setMinimumHeight(34);
    }
    connect(next_, &QToolButton::clicked, this, &CoachCard::nextWanted);
    whenScaled(this, [this] {
        hints_->setFont(makeFont(Face::Sans, qRound((isNarrow() ? 14 : 16) * sentenceScale(this))));
    });
    connect(hint_, &QToolButton::clicked, this, &CoachCard::hintWanted);
    connect(show_, &QToolButton::clicked, this, &CoachCard::showWanted);
    connect(another_, &QToolButton::clicked, this, &CoachCard::anotherWanted);
}

void CoachCard::present(const Attempt& attempt, BitOrder order) {
    using enum Attempt::Outcome;
    const Attempt::Outcome outcome = attempt.outcome();
    auto tone = VerdictBox::Tone::Neutral;
    if (attempt.isLineRejected() || outcome == AnswerWrong || outcome == ReasonWrong ||
        outcome == VerdictWrong) {
        tone = VerdictBox::Tone::Caught;
    } else if (outcome == LineRight || outcome == Solved) {
        tone = VerdictBox::Tone::Good;
    }
    const Remark remark = remarkOn(attempt, order);
    remark_->present(tone, remark.title, remark.detail);
    const QStringList hints = hintsFor(attempt, order);
    hints_->setText(hints.join(u'\n'));
    hints_->setVisible(!hints.isEmpty());
    hint_->setEnabled(!attempt.isOver() && attempt.hints() < Attempt::maxHints);
    show_->setEnabled(!attempt.isOver() || attempt.asksAboutClock());
    setStyleProperty(next_, "main", attempt.isOver());
}

void CoachCard::showStep(const QString& sentence) {
    hints_->setText(sentence);
    hints_->show();
}

void CoachCard::showProblem(const Remark& remark) {
    remark_->present(VerdictBox::Tone::Missed, remark.title, remark.detail);
}

void CoachCard::showNoExercise(const QString& reason, const Offer& offer) {
    // An offer means that nothing is wrong with the input: only a setting is in the way.
    remark_->present(offer.take ? VerdictBox::Tone::Neutral : VerdictBox::Tone::Missed,
                     PracticeTr::tr("No exercise yet"), reason, offer);
    setStyleProperty(next_, "main", false);
    hints_->hide();
    hint_->setEnabled(false);
    show_->setEnabled(false);
}

}  // namespace crclab
