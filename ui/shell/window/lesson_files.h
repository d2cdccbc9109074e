#pragma once

#include <QFrame>
#include <QMenu>
#include <QTimer>

#include <memory>

#include "ui/model/lesson/lesson.h"
#include "ui/model/lesson/scene_list.h"
#include "ui/model/settings/recovery.h"
#include "ui/model/settings/settings.h"

namespace crclab {

class MainWindow;

/// Opening and saving a window's lesson: the commands, dropped files, the question before changes are
/// lost, and the offer of work that a crash left behind.
class LessonFiles : public QObject {
    Q_OBJECT

public:
    explicit LessonFiles(MainWindow& window);

    void addCommands(QMenu* menu);
    /// Hidden unless there is something to recover.
    QWidget* banner() const { return banner_; }
    /// From now on unsaved work is copied to `folder`, and any that is found there is offered.
    void protectIn(const QString& folder);
    /// Asks first if changes would be lost. On failure the open lesson stays.
    void open(const QString& path);
    /// A built-in lesson, which has no file.
    void openExample(const std::vector<SavedScene>& scenes);
    /// For a lesson that has been read already.
    void adopt(const std::vector<SavedScene>& scenes, const QString& path, std::size_t first = 0);

signals:
    void recentChanged();
    /// The window is closing. `discarded`: the user has given up changes that were not saved.
    void closing(bool discarded);
    void otherFileDropped(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeBanner();
    void startAfresh();
    void keepCopy();
    void offerOrphan();
    bool mayDiscard();
    bool save(bool askWhere);
    void remember(const QString& path);
    void showTitle();

    MainWindow* window_;
    SceneList& scenes_;
    Settings& settings_;
    QFrame* banner_;
    std::unique_ptr<Recovery> recovery_;
    std::optional<Recovery::Orphan> orphan_;
    QTimer copyDelay_;
};

}  // namespace crclab
