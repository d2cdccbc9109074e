#include "ui/model/settings/settings_saver.h"

#include <QFileInfo>
#include <QStorageInfo>

#include <utility>

#include "ui/model/browser/browser.h"

namespace crclab {
namespace {

/// In Qt 6.4, QSettings on a full disk replaces its file with an empty one.
bool hasRoomFor(const QSettings& store) {
    constexpr qint64 minFreeBytes = 64 << 10;
    const QFileInfo file(store.fileName());
    return browser() != nullptr || !file.exists() ||
           QStorageInfo(file.path()).bytesAvailable() >= minFreeBytes;
}

}  // namespace

SettingsSaver::SettingsSaver(QSettings& store, Settings& settings, const Lesson& lesson)
    : store_(store),
      settings_(settings),
      lesson_(lesson),
      shownView_(lesson.view()),
      saved_(Settings::load(store)) {
    saved_.theme = settings.theme;
    connect(&lesson, &Lesson::edited, this, [this] { shownView_ = lesson_.view(); });
    connect(&lesson, &Lesson::viewChanged, this, [this] {
        takeViewChanges(settings_.view, shownView_, lesson_.view());
        shownView_ = lesson_.view();
        save();
    });
}

void SettingsSaver::save() {
    if (!hasRoomFor(store_)) {
        return;
    }
    store_.sync();
    Settings stored = Settings::load(store_);
    stored.takeChanges(saved_, settings_);
    stored.save(store_);
    settings_.recentFiles = stored.recentFiles;
    settings_.progress = stored.progress;
    saved_ = settings_;
}

}  // namespace crclab
