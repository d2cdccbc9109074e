#include "ui/model/language/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QTranslator>

#include <array>
#include <atomic>
#include <map>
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
thread_local const Language* threadLanguage = nullptr;

struct Catalogues {
    QTranslator own;
    QTranslator qt;
};

/// Loaded once and never changed, so that every thread can read them.
const std::map<const Language*, Catalogues>& catalogues() {
    static const auto all = [] {
        std::map<const Language*, Catalogues> loaded;
        const QDir bundled = bundledFolder(QStringLiteral("translations"));
        for (const Language& language : languages()) {
            const QString qtName = QStringLiteral("qtbase_") + language.code;
            const QString qtFolder = bundled.exists(qtName + ".qm")
                                         ? bundled.path()
                                         : QLibraryInfo::path(QLibraryInfo::TranslationsPath);
            // A missing catalogue only leaves its sentences in English.
            std::ignore =
                loaded[&language].own.load(QStringLiteral("crclab_") + language.code, ":/translations");
            std::ignore = loaded[&language].qt.load(qtName, qtFolder);
        }
        return loaded;
    }();
    return all;
}

/// Translates into the calling thread's language. It stays installed, so that a job never finds it missing.
class ActiveTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char* comment,
                      int count) const override {
        if (qstrcmp(context, "QShortcut") == 0) {
            if (QString name = keyName(source); !name.isNull()) {
                return name;
            }
        }
        const Catalogues& active = catalogues_.at(&activeLanguage());
        const QString text = active.own.translate(context, source, comment, count);
        return text.isNull() ? active.qt.translate(context, source, comment, count) : text;
    }

private:
    const std::map<const Language*, Catalogues>& catalogues_ = catalogues();
};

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
    windowLanguage = &language;
    QLocale::setDefault(QLocale(QLatin1String(language.code)));  // for Qt's own widgets
    QCoreApplication* application = QCoreApplication::instance();
    if (application->findChild<QTranslator*>({}, Qt::FindDirectChildrenOnly) == nullptr) {
        QCoreApplication::installTranslator(new ActiveTranslator(application));
    } else {
        QEvent change(QEvent::LanguageChange);
        QCoreApplication::sendEvent(application, &change);
    }
}

const Language& activeLanguage() {
    const Language* chosen = threadLanguage != nullptr ? threadLanguage : windowLanguage.load();
    return chosen != nullptr ? *chosen : languages().front();
}

QLocale activeLocale() {
    return QLocale(QLatin1String(activeLanguage().code));
}

ScopedLanguage::ScopedLanguage(const Language* language) : outer_(std::exchange(threadLanguage, language)) {}

ScopedLanguage::~ScopedLanguage() {
    threadLanguage = outer_;
}

}  // namespace crclab
