#include "ui/features/guided/page/activity_card.h"

#include "ui/features/guided/model/guided_tr.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

ActivityCard::ActivityCard()
    : first_(new BitView("activity")),
      second_(new FigureView("activityBeside")),
      answer_(named<QLineEdit>("activityAnswer")),
      check_(makeChip("activityCheck", [] { return GuidedTr::tr("Check my answer"); })),
      clock_(makeChip("activityClock", [] { return GuidedTr::tr("Next clock"); })) {
    setProperty("role", "card");
    QBoxLayout* figures = makeRow({{first_, 1}, {second_, 1}}, {.spacing = 4});
    controls_ = makeControls();
    setLayout(makeColumn({{figures, 1}, controls_}, {.margins = {6, 6, 6, 8}, .spacing = 4}));
    stackWhenNarrow(this, figures);
    for (FigureView* view : std::initializer_list<FigureView*>{first_, second_}) {
        view->setZoomable(false);
    }
    motion_.setEasingCurve(QEasingCurve::Linear);
    connect(&motion_, &QVariantAnimation::valueChanged, this, [this](const QVariant& position) {
        if (motion_.state() == QAbstractAnimation::Running) {
            showPosition(position.toDouble());
        }
    });
    connect(first_, &FigureView::bitClicked, this, &ActivityCard::flipped);
    connect(first_, &FigureView::pointed, first_, &FigureView::setPointed);
    connect(clock_, &QToolButton::clicked, this, &ActivityCard::clocked);
}

QWidget* ActivityCard::makeControls() {
    constexpr int maxAnswerLength = 64;
    answer_->setProperty("role", "answer");
    answer_->setProperty("ownsEnter", true);
    answer_->setMaxLength(maxAnswerLength);
    for (QToolButton* button : {check_, clock_}) {
        button->setProperty("offer", true);
        button->setMinimumSize(120, 36);
    }
    whenTranslated(this, [this] {
        answer_->setAccessibleName(GuidedTr::tr("Your answer"));
        first_->setAccessibleName(GuidedTr::tr("The figure of this step"));
        second_->setAccessibleName(GuidedTr::tr("The second figure of this step"));
    });
    whenScaled(this, [this] {
        answer_->setFont(makeFont(Face::Mono, qRound(22 * windowScale(this))));
        answer_->setMaximumWidth(qRound(200 * windowScale(this)));
    });
    const auto submit = [this] {
        if (!answer_->text().trimmed().isEmpty()) {
            emit answered(answer_->text());
        }
    };
    connect(answer_, &QLineEdit::returnPressed, this, submit);
    connect(check_, &QToolButton::clicked, this, submit);
    return widgetWith(makeRow({stretchItem(1), {answer_, 3}, check_, clock_, stretchItem(1)}));
}

void ActivityCard::present(const Activity& activity, const ViewOptions& view, bool animated) {
    using Input = Activity::Input;
    const std::vector<FigureMaker> figures = activity.figures(view);
    first_->setMaker(figures.empty() ? FigureMaker() : figures.front());
    first_->setBitCount(activity.bitCount());
    first_->setNamer([&activity](Target bit) {
        return bit.index < activity.bitCount() ? activity.nameOfBit(bit.index) : QString();
    });
    second_->setMaker(figures.size() > 1 ? figures.back() : FigureMaker());
    second_->setVisible(figures.size() > 1);
    first_->setMinimumHeight(figures.size() > 1 ? 104 : 132);
    second_->setMinimumHeight(84);
    if (!animated) {
        first_->setPointed(std::nullopt);
    }

    const bool typed = activity.input() == Input::Bits || activity.input() == Input::Number;
    answer_->setVisible(typed);
    check_->setVisible(typed);
    clock_->setVisible(activity.input() == Input::Clocks);
    controls_->setVisible(typed || activity.input() == Input::Clocks);
    controls_->setEnabled(!activity.isReached());
    setKeys(answer_, activity.input() == Input::Bits ? Keys::Bits : Keys::Digits);
    if (activity.feedback().kind == Feedback::Kind::Wrong) {
        answer_->selectAll();
    } else {
        answer_->clear();
    }

    constexpr double millisecondsPerStep = 1300;
    motion_.stop();
    if (animated && view.motion && activity.position() > position_) {
        motion_.setStartValue(position_);
        motion_.setEndValue(activity.position());
        motion_.setDuration(qRound(millisecondsPerStep * std::min(1.5, activity.position() - position_)));
        motion_.start();
    } else {
        showPosition(activity.position());
    }
}

void ActivityCard::showPosition(double position) {
    position_ = position;
    first_->setMoment(momentAt(position));
    second_->setMoment(momentAt(position));
}

QWidget* ActivityCard::focusTarget() const {
    if (controls_->isHidden() || !controls_->isEnabled()) {
        return nullptr;
    }
    return answer_->isHidden() ? static_cast<QWidget*>(clock_) : answer_;
}

}  // namespace crclab
