#pragma once

#include <QMenuBar>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/features/practice/model/attempt_store.h"
#include "ui/model/lesson/scene_list.h"
#include "ui/shell/solution/solution_form.h"
#include "ui/shell/window/lesson_files.h"
#include "ui/shell/window/tour.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/notice.h"
#include "ui/widgets/page/page.h"

namespace crclab {

class TransportBar;
class SceneHeading;

/// The frame around the pages: their tabs, the menus and the playback controls. It shows the lesson's page.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    MainWindow(Lesson& lesson, Settings& settings);

    Page* currentPage() const;
    /// Switches the page at the user's request.
    void switchPage(const PageType& type);
    template <typename Class>
    Class& page() const {
        return *static_cast<Class*>(stack_->findChild<Page*>(Class::id.key(), Qt::FindDirectChildrenOnly));
    }
    Lesson& lesson() { return lesson_; }
    Settings& settings() { return settings_; }
    SceneList& scenes() { return scenes_; }
    AttemptStore& attempts() { return attempts_; }
    LessonFiles& files() { return files_; }
    Tour& tour() { return tour_; }
    Notice& notice() { return notice_; }
    SolutionChoices& solutionChoices() { return solutionChoices_; }
    Keypad& keypad() { return *keypad_; }

signals:
    void settingsChanged();

protected:
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPages();
    QMenu* addMenu(const char* name, const std::function<QString()>& title);
    void addMenus(QMenu* lessonMenu, QMenu* playback, QMenu* language);
    QWidget* makeShareButton();
    void followWidth();
    void followLesson();
    void showLessonsPage();

    Lesson& lesson_;
    Settings& settings_;
    QTabBar* tabs_;
    QMenuBar* menuBar_;
    QStackedWidget* stack_;
    TransportBar* transport_ = nullptr;
    SceneHeading* heading_ = nullptr;
    SceneList scenes_;
    AttemptStore attempts_;
    Notice notice_;
    LessonFiles files_;
    Tour tour_;
    Keypad* keypad_;
    SolutionChoices solutionChoices_;
    QSize narrowSize_;
};

}  // namespace crclab
