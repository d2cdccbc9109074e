#pragma once

#include <QSettings>

#include "ui/lesson/view_options.h"
#include "ui/text/language.h"

namespace crclab {

/// What is remembered between runs. docs/settings.md lists the keys.
struct Settings {
    const Language* language = nullptr;  ///< null: follow the system
    ViewOptions view{};

    /// A value that is missing or makes no sense keeps its default.
    static Settings load(const QSettings& store);
    void save(QSettings& store) const;
};

}  // namespace crclab
