#pragma once

#include <QObject>
#include <QTimer>

#include "ui/shell/resume/resume_file.h"
#include "ui/shell/window/main_window.h"

namespace crclab {

/// Keeps a file that says where the user is, so that the next start can go on from there.
class Resumer : public QObject {
public:
    /// Reads the file, and gives the window the exercises in it. A file that cannot be read is set aside.
    Resumer(MainWindow& window, QString path);

    /// The lesson that was open, or else a new one.
    void resumeLesson();
    /// At the size that it had, or else the usual one, as far as the screen allows.
    void showWindow();
    /// Why something could not be resumed, for the window to say once it is shown. Empty if all was.
    const QString& trouble() const { return trouble_; }

private:
    void read();
    void resumeFile();
    void resumeUntitled();
    /// For a finished exercise that cannot be swapped for another without changing the user's lesson.
    void showAsFinished(const Scene& scene);
    void saveSoon();
    void save(bool discarded);

    MainWindow& window_;
    QString path_;
    Resume found_;
    QString trouble_;

    QByteArray written_;
    QTimer delay_;
};

}  // namespace crclab
