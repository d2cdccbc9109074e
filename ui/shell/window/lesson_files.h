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
    using Continuation = std::function<void()>;

    explicit LessonFiles(MainWindow& window);

    void addCommands(QMenu* menu);
    /// The crash recovery banner, hidden unless there is something to recover.
    QWidget* banner() const { return banner_; }
    /// Starts autosaving to `folder`, and offers to restore any work left there.
    void autosaveTo(const QString& folder);
    /// Asks first if changes would be lost. On failure the open lesson stays.
    void open(const QString& path);
    /// Asks about any unsaved work, even a single untitled scene, before a link replaces it.
    void confirmReplacing(const Continuation& replace);
    /// Opens a lesson, or else passes the file on.
    void openDropped(const QString& path);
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
    bool hasUnsavedLesson() const;
    /// Goes on unless the user wants to keep a lesson's unsaved changes and does not save them.
    void confirmDiscard(const Continuation& goOn);
    void askToSave(const Continuation& goOn, const QString& question = {});
    void askForPath(const QString& suggestion, const Continuation& saved);
    /// Asks what to do about a file that has changed on disk.
    void settleConflict(const Continuation& saved);
    void save(const Continuation& saved = {});
    void saveAs();
    void saveTo(const QString& path, const Continuation& saved);
    void write(const QString& path, const Continuation& saved);
    void remember(const QString& path);
    void showTitle();

    MainWindow* window_;
    SceneList& scenes_;
    Settings& settings_;
    QFrame* banner_;
    std::unique_ptr<Recovery> recovery_;
    WriteQueue recoveryWrites_;
    std::optional<Recovery::Orphan> orphan_;
    bool mayClose_ = false;  // the user has just answered the prompt about closing
    Delay autosaveDelay_{700, [this] { autosave(); }};
};

}  // namespace crclab
