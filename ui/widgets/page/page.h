#pragma once

#include <QHideEvent>
#include <QMenu>
#include <QShowEvent>
#include <QVBoxLayout>
#include <QWidget>

#include <optional>

#include "ui/model/text/chapter.h"
#include "ui/render/playback/playback.h"
#include "ui/widgets/controls/figure_view.h"
#include "ui/widgets/controls/sentence_label.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// The menus that a page may add its own commands to.
struct PageMenus {
    QMenu* file;
    QMenu* edit;
    QMenu* view;
};

/// One page of the window: its content above a sentence of narration, with its own Playback. A page rebuilds
/// only while it is visible; a hidden page rebuilds when it is next shown.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(const PageContext& context);

    const PageType& type() const { return type_; }
    /// The playback position as text, such as "Clock 7 of 9".
    virtual QString stepText(std::size_t /*step*/) const { return {}; }
    /// Whether the page has bits that the keyboard can flip or type.
    virtual bool hasBits() const { return false; }
    /// Gives the keyboard focus to the page's bits.
    virtual void focusBits() {}
    /// The widget that gets the focus when no field has it; null leaves it with the playback keys.
    virtual QWidget* focusTarget() const { return nullptr; }
    /// Adds the page's own commands to the menu bar.
    virtual void addCommands(const PageMenus& /*menus*/) {}
    /// Whether the page rearranges itself for a narrow window. Any other keeps its width, and scrolls.
    virtual bool hasNarrowLayout() const { return false; }
    virtual bool hasTimeline() const { return true; }
    /// Whether a step of this page can be a subtraction or a byte.
    virtual bool hasStepSizes() const { return false; }
    /// The step size in effect, after the chosen one is resolved for this timeline.
    StepSize stepSize() const { return stepSize_; }
    /// True while the result of background work has yet to be displayed.
    virtual bool isBusy() const { return false; }
    /// Shows an answer that the page keeps from a class until it is asked for. False if there is none.
    virtual bool revealAnswer() { return false; }
    /// A sentence on what the page shows but a saved lesson does not hold; usually empty.
    virtual QString unsavedPart() const { return {}; }
    /// What can be exported; nothing while an input cannot be read.
    virtual std::vector<ExportSource> exportSources(const QString& sceneName) const;

    Playback& playback() { return playback_; }
    const Playback& playback() const { return playback_; }
    /// The current step; unset at the end of the timeline.
    std::optional<std::size_t> step() const;
    /// Seeks to `step`, or to the end if it is unset. Works before the page is first shown.
    void goTo(std::optional<std::size_t> step);
    /// The page's figures that are visible and can be exported.
    QList<FigureView*> figures() const;

signals:
    void settingsChanged();
    void focusTargetChanged();
    void noticeWanted(const QString& sentence);
    /// Asks to open the guide. `section` counts the chapter's headings from 1; 0 is its start.
    void guideWanted(crclab::Chapter chapter, int section);

protected:
    /// Brings the content up to date. `effect` is unset when only the view or the language has changed.
    virtual void rebuild(std::optional<Effect> effect) = 0;
    virtual void showMoment(Moment /*moment*/) {}
    virtual QString narration(Moment moment) const = 0;

    Lesson& lesson() const { return lesson_; }
    /// In a presentation, a result stays hidden until the last step has played.
    bool hidesResult() const {
        return lesson_.view().presenting && playback_.moment() != Moment{playback_.lastStep()};
    }
    /// Makes `menu` list `action` only while this page is shown.
    void listOnlyHere(QMenu* menu, QAction* action);
    /// Makes the page rebuild when it is next shown.
    void markStale() { stale_ = true; }
    /// Sets the playback's steps, in the chosen step size. The scene's range applies only when presenting.
    void setTimeline(const Timeline& timeline, const Trace* trace = nullptr);
    void addContent(QWidget* widget, int stretch = 0);
    SentenceLabel* narrationLabel() const { return narration_; }
    /// Makes hovering over one figure or field highlight all. Call it once the content is complete.
    void linkPointing();

    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The page's state when a preview replaced the user's scene, to restore afterwards.
    struct SavedState {
        std::shared_ptr<const Scene> scene;
        std::optional<std::size_t> step;
        std::optional<Effect> pendingEffect;
    };

    void followEdit(Effect effect);
    void invalidate(std::optional<Effect> effect);
    void rebuildNow();
    void followPlayback();

    const PageType& type_;
    Lesson& lesson_;
    Playback playback_;
    QVBoxLayout* column_;
    SentenceLabel* narration_;
    bool stale_ = true;
    StepSize stepSize_ = StepSize::Clock;
    std::optional<Effect> pendingEffect_ = Effect::Everything;
    std::optional<SavedState> saved_;
    bool restoresSaved_ = false;  // the next rebuild restores the saved step
};

}  // namespace crclab
