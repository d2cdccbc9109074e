#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <span>

#include "core/division/paper.h"

namespace crclab {

struct Language {
    const char* code;
    const char* nativeName;
    PaperLayout usualLayout;  ///< how its schools write long division

    bool isChinese() const { return QLatin1String(code).startsWith(QLatin1String("zh")); }
};

/// English comes first.
std::span<const Language> languages();

/// By a code such as "pl", "es-MX" or "zh_CN"; null when it is not spoken.
const Language* findLanguage(const QString& code);

/// The first of the user's preferred languages that is spoken, or English.
const Language& preferredLanguage(const QStringList& codes);

/// Installs the program's translations and Qt's own. Open windows follow at once.
void applyLanguage(const Language& language);
const Language& activeLanguage();

}  // namespace crclab
