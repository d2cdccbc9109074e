#pragma once

#include <QStackedWidget>
#include <QToolButton>

#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/page/file_pane.h"
#include "ui/features/inspect/page/mismatch_pane.h"
#include "ui/features/inspect/page/recover_pane.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The page for real data: checks the CRCs in a file, recovers an unknown CRC, or explains a mismatch.
class InspectPage : public Page {
public:
    using Setup = InspectSetup;
    static constexpr PageId id{"inspect"};
    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit InspectPage(const PageContext& context);

    bool hasTimeline() const override { return false; }
    bool isBusy() const override { return file_->isBusy() || recover_->isBusy() || mismatch_->isBusy(); }
    void addCommands(const PageMenus& menus) override;
    bool revealAnswer() override { return part() == InspectPart::File && file_->reveal(); }
    QString unsavedPart() const override;
    std::vector<ExportSource> exportSources(const QString& sceneName) const override;

    // openFile() and askWhyItDiffers() also switch to this page.
    void openFile(const QString& path, bool sumOnly = false);
    void askWhyItDiffers();

protected:
    void rebuild(std::optional<Effect> effect) override;
    QString narration(Moment moment) const override;

private:
    InspectPart part() const { return lesson().scene().setup<InspectSetup>().part; }
    QWidget* makeToolRow();
    void showTools();
    void chooseFile(bool sumOnly);

    ChipGroup* parts_;
    ElidedLabel* summary_;
    QToolButton* sum_;
    QToolButton* open_;
    QStackedWidget* panes_;
    FilePane* file_;
    RecoverPane* recover_;
    MismatchPane* mismatch_;
};

/// The export of the Inspect page showing this item of a file.
ExportSource itemSource(ExportSource source, const ItemDetail& detail, const QString& fileSummary);

}  // namespace crclab
