#include "ui/shell/guide/guide_window.h"

#include <algorithm>
#include <utility>

#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

GuideWindow::GuideWindow(QWidget* parent)
    : QDialog(parent),
      list_(named<QListWidget>("chapters")),
      chapterMenu_(new MenuButton("chapterMenu")),
      view_(new ChapterView),
      next_(named<QPushButton>("nextChapter")),
      close_(named<QPushButton>("closeGuide")) {
    static constexpr QSize wideSize(860, 420);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    chapterMenu_->hide();
    connect(chapterMenu_->menu(), &QMenu::aboutToShow, this, [this] {
        chapterMenu_->menu()->clear();
        for (int row = 0; row < list_->count(); ++row) {
            addCheckable(chapterMenu_->menu(), list_->item(row)->text(), row == list_->currentRow(),
                         [this, row] { list_->setCurrentRow(row); });
        }
    });

    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    next_->setAutoDefault(false);
    close_->setAutoDefault(false);
    QBoxLayout* side = makeColumn({{list_, 1}, chapterMenu_, next_, close_}, {.margins = {10, 10, 10, 10}});
    QBoxLayout* row = makeRow({side, {view_, 1}}, {.spacing = 0});
    setLayout(row);
    setMinimumSize(wideSize);
    whenNarrowChanges(this, [this, side, row](bool narrow) {
        setMinimumSize(narrow ? QSize(280, 240) : wideSize);
        row->setDirection(narrow ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
        side->setDirection(narrow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
        list_->setHidden(narrow);
        chapterMenu_->setVisible(narrow);
    });
    resizeWithinScreen(this, parent->size() * 0.94);

    connect(list_, &QListWidget::currentRowChanged, this, &GuideWindow::presentChapter);
    connect(next_, &QPushButton::clicked, this, [this] { list_->setCurrentRow(list_->currentRow() + 1); });
    connect(close_, &QPushButton::clicked, this, &QDialog::reject);
    connect(view_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (const auto scene = guideScene(link)) {
            triedPage_ = scene->viewState.page;
            hide();
            emit sceneWanted(*scene);
        }
    });
    whenTranslated(this, [this] { translate(); });
}

void GuideWindow::translate() {
    setWindowTitle(ShellTr::tr("Guide"));
    list_->setAccessibleName(ShellTr::tr("Chapters"));
    chapterMenu_->setText(list_->accessibleName());
    next_->setText(ShellTr::tr("Next chapter"));
    close_->setText(ShellTr::tr("Close"));
    chapters_ = guideChapters();
    const int current = std::max(list_->currentRow(), 0);
    {
        const QSignalBlocker blocker(list_);
        list_->clear();
        for (const ChapterText& chapter : chapters_) {
            list_->addItem(QStringLiteral("%1. %2").arg(list_->count() + 1).arg(chapter.title));
        }
    }
    list_->ensurePolished();
    list_->setFixedWidth(list_->sizeHintForColumn(0) + 8);
    list_->setCurrentRow(current);
}

void GuideWindow::presentChapter() {
    if (const int row = list_->currentRow(); row >= 0) {
        const ChapterText& chapter = chapters_[static_cast<std::size_t>(row)];
        view_->present(chapter.markdown);
        view_->setAccessibleName(chapter.title);
        next_->setEnabled(row + 1 < list_->count());
    }
}

void GuideWindow::openFor(PageId page, Chapter chapter) {
    if (std::exchange(triedPage_, std::nullopt) != page) {
        showChapter(chapter);
    }
    bringForward();
}

void GuideWindow::openAt(Chapter chapter, int section) {
    triedPage_.reset();
    showChapter(chapter);
    bringForward();
    view_->scrollToSection(section);
}

void GuideWindow::bringForward() {
    show();
    raise();
    activateWindow();
    view_->setFocus();
}

}  // namespace crclab
