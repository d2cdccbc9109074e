#include <QDialogButtonBox>
#include <QFontMetrics>
#include <QPushButton>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/program.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"

namespace crclab {
namespace {

struct Entry {
    QString context;
    QString source;
    QStringList forms;
    bool plural = false;
    bool finished = true;
};

QList<Entry> entriesOf(const QString& path) {
    QList<Entry> entries;
    QString context;
    QXmlStreamReader xml(contentsOf(path));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"message") {
            entries.append({context, {}, {}, xml.attributes().hasAttribute("numerus")});
        } else if (xml.name() == u"source") {
            entries.last().source = xml.readElementText();
        } else if (xml.name() == u"numerusform") {
            entries.last().forms.append(xml.readElementText());
        } else if (xml.name() == u"translation") {
            entries.last().finished = !xml.attributes().hasAttribute("type");
            if (!entries.last().plural) {
                entries.last().forms.append(xml.readElementText());
            }
        }
    }
    return entries;
}

QList<Entry> entriesOf(const Language& language) {
    return entriesOf(QString(CRCLAB_SOURCE "/translations/crclab_%1.ts").arg(language.code));
}

QString placeholdersOf(const QString& text) {
    static const QRegularExpression placeholder("%L?[0-9n]");
    QStringList found;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
        found.append(match.captured());
    }
    found.sort();
    found.removeDuplicates();
    return found.join(' ');
}

TEST(Translations, EverySentenceInTheSourceIsTranslatedWithItsPlaceholders) {
    NEEDS_PROGRAM(CRCLAB_LUPDATE);  // in a cross build it is the host's
    const Scratch scratch;
    const QString fresh = scratch.filePath("fresh_en.ts");
    ASSERT_EQ(runProcess(CRCLAB_LUPDATE, {"-I", ".", "app", "ui", "-ts", fresh}, {}, CRCLAB_SOURCE).status,
              0);
    const QList<Entry> wanted = entriesOf(fresh);
    ASSERT_GT(wanted.size(), 100);

    const QMap<QString, qsizetype> pluralForms{{"en", 2}, {"pl", 3}, {"es", 2}, {"zh_CN", 1}};
    for (const Language& language : languages()) {
        const QList<Entry> entries = entriesOf(language);
        EXPECT_EQ(entries.size(), wanted.size()) << language.code;
        for (const Entry& sentence : wanted) {
            SCOPED_TRACE(testing::Message() << language.code << ": " << sentence.source);
            const auto entry = std::ranges::find_if(entries, [&sentence](const Entry& one) {
                return one.source == sentence.source && one.context == sentence.context;
            });
            ASSERT_NE(entry, entries.end());

            EXPECT_TRUE(entry->finished);
            EXPECT_EQ(entry->forms.size(), entry->plural ? pluralForms[language.code] : 1);
            for (const QString& form : entry->forms) {
                EXPECT_FALSE(form.isEmpty() || form.contains("(s)"));
                EXPECT_EQ(placeholdersOf(form), placeholdersOf(sentence.source));
            }
        }
    }
}

TEST(Translations, NoCharacterShowsAsABox) {
    const QFontMetrics metrics(makeFont(Face::Sans, 14));
    for (const Language& language : languages()) {
        for (const Entry& entry : entriesOf(language)) {
            for (const QChar character : entry.forms.join("✓✗⚠")) {
                ASSERT_TRUE(character == '\n' || metrics.inFont(character)) << QString(character);
            }
        }
    }
}

TEST(Translations, PolishHasItsThreePlurals) {
    applyLanguage(*findLanguage("pl"));
    EXPECT_EQ(QStringList({countOfBits(1), countOfBits(22), countOfBits(12)}).join(", "),
              "1 bit, 22 bity, 12 bitów");
}

TEST(Translations, QtsOwnDialogsFollow) {
    for (const auto& [code, cancel] :
         {std::pair("pl", "Anuluj"), std::pair("es", "Cancelar"), std::pair("zh_CN", "取消")}) {
        applyLanguage(*findLanguage(code));
        EXPECT_TRUE(QDialogButtonBox(QDialogButtonBox::Cancel)
                        .button(QDialogButtonBox::Cancel)
                        ->text()
                        .contains(cancel));
    }
}

TEST(Translations, TheSystemsFirstSupportedLanguageIsChosen) {
    EXPECT_STREQ(preferredLanguage({"ca-ES", "es-MX", "en"}).code, "es");
    EXPECT_STREQ(preferredLanguage({"zh-Hans-CN"}).code, "zh_CN");
    EXPECT_STREQ(preferredLanguage({"de-DE"}).code, "en");
}

TEST(Translations, KeysAreNamedAsKeyboardsPrintThem) {
    for (const auto& [code, names] :
         {std::pair("pl", "Home, Ctrl+Page Down, Shift+←"), std::pair("es", "Inicio, Ctrl+Av Pág, Mayús+←"),
          std::pair("zh_CN", "Home, Ctrl+Page Down, Shift+←")}) {
        applyLanguage(*findLanguage(code));
        const QKeySequence keys(QKeyCombination(Qt::Key_Home), Qt::CTRL | Qt::Key_PageDown,
                                Qt::SHIFT | Qt::Key_Left);
#ifndef Q_OS_MACOS
        EXPECT_EQ(keys.toString(QKeySequence::NativeText), names);
#endif
        EXPECT_EQ(QKeySequence(keys.toString()), keys) << names;
    }
}

}  // namespace
}  // namespace crclab
