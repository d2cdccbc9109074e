#include "ui/model/language/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QRegularExpression>

#include <array>
#include <atomic>
#include <tuple>
#include <utility>

#include "ui/model/language/bundled.h"
#include "ui/model/language/key_names.h"

namespace crclab {
namespace {

QString languagePart(const QString& code) {
    static const QRegularExpression separator(QStringLiteral("[-_.]"));
    return code.section(separator, 0, 0).toLower();
}

std::atomic<const Language*> windowLanguage = nullptr;
thread_local const ScopedLanguage* threadLanguage = nullptr;

class ThreadAwareTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment,
                      int count) const override {
        if (qstrcmp(context, "QShortcut") == 0) {
            if (QString name = keyName(source); !name.isNull()) {
                return name;
            }
        }
        return threadLanguage != nullptr
                   ? threadLanguage->catalogue().translate(context, source, comment, count)
                   : QTranslator::translate(context, source, comment, count);
    }
};

void installCatalogue(const QString& name, const QString& directory) {
    auto* translator = new ThreadAwareTranslator(QCoreApplication::instance());
    if (translator->load(name, directory)) {
        QCoreApplication::installTranslator(translator);
    }
}

}  // namespace

std::span<const Language> languages() {
    static constexpr auto all = std::to_array<Language>({
        {"en", "English", PaperLayout::Bracket},
        {"pl", "Polski", PaperLayout::Polish},
        {"es", "Español", PaperLayout::Spanish},
        {"zh_CN", "简体中文", PaperLayout::Bracket},
    });
    return all;
}

QStringList languageCodes() {
    QStringList codes;
    for (const Language& language : languages()) {
        codes.append(QLatin1String(language.code));
    }
    return codes;
}

const Language* findLanguage(const QString& code) {
    for (const Language& language : languages()) {
        if (languagePart(QLatin1String(language.code)) == languagePart(code)) {
            return &language;
        }
    }
    return nullptr;
}

const Language& preferredLanguage(const QStringList& codes) {
    for (const QString& code : codes) {
        if (const Language* language = findLanguage(code)) {
            return *language;
        }
    }
    return languages().front();
}

void applyLanguage(const Language& language) {
    const QString code = QLatin1String(language.code);
    windowLanguage = &language;
    QLocale::setDefault(QLocale(code));  // for Qt's own widgets
    for (auto* translator :
         QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly)) {
        QCoreApplication::removeTranslator(translator);  // first, since a job may be using it
        delete translator;
    }
    const QDir bundled = bundledFolder(QStringLiteral("translations"));
    const bool isBundled = bundled.exists("qtbase_" + code + ".qm");
    installCatalogue("qtbase_" + code,
                     isBundled ? bundled.path() : QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("crclab_" + code, QStringLiteral(":/translations"));
}

const Language& activeLanguage() {
    if (threadLanguage != nullptr) {
        return threadLanguage->language();
    }
    const Language* applied = windowLanguage;
    return applied != nullptr ? *applied : languages().front();
}

QLocale activeLocale() {
    return QLocale(QLatin1String(activeLanguage().code));
}

ScopedLanguage::ScopedLanguage(const Language& language)
    : language_(language), outer_(std::exchange(threadLanguage, this)) {
    // The catalogues are compiled in, and a missing one would only leave the sentences in English.
    std::ignore =
        catalogue_.load(QStringLiteral("crclab_") + language.code, QStringLiteral(":/translations"));
}

ScopedLanguage::~ScopedLanguage() {
    threadLanguage = outer_;
}

}  // namespace crclab
