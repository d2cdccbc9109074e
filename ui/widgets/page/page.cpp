#include "ui/widgets/page/page.h"

#include <QEvent>

#include <utility>

#include "ui/render/playback/pacing.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/marked_edit.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

Page::Page(const PageContext& context)
    : type_(context.type),
      lesson_(context.lesson),
      column_(new QVBoxLayout(this)),
      narration_(new SentenceLabel("narration", Qt::AlignCenter)) {
    setObjectName(type_.id.key());

    column_->setSpacing(2);
    column_->addWidget(narration_);
    whenScaled(this, [this] {
        const bool narrow = isNarrow();
        const int size = qRound((narrow ? 15 : 18) * sentenceScale(this));
        narration_->setMaxFontSize(size);
        narration_->setFixedHeight(qRound(size * (narrow ? 3.8 : 2.55)));
        const int side = isPresenting(this) || narrow ? 6 : 14;
        narration_->setMaximumWidth(narrow ? window()->width() - 2 * side : QWIDGETSIZE_MAX);
        column_->setContentsMargins(side, std::min(side, 9), side, 2);
    });

    connect(&lesson_, &Lesson::edited, this, &Page::followEdit);
    connect(&lesson_, &Lesson::viewChanged, this, [this] { invalidate(std::nullopt); });
    connect(&playback_, &Playback::changed, this, &Page::followPlayback);
}

QList<FigureView*> Page::figures() const {
    QList<FigureView*> views = findChildren<FigureView*>();
    views.removeIf([this](const FigureView* view) { return view->isInline() || !view->isVisibleTo(this); });
    return views;
}

std::vector<ExportSource> Page::exportSources(const QString& sceneName) const {
    if (std::ranges::any_of(figures(), &FigureView::isDimmed)) {
        return {};
    }
    std::vector<ExportSource> all;
    for (const View& view : type_.views) {
        if (const SourceResult source = exportSourceOf(view, lesson_, sceneName)) {
            all.push_back(*source);
        } else if (all.empty()) {
            break;  // the first view, the whole page, cannot be drawn
        }
    }
    return all;
}

std::optional<std::size_t> Page::step() const {
    const bool neverShown = playback_.lastStep() == 0 && hasTimeline();
    if (neverShown || playback_.moment().step < playback_.lastStep()) {
        return playback_.moment().step;
    }
    return std::nullopt;
}

void Page::goTo(std::optional<std::size_t> step) {
    if (stale_) {
        rebuildNow();
    }
    playback_.seek(static_cast<double>(step.value_or(playback_.lastStep())));
}

void Page::setTimeline(const Timeline& timeline, const Trace* trace) {
    const ViewOptions& view = lesson_.view();
    const StepRange range = view.presenting ? lesson_.scene().slide.range : StepRange();
    // By default a program steps line by line; only a presentation reduces it to a few dozen steps.
    const bool stepsByLine = timeline.isProgram() && !view.presenting && view.stepSize == StepSize::Automatic;
    const StepSize chosen = stepsByLine ? StepSize::Line : view.stepSize;
    stepSize_ = stepSizeFor(timeline, trace, chosen, range);
    playback_.setTimeline(paced(timeline, trace, chosen, range));
}

void Page::listOnlyHere(QMenu* menu, QAction* action) {
    listOnlyIf(menu, action, [this] { return lesson_.page() == type_.id; });
}

void Page::addContent(QWidget* widget, int stretch) {
    column_->insertWidget(column_->count() - 1, widget, stretch);
}

void Page::linkPointing() {
    const QList<FigureView*> views = findChildren<FigureView*>();
    const QList<MarkedEdit*> edits = findChildren<MarkedEdit*>();
    const auto point = [views, edits](std::optional<Target> target) {
        for (FigureView* view : views) {
            view->setPointed(target);
        }
        for (MarkedEdit* edit : edits) {
            edit->setPointed(target);
        }
    };
    for (FigureView* view : views) {
        connect(view, &FigureView::pointed, this, point);
    }
    for (MarkedEdit* edit : edits) {
        connect(edit, &MarkedEdit::pointed, this, point);
    }
}

void Page::followEdit(Effect effect) {
    const Document& document = lesson_.document();
    const std::shared_ptr<const Scene>& own = document.entries[document.current].scene;
    if (!document.previews.empty()) {
        if (!saved_ || saved_->scene != own) {
            saved_ = {own, step(), pendingEffect_};
        }
        restoresSaved_ = false;
    } else if (saved_ && saved_->scene == own) {
        restoresSaved_ = true;
    } else if (effect != Effect::Detail) {
        saved_.reset();
        restoresSaved_ = false;
    }
    invalidate(effect);
}

void Page::invalidate(std::optional<Effect> effect) {
    stale_ = true;
    // Effect::Detail keeps the playback position, so it must not replace a pending effect that moves it.
    if (effect && (effect != Effect::Detail || !pendingEffect_)) {
        pendingEffect_ = effect;
    }
    if (isVisible()) {
        rebuildNow();
    }
}

void Page::rebuildNow() {
    {
        const QSignalBlocker blocker(playback_);
        playback_.setSpeed(lesson_.view().speed);
        playback_.setMotion(lesson_.view().motion);
        const std::optional<Effect> effect = std::exchange(pendingEffect_, std::nullopt);
        const std::optional<SavedState> saved =
            std::exchange(restoresSaved_, false) ? std::exchange(saved_, std::nullopt) : std::nullopt;
        // An edit that was still pending when the preview began overrides the saved step.
        const bool wasStale = saved && saved->pendingEffect.value_or(Effect::Detail) != Effect::Detail;
        rebuild(wasStale ? saved->pendingEffect : effect);
        if (saved && !wasStale) {
            playback_.seek(static_cast<double>(saved->step.value_or(playback_.lastStep())));
        }
    }
    stale_ = false;

    emit playback_.changed();
}

void Page::followPlayback() {
    if (stale_) {
        return;
    }
    if (type_.id == lesson_.page()) {
        lesson_.noteStep(step());
    }
    const Moment moment = playback_.moment();
    showMoment(moment);
    const QString sentence = narration(moment);
    narration_->setText(sentence);
    if (isVisible() && !playback_.isPlaying()) {  // speech would fall behind
        updateDescription(window(), sentence);    // the window has the focus while the playback keys work
    }
}

void Page::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange) {
        invalidate(std::nullopt);
    }
}

void Page::showEvent(QShowEvent* /*event*/) {
    if (stale_) {
        rebuildNow();
    }
}

void Page::hideEvent(QHideEvent* /*event*/) {
    playback_.seek(static_cast<double>(playback_.moment().step));
}

}  // namespace crclab
