#include "ui/shell/window/transport_bar.h"

#include <cmath>

#include "ui/figures/trace/trace_views.h"
#include "ui/model/text/names.h"
#include "ui/render/playback/pacing.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/solution/solution.h"
#include "ui/shell/window/step_menu.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/trace_board.h"
#include "ui/widgets/page/view_menus.h"

namespace crclab {
namespace {

/// Slider ticks per step, so that dragging scrubs through each step's animation.
constexpr double ticksPerStep = 100;

bool preparesSlides(const Lesson& lesson) {
    return lesson.document().entries.size() > 1 || lesson.scene().slide != SlideOptions();
}

}  // namespace

TransportBar::TransportBar(Lesson& lesson, QMenu* menu, QWidget* sceneButton)
    : lesson_(lesson),
      timeline_(named<TimelineSlider>("timeline")),
      step_(makeLabel(nullptr, "step")),
      stepSize_(new MenuButton("stepSize")),
      speed_(new MenuButton("speed")),
      solution_(makeChip("solution", [] { return ShellTr::tr("Worked solution…"); })),
      enlarge_(new MaximizeButton(QKeySequence())) {
    setObjectName("transport");
    timeline_->setFocusPolicy(Qt::NoFocus);
    timeline_->setSingleStep(static_cast<int>(ticksPerStep));
    timeline_->setPageStep(static_cast<int>(ticksPerStep));
    whenTranslated(timeline_, [this] { timeline_->setAccessibleName(ShellTr::tr("Timeline")); });
    addStepOptions(stepSize_->menu(), lesson, [&lesson] { return preparesSlides(lesson); });
    addSpeedOptions(speed_->menu(), lesson);

    QBoxLayout* row = makeRow({}, {.margins = {14, 4, 14, 4}, .spacing = 4});
    addButtons(menu, row);
    QBoxLayout* progress = makeRow({{timeline_, 1}, step_}, {.margins = {16, 0, 0, 0}, .spacing = 16});
    addItems(row, {{progress, 1}, stepSize_, speed_, solution_, enlarge_, sceneButton});
    solution_->setProperty("offer", true);
    connect(solution_, &QToolButton::clicked, this, &TransportBar::solutionWanted);
    enlarge_->setFixedSize(40, 42);
    enlarge_->hide();
    connect(enlarge_, &QAbstractButton::clicked, this,
            [&lesson] { toggleMaximized(lesson, divisionViewId); });
    setLayout(row);
    // The menus have what a narrow window leaves out.
    hideWhenNarrow(this, {findChild<QToolButton*>("first"), findChild<QToolButton*>("last"), speed_});
    whenNarrowChanges(this, [row, progress](bool narrow) {
        row->setContentsMargins(narrow ? QMargins(2, 2, 6, 2) : QMargins(14, 4, 14, 4));
        progress->setDirection(narrow ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
        progress->setContentsMargins(narrow ? 4 : 16, 0, 0, 0);
        progress->setSpacing(narrow ? 0 : 16);
    });
    whenScaled(step_, [this] {
        if (page_ != nullptr) {
            follow();
        }
    });
    menu->addSeparator();
    addSpeedOptions(menu, lesson);

    connect(timeline_, &QSlider::valueChanged, this, [this](int ticks) {
        const double position = ticks / ticksPerStep;
        playback().seek(timeline_->isSliderDown() ? position : std::round(position));
    });
    connect(timeline_, &QSlider::sliderReleased, this,
            [this] { playback().seek(std::round(playback().position())); });
}

void TransportBar::addButtons(QMenu* menu, QBoxLayout* row) {
    using Symbol = TransportButton::Symbol;
    const auto add = [&](Symbol symbol, const char* name, const TextGetter& text, Qt::Key key,
                         const std::function<void()>& run) {
        QAction* action = addCommand(menu, name, text, run, {key});
        auto* button = new TransportButton(symbol, action);
        row->addWidget(button);
        return button;
    };
    const auto* first = add(
        Symbol::First, "first", [] { return ShellTr::tr("Go to the start"); }, Qt::Key_Home,
        [this] { playback().seek(0); });
    const auto* back = add(
        Symbol::Back, "back", [] { return ShellTr::tr("Step back"); }, Qt::Key_Left,
        [this] { playback().back(); });
    playButton_ = add(
        Symbol::Play, "play", [] { return ShellTr::tr("Play or pause"); }, Qt::Key_Space,
        [this] {
            if (playback().isPlaying()) {
                playback().pause();
            } else {
                playback().play();
            }
        });
    const auto* forward = add(
        Symbol::Forward, "forward", [] { return ShellTr::tr("Step forward"); }, Qt::Key_Right,
        [this] { playback().forward(); });
    const auto* last = add(
        Symbol::Last, "last", [] { return ShellTr::tr("Go to the result"); }, Qt::Key_End,
        [this] { playback().seek(static_cast<double>(playback().lastStep())); });
    backward_ = {first->defaultAction(), back->defaultAction()};
    forward_ = {forward->defaultAction(), last->defaultAction()};
}

void TransportBar::attach(Page* page) {
    disconnect(following_);
    page_ = page;
    setHidden(!page->hasTimeline());
    following_ = connect(&playback(), &Playback::changed, this, &TransportBar::follow);
    follow();
}

void TransportBar::follow() {
    const std::size_t last = playback().lastStep();

    const Moment moment = playback().moment();
    playButton_->setSymbol(playback().isPlaying() ? TransportButton::Symbol::Pause
                                                  : TransportButton::Symbol::Play);
    playButton_->defaultAction()->setEnabled(last > 0);
    for (QAction* action : backward_) {
        action->setEnabled(!playback().isAtStart());
    }
    for (QAction* action : forward_) {
        action->setEnabled(!playback().isAtEnd());
    }

    const QSignalBlocker blocker(timeline_);
    timeline_->setMaximum(static_cast<int>(static_cast<double>(last) * ticksPerStep));
    if (!timeline_->isSliderDown()) {
        timeline_->setValue(qRound((static_cast<double>(moment.step) - 1 + moment.phase) * ticksPerStep));
    }

    // Size the label for its longest text, so the timeline keeps its length as the number changes.
    const QFontMetrics metrics = step_->fontMetrics();
    int maxWidth = 0;
    for (const std::size_t step : {last, std::max<std::size_t>(last, 1) - 1, last / 2, moment.step}) {
        maxWidth = std::max(maxWidth, metrics.horizontalAdvance(page_->stepText(step)));
    }
    // With a fixed size, changing the text causes no new layout pass.
    step_->setFixedSize(maxWidth + (isNarrow() ? 4 : 24), metrics.height() + (isNarrow() ? 0 : 4));
    step_->setAlignment(isNarrow() ? Qt::AlignLeft : Qt::AlignCenter);
    step_->setText(page_->stepText(moment.step));
    speed_->setText(speedText(lesson_.view().speed));
    solution_->setVisible(!isNarrow() && hasSolution(lesson_.page()));
    enlarge_->setVisible(isNarrow() && lesson_.page() == sendPage);
    enlarge_->setChecked(lesson_.view().maximized == divisionViewId);
    showSteps();
}

void TransportBar::showSteps() {
    const Timeline& timeline = playback().timeline();
    const auto& [from, to] = lesson_.scene().slide.range;
    const bool marked = from || to;
    stepSize_->setVisible(!isNarrow() && (page_->hasStepSizes() || preparesSlides(lesson_)));
    if (marked) {
        stepSize_->setText(ShellTr::tr("Marked steps only"));
    } else if (!page_->hasStepSizes()) {
        //: Noun. Button that opens a menu about the animation's steps
        stepSize_->setText(ShellTr::tr("Steps"));
    } else {
        const bool severalBytes = page_->stepSize() == StepSize::Byte && !timeline.isProgram() &&
                                  timeline.stopAfter(timeline.lead) > timeline.lead + clocksPerByte;
        //: The size of one step of the animation
        stepSize_->setText(severalBytes ? ShellTr::tr("Step: several bytes") : nameOf(page_->stepSize()));
    }
    const auto ticksOf = [&timeline](std::size_t step) {
        return static_cast<int>(static_cast<double>(std::min(step, timeline.last)) * ticksPerStep);
    };
    timeline_->setMarked(
        marked ? std::optional(std::pair(ticksOf(from.value_or(0)), ticksOf(to.value_or(timeline.last))))
               : std::nullopt);
    timeline_->setToolTip(marked ? ShellTr::tr("Presentations and exports show only the marked steps.")
                                 : QString());
}

}  // namespace crclab
