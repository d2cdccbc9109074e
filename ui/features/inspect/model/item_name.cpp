#include "ui/features/inspect/model/item_name.h"

#include "core/text/unicode.h"
#include "ui/model/input/converter.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"

namespace crclab {
namespace {

std::optional<QString> nameInUtf8(std::string_view name) {
    // A long name may have been cut in the middle of a character.
    const std::size_t maxDropped = name.size() == maxItemNameBytes ? 3 : 0;
    for (std::size_t dropped = 0; dropped <= maxDropped; ++dropped) {
        if (const std::string_view kept = name.substr(0, name.size() - dropped); decodeUtf8(kept)) {
            return qString(kept);
        }
    }
    return std::nullopt;
}

SystemConverter::Name dosCodePageOf(const Language& language) {
    const QLatin1String code(language.code);
    if (language.isChinese()) {
        return {"GBK", 936};
    }
    if (code == QLatin1String("pl")) {
        return {"CP852", 852};
    }
    if (code == QLatin1String("es")) {
        return {"CP850", 850};
    }
    return {"CP437", 437};
}

/// A byte that the code page lacks, or any beyond ASCII if the system lacks the code page, becomes U+FFFD.
QString nameInDosCodePage(const QByteArray& name) {
    const auto converter = SystemConverter::open(dosCodePageOf(activeLanguage()));
    const qsizetype characterBytes = activeLanguage().isChinese() ? 2 : 1;
    QString text;
    for (qsizetype at = 0; at < name.size();) {
        if (static_cast<signed char>(name[at]) >= 0) {
            text += QLatin1Char(name[at++]);
            continue;
        }
        const QString character = converter ? converter->decode(name.mid(at, characterBytes)) : QString();
        text += character.isEmpty() ? QChar(QChar::ReplacementCharacter) : character.front();
        at += character.size() == 1 ? characterBytes : 1;
    }
    return text;
}

}  // namespace

QString rawNameOf(const FileItem& item) {
    if (item.kind == ItemKind::Ethernet || item.kind == ItemKind::WiFi) {
        return item.kind == ItemKind::Ethernet ? QStringLiteral("Ethernet") : QStringLiteral("802.11");
    }
    if (item.isWrapper) {
        return QStringLiteral("gzip");
    }
    if (const std::optional<QString> name = nameInUtf8(item.name)) {
        return *name;
    }
    const QByteArray bytes = QByteArray::fromStdString(item.name);
    return item.kind == ItemKind::ZipEntry ? nameInDosCodePage(bytes) : QString::fromLatin1(bytes);
}

QString nameOf(const FileItem& item) {
    QString name = rawNameOf(item);
    std::ranges::replace_if(
        name,
        [](QChar one) {
            return one.category() == QChar::Other_Control || one.category() == QChar::Other_Format ||
                   one.category() == QChar::Separator_Line || one.category() == QChar::Separator_Paragraph;
        },
        QChar::ReplacementCharacter);
    return name.isEmpty() ? QStringLiteral("–") : name;
}

}  // namespace crclab
