#pragma once

#include <QDialog>
#include <QListWidget>
#include <QPushButton>

#include "ui/guide/chapter_view.h"
#include "ui/guide/guide.h"

namespace crclab {

/// The chapters beside the one that is being read. It steps aside when an example is tried.
class GuideWindow : public QDialog {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);

    /// A reader who left by a link to `page` is taken back to that place instead.
    void openFor(PageId page, Chapter chapter);
    void showChapter(Chapter chapter) { list_->setCurrentRow(static_cast<int>(chapter)); }

signals:
    void sceneWanted(const crclab::SavedScene& scene);

private:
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
