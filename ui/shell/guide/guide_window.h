#pragma once

#include <QDialog>
#include <QListWidget>
#include <QPushButton>

#include "ui/shell/guide/chapter_view.h"
#include "ui/shell/guide/guide.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {

/// The list of chapters beside the current one. The window hides when the reader opens an example.
class GuideWindow : public QDialog {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);

    /// Opens `chapter`, but keeps the reading position if the last example link led to `page`.
    void openFor(PageId page, Chapter chapter);
    /// `section` counts the chapter's headings from 1; 0 is its start.
    void openAt(Chapter chapter, int section);
    void showChapter(Chapter chapter) { list_->setCurrentRow(static_cast<int>(chapter)); }

signals:
    void sceneWanted(const crclab::SavedScene& scene);

private:
    void bringForward();
    void translate();
    void presentChapter();

    QListWidget* list_;
    MenuButton* chapterMenu_;  // in place of the list, in a narrow window
    ChapterView* view_;
    QPushButton* next_;
    QPushButton* close_;
    std::vector<ChapterText> chapters_;
    std::optional<PageId> triedPage_;
};

}  // namespace crclab
