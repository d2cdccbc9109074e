#pragma once

#include <QSettings>

#include "ui/model/language/language.h"
#include "ui/model/scene/theme_kind.h"
#include "ui/model/scene/view_options.h"
#include "ui/model/settings/scores.h"

namespace crclab {

/// What is remembered between runs. docs/settings.md lists the keys.
struct Settings {
    const Language* language = nullptr;  ///< null: follow the system
    ViewOptions view{};
    ThemeKind theme = ThemeKind::Light;
    int textPercent = 100;
    QString display{};  ///< the name of the screen to present on
    QStringList recentFiles{};
    PracticeProgress progress{};

    static constexpr std::array textPercents{100, 115, 130, 150};

    /// A missing or invalid value keeps its default.
    static Settings load(const QSettings& store);
    void save(QSettings& store) const;
};

}  // namespace crclab
