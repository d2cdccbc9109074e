#pragma once

#include <QFrame>
#include <QMenu>

#include <functional>
#include <memory>

#include "ui/model/jobs/write_queue.h"
#include "ui/model/lesson/scene_list.h"
#include "ui/model/settings/recovery.h"
#include "ui/model/settings/settings.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

class MainWindow;

/// Opening and saving a window's lesson: the commands, dropped files, the prompt about unsaved changes, and
/// crash recovery.
class LessonFiles : public QObject {
    Q_OBJECT

public:
    explicit LessonFiles(MainWindow& window);

    void addCommands(QMenu* menu);
    /// The crash recovery banner, hidden unless there is something to recover.
    QWidget* banner() const { return banner_; }
    /// Starts autosaving to `folder`, and offers to restore any work left there.
    void autosaveTo(const QString& folder);
    /// Asks first if changes would be lost. On failure the open lesson stays.
    void open(const QString& path);
    /// Opens a built-in lesson, which has no file.
    void openExample(const std::vector<SavedScene>& scenes);
    /// Opens a lesson that has already been read from `path`.
    void adopt(const std::vector<SavedScene>& scenes, const QString& path, std::size_t first = 0);

signals:
    void recentChanged();
    /// The window is closing. `discarded`: the user has given up changes that were not saved.
    void closing(bool discarded);
    /// The user has dropped or chosen a file that is no lesson.
    void otherFileOpened(const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeBanner();
    void newLesson();
    /// Brings the recovery copy up to date, in the background.
    void autosave();
    std::function<void()> recoveryWrite() const;
    void offerOrphan();
    bool confirmDiscard();
    /// Asks for a file's name. Empty if the user cancels.
    QString askForPath(const QString& suggestion);
    /// Asks what to do about a file that has changed on disk. Returns where to save; empty if nowhere.
    QString settleConflict();
    bool save(bool askWhere);
    void remember(const QString& path);
    void showTitle();

    MainWindow* window_;
    SceneList& scenes_;
    Settings& settings_;
    QFrame* banner_;
    std::unique_ptr<Recovery> recovery_;
    WriteQueue recoveryWrites_;
    std::optional<Recovery::Orphan> orphan_;
    Delay autosaveDelay_{700, [this] { autosave(); }};
};

}  // namespace crclab
