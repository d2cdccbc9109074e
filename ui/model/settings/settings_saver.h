#pragma once

#include <QObject>

#include "ui/model/lesson/lesson.h"
#include "ui/model/settings/settings.h"

namespace crclab {

/// Saves what the user chooses in the window. What a lesson or the command line has chosen lasts only
/// for this run. Only changes are saved, so that several windows keep each other's choices and scores.
class SettingsSaver : public QObject {
public:
    SettingsSaver(QSettings& store, Settings& settings, const Lesson& lesson);

    void save();

private:
    QSettings& store_;
    Settings& settings_;
    const Lesson& lesson_;
    ViewOptions shownView_;
    Settings saved_;  // as this window last saved them
};

}  // namespace crclab
