#include "ui/input/encoding.h"

#include <QList>
#include <QStringConverter>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>

namespace crclab {
namespace {

/// Converters accept more than the standard has: private characters, and the rows of GBK.
bool isInRepertoire(const QByteArray& bytes, TextEncoding encoding) {
    const auto byte = [&bytes](qsizetype at) { return static_cast<unsigned char>(bytes[at]); };
    const bool isAscii = bytes.size() == 1 && byte(0) < 0x80;
    if (encoding != TextEncoding::Gb2312 || isAscii) {
        return isAscii || encoding != TextEncoding::Ascii;
    }
    return bytes.size() == 2 && byte(1) >= 0xA1 && byte(1) <= 0xFE &&
           ((byte(0) >= 0xA1 && byte(0) <= 0xA9) || (byte(0) >= 0xB0 && byte(0) <= 0xF7));
}

QByteArray converterName(TextEncoding encoding) {
    const bool withinLatin1 = encoding == TextEncoding::Latin1 || encoding == TextEncoding::Ascii;
    return withinLatin1 ? "ISO-8859-1" : encodingWords.of(encoding).toLatin1();
}

}  // namespace

std::optional<TextEncoding> findEncoding(QString name) {
    name = name.remove(u'-')
               .remove(u'_')
               .toLower()
               .replace("cp1250", "windows1250")
               .replace("cp936", "gbk")
               .replace("usascii", "ascii")
               .replace("iso88591", "latin1");
    for (const auto& [known, encoding] : encodingWords.entries) {
        if (QString(known).remove(u'-').toLower() == name) {
            return encoding;
        }
    }
    return std::nullopt;
}

Result<std::vector<EncodedCharacter>> encodeCharacters(const QString& text, TextEncoding encoding) {
    const QByteArray name = converterName(encoding);
    QStringEncoder encoder(name.constData());
    QStringDecoder decoder(name.constData(), QStringConverter::Flag::ConvertInitialBom);
    if (!encoder.isValid() || !decoder.isValid()) {
        return Failure{.fault = Fault::EncodingUnavailable, .excerpt = name.toStdString()};
    }
    std::vector<EncodedCharacter> characters;
    for (const char32_t point : text.toUcs4()) {
        const QString character = QString::fromUcs4(&point, 1);
        const QByteArray bytes = encoder(character);
        // The encoder substitutes silently, so only a round trip shows what it lacks.
        const bool madeUp = (encoding == TextEncoding::Gb2312 || encoding == TextEncoding::Gbk) &&
                            QChar::category(point) == QChar::Other_PrivateUse;
        if (madeUp || !isInRepertoire(bytes, encoding) || QString(decoder(bytes)) != character) {
            return Failure{.fault = Fault::NotInEncoding,
                           .span = {characters.size(), 1},
                           .excerpt = character.toStdString(),
                           .column = characters.size() + 1};
        }
        characters.push_back({character, bytes});
    }
    return characters;
}

QString decodeForDisplay(const QByteArray& bytes, TextEncoding encoding) {
    QStringDecoder decoder(converterName(encoding).constData());
    const QString text = isInRepertoire(bytes, encoding) ? QString(decoder(bytes)) : QString();
    const QList<uint> points = text.toUcs4();
    const bool readable = points.size() == 1 && QChar::isPrint(points.first()) &&
                          !QChar::isMark(points.first()) && QStringEncoder(decoder.name())(text) == bytes;
    return readable ? text : QString(QChar::ReplacementCharacter);
}

}  // namespace crclab
