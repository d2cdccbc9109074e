#include "ui/features/guided/page/guided_page.h"

#include "ui/features/guided/model/guided_tr.h"
#include "ui/features/guided/page/guided_dialog.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr qsizetype maxListedLength = 80;

VerdictBox::Tone toneOfFeedback(Feedback::Kind kind) {
    if (kind == Feedback::Kind::Prompt) {
        return VerdictBox::Tone::Neutral;
    }
    return kind == Feedback::Kind::Wrong ? VerdictBox::Tone::Caught : VerdictBox::Tone::Good;
}

}  // namespace

GuidedPage::GuidedPage(const PageContext& context)
    : Page(context),
      steps_(new MenuButton("guidedSteps")),
      progress_(named<QProgressBar>("guidedProgress")),
      leave_(makeChip("leaveTour")),
      edit_(makeChip("editGuidance", [] { return GuidedTr::tr("Edit this step…"); })),
      title_(makeParagraph(nullptr, "guidedTitle")),
      text_(makeParagraph(nullptr, "guidedText")),
      card_(new ActivityCard),
      feedback_(new VerdictBox(VerdictBox::Form::Tall)),
      show_(makeWideChip("guidedShow", [] { return GuidedTr::tr("Show me"); })),
      //: Button: goes to the previous step
      back_(makeWideChip("guidedBack", [] { return GuidedTr::tr("Back"); })),
      next_(makeWideChip("guidedNext")) {
    narrationLabel()->hide();
    // The spacer takes the card's room in a scene that has only text.
    QBoxLayout* column = makeColumn({asControl(makeProgressRow()),
                                     asControl(widgetWith(makeColumn({title_}))),
                                     text_,
                                     {card_, 1000},
                                     stretchItem(1),
                                     makeFoot()},
                                    {.spacing = 8});
    column_ = widgetWith(column);
    addContent(widgetWith(makeRow({stretchItem(1), {column_, 1000}, stretchItem(1)}, {.spacing = 0})), 1);
    for (QLabel* label : {title_, text_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    // Wrapped labels would push the buttons out of the window; make the page scroll instead.
    whenEvent(column_, {QEvent::Resize, QEvent::LayoutRequest}, [this, column] {
        column_->setMinimumHeight(std::max(0, column->totalMinimumHeightForWidth(column_->width())));
    });
    whenScaled(this, [this] { followScale(); });

    connect(card_, &ActivityCard::flipped, this,
            [this](std::size_t index) { act([index](Activity& activity) { activity.flip(index); }); });
    connect(card_, &ActivityCard::answered, this,
            [this](const QString& typed) { act([&typed](Activity& activity) { activity.answer(typed); }); });
    connect(card_, &ActivityCard::clocked, this, [this] { act(&Activity::show); });
    connect(show_, &QToolButton::clicked, this, [this] { act(&Activity::show); });
    connect(back_, &QToolButton::clicked, this, [this] { emit moveWanted(false); });
    connect(next_, &QToolButton::clicked, this, [this] { emit moveWanted(true); });
    connect(leave_, &QToolButton::clicked, this, &GuidedPage::leaveWanted);
}

QString GuidedPage::title() {
    //: A kind of scene: a text, a figure and one thing to do
    return GuidedTr::tr("Guided scene");
}

Chapter GuidedPage::chapter(const SceneValues& values) {
    switch (values.scene().setup<GuidedSetup>().goal) {
    case Goal::Xor:
    case Goal::Polynomial:
        return Chapter::Arithmetic;
    case Goal::PredictRows:
        return Chapter::Sending;
    case Goal::Catch:
    case Goal::Fool:
        return values.model() ? Chapter::RealCrcs : Chapter::Detection;
    case Goal::Clock:
        return Chapter::Circuit;
    default:
        return Chapter::Purpose;
    }
}

QWidget* GuidedPage::makeProgressRow() {
    progress_->setTextVisible(false);
    progress_->setFixedHeight(8);
    progress_->setMaximumWidth(260);
    progress_->setMinimumWidth(30);
    leave_->setProperty("role", "link");
    edit_->setProperty("role", "link");
    connect(edit_, &QToolButton::clicked, this,
            [this] { openAndDelete(new GuidedDialog(lesson(), window())); });
    connect(steps_->menu(), &QMenu::aboutToShow, this, [this] {
        const Document& document = lesson().document();
        steps_->menu()->clear();
        for (std::size_t index = 0; index < place_.count; ++index) {
            const QString name = place_.tourSteps.isEmpty() ? sceneTitle(document.entries[index].name, index)
                                                            : place_.tourSteps[static_cast<qsizetype>(index)];
            addCheckable(steps_->menu(), menuText(name.left(maxListedLength)), index == place_.index,
                         [this, index] { emit stepWanted(index); });
        }
    });
    return widgetWith(makeRow({steps_, {progress_, 3}, stretchItem(1), edit_, leave_}, {.spacing = 12}));
}

QLayout* GuidedPage::makeFoot() {
    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(0, 0, 0, 0);
    buttons->setSpacing(6);
    const auto place = [this, buttons](bool narrow) {
        for (QToolButton* button : {show_, back_, next_}) {
            buttons->removeWidget(button);
            button->setMinimumHeight(38);
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        }
        buttons->addWidget(back_, 1, 0);
        buttons->addWidget(show_, narrow ? 1 : 0, narrow ? 1 : 0, 1, narrow ? 1 : 3);
        buttons->addWidget(next_, 1, narrow ? 2 : 1, 1, narrow ? 1 : 2);
    };
    for (int column = 0; column < 3; ++column) {
        buttons->setColumnStretch(column, 1);
    }
    place(false);
    buttons_ = asControl(widgetWith(buttons));
    // The stretch keeps the buttons in place while a scene shows no feedback.
    QBoxLayout* foot = makeRow({{feedback_, 1000}, stretchItem(1), {buttons_, 0, Qt::AlignBottom}},
                               {.margins = {0, 0, 0, 8}, .spacing = 8});
    whenNarrowChanges(this, place);
    stackWhenNarrow(this, foot);
    return foot;
}

void GuidedPage::followScale() {
    const double scale = sentenceScale(this);
    column_->setMaximumWidth(isPresenting(this) ? QWIDGETSIZE_MAX : qRound(1140 * windowScale(this)));
    title_->setFont(makeFont(Face::Sans, qRound((isNarrow() ? 18 : 28) * scale), true));
    text_->setFont(makeFont(Face::Sans, qRound((isNarrow() ? 14 : 19) * scale)));
    buttons_->setMinimumWidth(isNarrow() ? 0 : qRound(270 * activeTextScale()));
    // Room for the longest usual feedback keeps the bits under the pointer. A phone's keypad leaves no such
    // room.
    feedback_->setMinimumHeight(isNarrow() && !hasBits() &&
                                        (!activity_ || activity_->input() != Activity::Input::Clocks)
                                    ? 0
                                    : qRound((isNarrow() ? 118 : 112) * scale));
}

void GuidedPage::setPlace(const ScenePlace& place) {
    place_ = place;
    const bool isInTour = !place.tourSteps.isEmpty();
    const QString step = GuidedTr::tr("Step %1 of %2").arg(place.index + 1).arg(place.count);
    steps_->setText(isInTour && !isNarrow() ? listOfFacts({GuidedTr::tr("Learn CRC in ten minutes"), step})
                                            : step);
    progress_->setRange(0, static_cast<int>(place.count));
    progress_->setValue(static_cast<int>(place.index + 1));
    progress_->setAccessibleName(step);
    leave_->setText(GuidedTr::tr("Leave the tour"));
    leave_->setVisible(isInTour);
    edit_->setVisible(!isInTour);
    steps_->setVisible(place.count > 1);
    progress_->setVisible(place.count > 1);
    const bool isLast = place.index + 1 == place.count;
    //: Button: ends the tour, and opens an exercise
    next_->setText(isLast && isInTour ? GuidedTr::tr("Practise")
                                      : /*: Button: goes to the next step */ GuidedTr::tr("Next"));
    next_->setEnabled(!isLast || isInTour);
    setStyleProperty(next_, "main", next_->isEnabled() && activity_ && activity_->isReached());
    back_->setEnabled(place.index > 0);
}

void GuidedPage::rebuild(std::optional<Effect> /*effect*/) {
    const Document& document = lesson().document();
    const auto& setup = lesson().scene().setup<GuidedSetup>();
    title_->setText(document.previews.empty() ? document.entries[document.current].name
                                              : document.previews.back().name);
    text_->setText(setup == GuidedSetup()
                       ? GuidedTr::tr("This scene has no text yet. The Lesson menu adds a text and a goal.")
                       : setup.text);
    setPlace(place_);
    // Another language changes only the words, and keeps the learner's work.
    Scene withoutWords = lesson().scene();
    withoutWords.setups = {};
    withoutWords.setups.set(GuidedSetup{.goal = setup.goal});
    // The card still uses the earlier activity until it is given the next.
    const std::shared_ptr<Activity> earlier = activity_;
    if (std::exchange(scene_, withoutWords) != withoutWords) {
        activity_ = obstacleTo(setup.goal, lesson()) ? nullptr : makeActivity(setup.goal, lesson());
    }
    followScale();
    present(false);
}

void GuidedPage::act(const std::function<void(Activity&)>& action) {
    if (activity_) {
        action(*activity_);
        present(true);
    }
}

void GuidedPage::present(bool animated) {
    const auto& setup = lesson().scene().setup<GuidedSetup>();
    const bool hasFigure = activity_ && activity_->input() != Activity::Input::None;
    const bool wasOnBits = card_->isAncestorOf(focusWidget()) && hasBits();
    Feedback feedback = activity_
                            ? activity_->feedback()
                            : Feedback{Feedback::Kind::Wrong, GuidedTr::tr("This scene cannot be shown"),
                                       obstacleTo(setup.goal, lesson()).value_or(QString())};
    const bool reached = feedback.kind == Feedback::Kind::Reached;
    if (reached) {
        feedback.detail = paragraphOf({feedback.detail, setup.success}).trimmed();
    }
    ViewOptions view = lesson().view();
    view.narrow = isNarrow();
    static const std::unique_ptr<Activity> nothing = makeActivity(Goal::Read, lesson());
    card_->present(activity_ ? *activity_ : *nothing, view, animated);
    card_->setVisible(hasFigure);
    feedback_->present(toneOfFeedback(feedback.kind), feedback.title, feedback.detail);
    feedback_->setVisible(hasFigure || !activity_);
    show_->setEnabled(activity_ && !reached);
    setStyleProperty(next_, "main", reached && next_->isEnabled());
    emit focusTargetChanged();
    if (isVisible() && !wasOnBits) {
        window()->setFocus();
    }
    updateDescription(window(), (QStringList{animated ? QString() : title_->text() + u'\n' + text_->text(),
                                             feedback.title, feedback.detail})
                                    .join(u'\n')
                                    .trimmed());
}

/// After the last clock, one press too many must not skip the conclusion.
QWidget* GuidedPage::focusTarget() const {
    const bool goesOn = activity_ && activity_->isReached() &&
                        activity_->input() != Activity::Input::Clocks && next_->isVisible() &&
                        next_->isEnabled();
    return goesOn ? next_ : card_->focusTarget();
}

bool GuidedPage::revealAnswer() {
    const bool reveals = lesson().view().presenting && activity_ && !activity_->isReached();
    if (reveals) {
        act(&Activity::show);
    }
    return reveals;
}

}  // namespace crclab
