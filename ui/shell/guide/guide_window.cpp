#include "ui/shell/guide/guide_window.h"

#include <algorithm>
#include <utility>

#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

GuideWindow::GuideWindow(QWidget* parent)
    : QDialog(parent),
      list_(named<QListWidget>("chapters")),
      view_(new ChapterView),
      next_(named<QPushButton>("nextChapter")),
      close_(named<QPushButton>("closeGuide")) {
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    setMinimumSize(860, 420);
    resizeWithinScreen(this, parent->size() * 0.94);

    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    next_->setAutoDefault(false);
    close_->setAutoDefault(false);
    QBoxLayout* side = makeColumn({{list_, 1}, next_, close_}, {.margins = {10, 10, 10, 10}});
    setLayout(makeRow({side, {view_, 1}}, {.spacing = 0}));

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
