#include "ui/model/settings/settings_saver.h"

#include <QFileInfo>
#include <QStorageInfo>

#include <utility>

namespace crclab {
namespace {

/// In Qt 6.4, QSettings on a full disk replaces its file with an empty one.
bool hasRoomFor(const QSettings& store) {
    constexpr qint64 minFreeBytes = 64 << 10;
    const QFileInfo file(store.fileName());
    return !file.exists() || QStorageInfo(file.path()).bytesAvailable() >= minFreeBytes;
}

}  // namespace

SettingsSaver::SettingsSaver(QSettings& store, Settings& settings, const Lesson& lesson)
    : store_(store),
      settings_(settings),
      lesson_(lesson),
      shownView_(lesson.view()),
      shownTheme_(settings.theme),
      chosenTheme_(Settings::load(store).theme) {
    connect(&lesson, &Lesson::edited, this, [this] { shownView_ = lesson_.view(); });
    connect(&lesson, &Lesson::viewChanged, this, &SettingsSaver::takeViewChanges);
}

void SettingsSaver::takeViewChanges() {
    const ViewOptions before = std::exchange(shownView_, lesson_.view());
    const auto take = [&](auto option) {
        if (before.*option != shownView_.*option) {
            settings_.view.*option = shownView_.*option;
        }
    };
    take(&ViewOptions::chosenLayout);
    take(&ViewOptions::chosenZeroRows);
    take(&ViewOptions::clockTable);
    take(&ViewOptions::mirroredCircuit);
    take(&ViewOptions::codeLanguage);
    take(&ViewOptions::speed);
    take(&ViewOptions::motion);
    save();
}

void SettingsSaver::save() {
    if (std::exchange(shownTheme_, settings_.theme) != settings_.theme) {
        chosenTheme_ = settings_.theme;
    }
    if (hasRoomFor(store_)) {
        Settings kept = settings_;
        kept.theme = chosenTheme_;
        kept.save(store_);
    }
}

}  // namespace crclab
