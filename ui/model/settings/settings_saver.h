#pragma once

#include <QObject>

#include "ui/model/lesson/lesson.h"
#include "ui/model/settings/settings.h"

namespace crclab {

/// Saves what the user chooses in the window. What a lesson or the command line has chosen lasts only
/// for this run.
class SettingsSaver : public QObject {
public:
    SettingsSaver(QSettings& store, Settings& settings, const Lesson& lesson);

    void save();

private:
    void takeViewChanges();

    QSettings& store_;
    Settings& settings_;
    const Lesson& lesson_;
    ViewOptions shownView_;
    ThemeKind shownTheme_;
    ThemeKind chosenTheme_;
};

}  // namespace crclab
