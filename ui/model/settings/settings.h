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
    QString site{};  ///< the address of the browser build that copied links lead to

    static constexpr qsizetype maxRecentFiles = 8;
    static constexpr std::array textPercents{100, 115, 130, 150};

    /// A missing or invalid value keeps its default.
    static Settings load(const QSettings& store);
    void save(QSettings& store) const;
    /// Makes the changes here that lead from `before` to `after`. Scores change by their difference.
    void takeChanges(const Settings& before, const Settings& after);
};

/// Makes those changes in `view` that lead from `before` to `after`, and that are remembered between runs.
void takeViewChanges(ViewOptions& view, const ViewOptions& before, const ViewOptions& after);

}  // namespace crclab
