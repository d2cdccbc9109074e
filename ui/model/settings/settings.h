#pragma once

#include <QSettings>

#include "core/practice/progress.h"
#include "ui/model/language/language.h"
#include "ui/model/scene/theme_kind.h"
#include "ui/model/scene/view_options.h"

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
    QString site{};          ///< the address of the browser build that copied links lead to
    int tourStep = 0;        ///< where the tour was left, from 0
    bool offersTour = true;  ///< until the offer is declined, or the tour finished

    static constexpr qsizetype maxRecentFiles = 8;
    static constexpr int maxTourStep = 1000;
    static constexpr std::array textPercents{100, 115, 130, 150};

    /// A missing or invalid value keeps its default.
    static Settings load(const QSettings& store);
    void save(QSettings& store) const;
    /// Makes the changes here that lead from `before` to `after`.
    void takeChanges(const Settings& before, const Settings& after);
};

/// Makes those changes in `view` that lead from `before` to `after`, and that are remembered between runs.
void takeViewChanges(ViewOptions& view, const ViewOptions& before, const ViewOptions& after);

}  // namespace crclab
