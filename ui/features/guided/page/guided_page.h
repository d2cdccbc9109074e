#pragma once

#include <QProgressBar>

#include "ui/features/guided/page/activity_card.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/verdict_box.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// Where a guided scene stands among the scenes that Back and Next lead through.
struct ScenePlace {
    std::size_t index = 0;
    std::size_t count = 1;
    QStringList tourSteps{};  ///< their titles; empty outside the tour
};

/// A scene with a text, a figure and one thing to do. The tour is made of them, and any lesson can have them.
class GuidedPage : public Page {
    Q_OBJECT

public:
    using Setup = GuidedSetup;
    static constexpr PageId id = GuidedSetup::homePage;
    static constexpr bool hasTab = false;
    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit GuidedPage(const PageContext& context);

    bool hasNarrowLayout() const override { return true; }
    bool hasTimeline() const override { return false; }
    bool hasBits() const override { return activity_ && activity_->bitCount() > 0; }
    void focusBits() override { card_->focusBits(); }
    QWidget* focusTarget() const override;
    bool revealAnswer() override;

    void setPlace(const ScenePlace& place);

signals:
    void moveWanted(bool forward);
    void stepWanted(std::size_t index);
    void leaveWanted();

protected:
    void rebuild(std::optional<Effect> effect) override;
    QString narration(Moment /*moment*/) const override { return {}; }

private:
    QWidget* makeProgressRow();
    QLayout* makeFoot();
    void followScale();
    /// Applies what the learner did, and answers it.
    void act(const std::function<void(Activity&)>& action);
    void present(bool animated);

    MenuButton* steps_;
    QProgressBar* progress_;
    QToolButton* leave_;
    QToolButton* edit_;
    QLabel* title_;
    QLabel* text_;
    ActivityCard* card_;
    VerdictBox* feedback_;
    QToolButton* show_;
    QToolButton* back_;
    QToolButton* next_;
    QWidget* column_ = nullptr;
    QWidget* buttons_ = nullptr;
    ScenePlace place_;
    std::optional<Scene> scene_;          // the one that activity_ was made for
    std::shared_ptr<Activity> activity_;  // null while the scene does not suit its goal
};

}  // namespace crclab
