#pragma once

#include <QLocale>
#include <QString>
#include <QStringList>

#include <span>

#include "core/division/paper.h"

namespace crclab {

struct Language {
    const char* code;
    const char* nativeName;
    PaperLayout defaultLayout;  ///< the layout of long division taught in its schools

    /// Whether its courses write a circuit as a row of the letters R and X.
    bool usesShorthand() const { return QLatin1String(code) == QLatin1String("es"); }
    bool isChinese() const { return QLatin1String(code).startsWith(QLatin1String("zh")); }
};

/// English comes first.
std::span<const Language> languages();

QStringList languageCodes();

/// Finds a language by a code such as "pl", "es-MX" or "zh_CN"; null if it is not supported.
const Language* findLanguage(const QString& code);

/// The first of the user's preferred languages that is supported, or English.
const Language& preferredLanguage(const QStringList& codes);

/// Installs the program's translations and Qt's own. Open windows follow at once.
void applyLanguage(const Language& language);
const Language& activeLanguage();
/// Formats numbers and lists in the active language. Unlike QLocale(), it is safe in a job.
QLocale activeLocale();

/// Switches this thread's language for the object's lifetime. The window is not affected.
class ScopedLanguage {
public:
    explicit ScopedLanguage(const Language& language) : ScopedLanguage(&language) {}
    /// With null, the thread follows the window's language.
    explicit ScopedLanguage(const Language* language);
    ScopedLanguage(const ScopedLanguage&) = delete;
    ScopedLanguage& operator=(const ScopedLanguage&) = delete;
    ~ScopedLanguage();

private:
    const Language* outer_;
};

}  // namespace crclab
