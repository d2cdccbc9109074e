#pragma once

#include <QSettings>

#include "app/arguments.h"
#include "ui/model/settings/settings_saver.h"
#include "ui/shell/resume/resumer.h"
#include "ui/shell/window/main_window.h"

namespace crclab {

/// The window with all that outlasts it: the settings, and the work to resume.
class KeptWindow {
public:
    /// Opens the lesson or the inputs that the arguments name, or else what was open last time. `folder` is
    /// where work is kept between runs. Throws a UsageError.
    KeptWindow(const Arguments& arguments, QSettings& store, const QString& folder);

    MainWindow& window() { return window_; }
    Resumer& resumer() { return resumer_; }

private:
    Settings settings_;
    Lesson lesson_;
    MainWindow window_;
    Resumer resumer_;
    std::optional<SettingsSaver> saver_;
};

}  // namespace crclab
