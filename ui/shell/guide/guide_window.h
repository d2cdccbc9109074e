#pragma once

#include <QDialog>
#include <QListWidget>
#include <QPushButton>

#include "ui/shell/guide/chapter_view.h"
#include "ui/shell/guide/guide.h"

namespace crclab {

/// The chapters beside the one that is being read. It steps aside when an example is tried.
class GuideWindow : public QDialog {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);

    /// A reader who left by a link to `page` is taken back to that place instead.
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
    ChapterView* view_;
    QPushButton* next_;
    QPushButton* close_;
    std::vector<ChapterText> chapters_;
    std::optional<PageId> triedPage_;
};

}  // namespace crclab
