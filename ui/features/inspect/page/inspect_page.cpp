#include "ui/features/inspect/page/inspect_page.h"

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

InspectPage::InspectPage(const PageContext& context)
    : Page(context),
      parts_(new ChipGroup(this)),
      summary_(named<ElidedLabel>("fileSummary", Qt::ElideLeft)),
      sum_(makeChip("wholeFile")),
      open_(makeChip("openFile")),
      panes_(new QStackedWidget),
      file_(new FilePane(lesson())),
      recover_(new RecoverPane(lesson())),
      mismatch_(new MismatchPane(lesson())) {
    for (QWidget* pane : std::initializer_list<QWidget*>{file_, recover_, mismatch_}) {
        panes_->addWidget(pane);
    }
    addContent(asControl(makeToolRow()));
    addContent(panes_, 1);
    connect(parts_, &ChipGroup::idClicked, this,
            [this](int chip) { setInspectPart(lesson(), static_cast<InspectPart>(chip)); });
    connect(open_, &QToolButton::clicked, this, [this] { chooseFile(false); });
    connect(sum_, &QToolButton::clicked, this, [this] { file_->showSum(!file_->showsSum()); });
    connect(file_, &FilePane::fileWanted, this, [this] { chooseFile(false); });
    connect(file_, &FilePane::noticeWanted, this, &Page::noticeWanted);
    connect(recover_, &RecoverPane::noticeWanted, this, &Page::noticeWanted);
    connect(file_, &FilePane::framesWanted, this, [this](const QString& path) {
        setInspectPart(lesson(), InspectPart::Unknown);
        recover_->openLog(path);
    });
    connect(file_, &FilePane::changed, this, [this] {
        showTools();
        playback().seek(0);  // refreshes the narration
    });
}

QString InspectPage::title() {
    //: Verb: the name of a page, on its tab
    return InspectTr::tr("Inspect");
}

Chapter InspectPage::chapter(const SceneValues& values) {
    return values.scene().setup<InspectSetup>().part == InspectPart::Differs ? Chapter::RealCrcs
                                                                             : Chapter::Inspecting;
}

QWidget* InspectPage::makeToolRow() {
    QBoxLayout* row = makeRow({}, {.margins = {0, 0, 0, 5}, .spacing = 6});
    parts_->addChips(inspectPartWords, "part-", row);
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    sum_->setCheckable(true);
    addItems(row, {{summary_, 1}, sum_, open_});
    return widgetWith(row);
}

void InspectPage::addCommands(const PageMenus& menus) {
    addCommand(
        menus.file, "inspectFile", [] { return InspectTr::tr("Inspect a file or capture…"); },
        [this] { chooseFile(false); }, {QKeySequence(Qt::CTRL | Qt::Key_I)});
    addCommand(
        menus.file, "sum", [] { return InspectTr::tr("The CRC of a file…"); }, [this] { chooseFile(true); });
}

void InspectPage::chooseFile(bool sumOnly) {
    askWhichToOpen(this, {}, [this, sumOnly](const QString& path) { openFile(path, sumOnly); });
}

void InspectPage::openFile(const QString& path, bool sumOnly) {
    lesson().setPage(id);
    file_->open(path, sumOnly);
}

void InspectPage::askWhyItDiffers() {
    lesson().setPage(id);
    setInspectPart(lesson(), InspectPart::Differs);
    mismatch_->focusSeen();
}

void InspectPage::showTools() {
    const bool hasFile = part() == InspectPart::File;
    parts_->check(static_cast<int>(part()));
    summary_->setFullText(hasFile ? file_->summary() : QString());
    //: Toggle button: show the CRC of all the file's bytes
    sum_->setText(InspectTr::tr("Whole file"));
    sum_->setToolTip(InspectTr::tr("This is the CRC of all the file’s bytes."));
    sum_->setChecked(file_->showsSum());
    sum_->setVisible(hasFile && file_->hasItemsAndSum());
    open_->setText(InspectTr::tr("Open a file…"));
    open_->setVisible(hasFile && !file_->summary().isEmpty());
}

void InspectPage::rebuild(std::optional<Effect> /*effect*/) {
    panes_->setCurrentIndex(static_cast<int>(part()));
    // A pane that is out of sight must not make the page larger.
    for (int pane = 0; pane < panes_->count(); ++pane) {
        const QSizePolicy::Policy policy =
            pane == panes_->currentIndex() ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        panes_->widget(pane)->setSizePolicy(policy, policy);
    }
    switch (part()) {
    case InspectPart::File:
        file_->refresh();
        break;
    case InspectPart::Unknown:
        recover_->refresh();
        break;
    case InspectPart::Differs:
        mismatch_->refresh();
        break;
    }
    showTools();
}

QString InspectPage::narration(Moment /*moment*/) const {
    return part() == InspectPart::File ? file_->narration() : QString();
}

QString InspectPage::unsavedPart() const {
    if (part() != InspectPart::File || file_->userFileName().isEmpty()) {
        return {};
    }
    //: %1 is the name of a capture, picture or archive
    return InspectTr::tr("A lesson does not hold the inspected file, so open “%1” again when you need it.")
        .arg(file_->userFileName());
}

std::vector<ExportSource> InspectPage::exportSources(const QString& sceneName) const {
    std::vector<ExportSource> all = Page::exportSources(sceneName);
    if (all.empty() || part() != InspectPart::File) {
        // Keep only the whole page: the "bytes" view shows the built-in capture, for the guide.
        all.resize(std::min<std::size_t>(all.size(), 1));
        return all;
    }
    const SharedDetail detail = file_->detail();
    return detail ? std::vector{itemSource(all.front(), *detail, file_->summary())}
                  : std::vector<ExportSource>();
}

}  // namespace crclab
