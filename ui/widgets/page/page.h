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

/// One page of the window: its content above a sentence of narration, on its own clock.
/// A page does its work only while it is shown, and catches up when it is shown again.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(const PageContext& context);

    const PageType& type() const { return type_; }
    /// Where the playback stands, such as "Clock 7 of 9".
    virtual QString stepText(std::size_t step) const = 0;
    /// Whether it has bits that the keyboard can flip or type.
    virtual bool hasBits() const { return false; }
    /// Gives the keyboard to them.
    virtual void focusBits() {}
    /// The widget that has the keyboard while no field does; null leaves it with the playback keys.
    virtual QWidget* keyboardHome() const { return nullptr; }
    /// Those of its actions that no other menu has.
    virtual void addCommands(const PageMenus& /*menus*/) {}
    virtual bool hasTimeline() const { return true; }
    /// Whether its steps can be subtractions or bytes.
    virtual bool hasStepSizes() const { return false; }
    /// The size that the chosen one has come to.
    StepSize stepSize() const { return stepSize_; }
    /// While work in the background has yet to reach the screen.
    virtual bool isBusy() const { return false; }
    /// What can be exported; nothing while an input cannot be read.
    virtual std::vector<Subject> subjects(const QString& sceneName) const;

    Playback& playback() { return playback_; }
    const Playback& playback() const { return playback_; }
    /// Where the clock stands. Unset: at the end.
    std::optional<std::size_t> step() const;
    /// Unset: to the end. It works on a page that has not been shown yet.
    void goTo(std::optional<std::size_t> step);
    /// Those that are shown and can be exported.
    QList<FigureView*> figures() const;

signals:
    void settingsChanged();
    void keyboardHomeChanged();
    void noticeWanted(const QString& sentence);
    /// At a section of a chapter, counted from 1; 0 is its start.
    void guideWanted(crclab::Chapter chapter, int section);

protected:
    /// Brings the content up to date. `effect` is unset when only the view or the language has changed.
    virtual void rebuild(std::optional<Effect> effect) = 0;
    virtual void showMoment(Moment moment) = 0;
    virtual QString narration(Moment moment) const = 0;

    Lesson& lesson() const { return lesson_; }
    /// In a presentation, a result stays hidden until the last step has played.
    bool hidesResult() const {
        return lesson_.view().presenting && playback_.moment() != Moment{playback_.lastStep()};
    }
    /// Makes the page rebuild when it is next shown.
    void markStale() { stale_ = true; }
    /// Gives the playback its steps, in the size that is chosen. Only a presentation keeps to the scene's
    /// range.
    void setTimeline(const Timeline& timeline, const Trace* trace = nullptr);
    void addContent(QWidget* widget, int stretch = 0);
    /// Makes everything on the page light up together. Call it once the content is complete.
    void linkPointing();

    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// How the page stood when the user's own scene gave way to an excursion.
    struct Home {
        std::shared_ptr<const Scene> scene;
        std::optional<std::size_t> step;
        std::optional<Effect> pendingEffect;
    };

    void followEdit(Effect effect);
    void invalidate(std::optional<Effect> effect);
    void catchUp();
    void followPlayback();

    const PageType& type_;
    Lesson& lesson_;
    Playback playback_;
    QVBoxLayout* column_;
    SentenceLabel* narration_;
    bool stale_ = true;
    StepSize stepSize_ = StepSize::Clock;
    std::optional<Effect> pendingEffect_ = Effect::Everything;
    std::optional<Home> home_;
    bool returnsHome_ = false;  // the next rebuild puts the clock back
};

}  // namespace crclab
