#pragma once

#include <QLabel>
#include <QToolButton>

#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/page/code_board.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/fields/input_bar.h"
#include "ui/widgets/page/page.h"

namespace crclab {

struct ValueCheck;

/// From the circuit to the program: the bitwise loop, the making of the table, and the loop that uses it.
class CodePage : public Page {
public:
    using Setup = CodeSetup;
    static constexpr PageId id = codePage;

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& /*values*/) { return Chapter::Software; }

    explicit CodePage(const PageContext& context);

    QString stepText(std::size_t step) const override;
    bool hasStepSizes() const override { return true; }
    void addCommands(const PageMenus& menus) override;
    std::vector<ExportSource> exportSources(const QString& sceneName) const override;

protected:
    void rebuild(std::optional<Effect> effect) override;
    void showMoment(Moment moment) override { board_->setMoment(moment); }
    QString narration(Moment moment) const override;

private:
    CodePart part() const { return lesson().scene().setup<CodeSetup>().part; }
    QWidget* makeToolRow();
    QWidget* makeErrorCard();
    void addLanguages(QMenu* menu);
    void showControls();
    /// The step at which the current part opens when it has no saved step for these inputs.
    std::size_t firstStep() const;
    void runTo(std::size_t line);
    void openEntry(std::size_t entry);
    void showMismatch(const ValueCheck& check);
    void checkValues();
    void saveCode();

    InputBar* inputBar_;
    ChipGroup* parts_;
    QToolButton* check_;
    QToolButton* save_;
    MenuButton* language_;
    CodeBoard* board_;
    QWidget* errorCard_ = nullptr;
    QLabel* errorLabel_;
    QWidget* offers_ = nullptr;
    QToolButton* divide_ = nullptr;
    SharedWalk walk_;  // null while the inputs are invalid for this part
    std::optional<CodePart> shownPart_;
    std::map<CodePart, std::size_t> savedSteps_;  // each part's last step, until the inputs change
    QString pastedValues_;
};

}  // namespace crclab
