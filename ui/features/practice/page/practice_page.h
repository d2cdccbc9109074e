#pragma once

#include <optional>

#include "ui/features/practice/model/attempt_store.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/features/practice/page/coach_card.h"
#include "ui/features/practice/page/exercise_card.h"
#include "ui/features/practice/page/exercise_chooser.h"
#include "ui/features/practice/page/worksheet_form.h"
#include "ui/widgets/fields/input_bar.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// Exercises that are marked as they are worked.
class PracticePage : public Page {
    Q_OBJECT

public:
    using Setup = PracticeSetup;
    static constexpr PageId id{"practise"};

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit PracticePage(const PageContext& context);

    bool hasNarrowLayout() const override { return true; }
    bool hasTimeline() const override { return false; }
    bool hasBits() const override { return true; }
    void focusBits() override { card_->focusTarget()->setFocus(); }
    QWidget* focusTarget() const override { return card_->focusTarget(); }
    void addCommands(const PageMenus& menus) override;

    /// The current attempt; unset while the input does not make a valid exercise.
    const std::optional<Attempt>& attempt() const { return attempt_; }
    /// The playback that animates a clock for "Show me".
    Playback& demonstration() { return demonstration_; }

protected:
    void rebuild(std::optional<Effect> effect) override;
    QString narration(Moment moment) const override;

private:
    QWidget* makeOwnInputs();
    void connectMoves();
    /// Applies `change` to the attempt, if there is one, and shows the result.
    void move(const std::function<void(Attempt&)>& change);

    void submit();
    void answer(const QString& typed);
    void showStep();
    void play(std::size_t clock);
    void present();
    void followDemonstration();
    bool isNarrating() const;
    void showProgress();
    void askToReset();
    void openWorksheetDialog(bool forClass);

    PracticeProgress& progress_;
    AttemptStore& attempts_;
    ExerciseChooser* chooser_;
    CoachCard* coach_;
    ExerciseCard* card_;
    InputBar* messageBar_;
    InputBar* wordBar_;
    QWidget* ownInputs_ = nullptr;
    std::optional<Attempt> attempt_;

    /// The dialog's last choices. They include the seed, so that a key saved later matches its worksheet.
    std::optional<WorksheetChoices> lastWorksheet_;
    QString whyChosen_;  // shown until the first move
    Playback demonstration_;
    std::optional<std::size_t> shownClock_;  // the clock being demonstrated, until the next move
};

}  // namespace crclab
