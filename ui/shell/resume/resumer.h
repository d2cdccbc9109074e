#pragma once

#include <QObject>

#include <functional>

#include "ui/model/jobs/write_queue.h"
#include "ui/shell/resume/resume_file.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

/// Saves the session to a file, and restores it at the next start. Several windows keep each other's
/// exercises.
class Resumer : public QObject {
public:
    /// Reads the file, and loads its exercises into the window. An unreadable file is renamed.
    Resumer(MainWindow& window, QString path);

    /// Opens the last session's lesson, or else a new one.
    void resumeLesson();
    /// Shows the window at its last size, or else the default, as far as the screen allows.
    void showWindow();
    /// The error to show once the window is open. Empty if everything was restored.
    const QString& error() const { return error_; }

private:
    void read();
    void resumeFile();
    void resumeUntitled();
    /// Reveals a finished exercise's solution, where replacing it would change the user's lesson.
    void showAsFinished(const Scene& scene);
    /// A task that saves the present state, on any thread.
    std::function<void()> saving(bool discarded);
    void write(const Resume& resume, const AttemptStore::Contents& exercises);

    MainWindow& window_;
    QString path_;
    Resume found_;
    QString error_;

    AttemptStore::Contents written_;  // this window's exercises when it last read or wrote the file
    WriteQueue writes_;
    Delay delay_{700, [this] { writes_.runSoon(saving(false)); }};
};

}  // namespace crclab
