#pragma once

#include <QMenuBar>
#include <QStackedWidget>
#include <QTabBar>
#include <QWidget>

#include "ui/lesson/lesson.h"
#include "ui/lesson/scene_list.h"
#include "ui/pages/common/page.h"
#include "ui/settings/settings.h"
#include "ui/window/lesson_files.h"

namespace crclab {

/// The frame around the pages: their tabs, the menus and the playback controls.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    MainWindow(Lesson& lesson, Settings& settings);

    Page* currentPage() const;
    /// Null when there is no page with that key.
    Page* findPage(const QString& key) const;
    void showPage(const QString& key);
    /// As an edit that can be undone.
    void showScene(const SavedScene& scene);

    /// The same, but an exercise under way stays unless the example sets another.
    void showExample(SavedScene example);

    SceneList& scenes() { return scenes_; }
    LessonFiles& files() { return files_; }

signals:
    void settingsChanged();

protected:
    bool focusNextPrevChild(bool next) override;

private:
    QMenu* addMenu(const char* name, const std::function<QString()>& title);

    void addPages(QMenu* viewMenu, QMenu* editMenu, Settings& settings);
    SavedScene captureScene() const;

    Lesson& lesson_;
    QTabBar* tabs_;
    QMenuBar* menuBar_;
    QStackedWidget* stack_;
    SceneList scenes_;
    LessonFiles files_;
};

}  // namespace crclab
