#include "ui/model/input/encoding.h"

#include <QList>
#include <QStringConverter>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>

#include "ui/model/input/converter.h"

namespace crclab {
namespace {

/// GB2312 is converted as GBK, so exclude GBK's extra rows and its additions to rows A2, A6 and A8.
bool isInGb2312(const QByteArray& bytes) {
    if (bytes.size() != 2) {
        return false;
    }
    const auto row = static_cast<unsigned char>(bytes[0]);
    const auto cell = static_cast<unsigned char>(bytes[1]);
    const bool added = (row == 0xA2 && (cell < 0xB1 || cell == 0xE3)) || (row == 0xA6 && cell > 0xD8) ||
                       (row == 0xA8 && cell > 0xBA && cell < 0xC5);
    return !added && cell >= 0xA1 && cell <= 0xFE &&
           ((row >= 0xA1 && row <= 0xA9) || (row >= 0xB0 && row <= 0xF7));
}

/// Unlike QString::fromUcs4, this keeps a U+FEFF.
QString characterAt(char32_t point) {
    return QStringView(QChar::fromUcs4(point)).toString();
}

/// Converts one character at a time, and only those that the encoding's standard has.
class CharacterConverter {
public:
    explicit CharacterConverter(TextEncoding encoding) : encoding_(encoding) {
        if (const auto name = systemName()) {
            system_ = SystemConverter::open(*name);
        }
    }

    bool isAvailable() const { return system_ || !systemName(); }

    /// Empty if the encoding lacks the character.
    QByteArray encode(char32_t point) const {
        // Older GB2312 tables map the dot and the dash to other code points; accept those too.
        if (encoding_ == TextEncoding::Gb2312 && (point == U'・' || point == U'―')) {
            point = point == U'・' ? U'·' : U'—';
        }
        const QString character = characterAt(point);
        const QByteArray bytes =
            system_ ? system_->encode(character) : QStringEncoder(qtEncoding())(character);
        const bool isPrivateUse = isGbk() && QChar::category(point) == QChar::Other_PrivateUse;
        return !isPrivateUse && isInRepertoire(bytes) && decode(bytes) == character ? bytes : QByteArray();
    }

    QString decode(const QByteArray& bytes) const {
        return system_ ? system_->decode(bytes)
                       : QStringDecoder(qtEncoding(), QStringConverter::Flag::ConvertInitialBom)(bytes);
    }

private:
    bool isGbk() const { return encoding_ == TextEncoding::Gb2312 || encoding_ == TextEncoding::Gbk; }

    std::optional<SystemConverter::Name> systemName() const {
        if (isGbk()) {
            return {{"GBK", 936}};
        }
        if (encoding_ == TextEncoding::Gb18030) {
            return {{"GB18030", 54936}};
        }
        if (encoding_ == TextEncoding::Windows1250) {
            return {{"CP1250", 1250}};
        }
        return std::nullopt;
    }

    QStringConverter::Encoding qtEncoding() const {
        if (encoding_ == TextEncoding::Utf8) {
            return QStringConverter::Utf8;
        }
        return encoding_ == TextEncoding::Utf16Le ? QStringConverter::Utf16LE : QStringConverter::Latin1;
    }

    bool isInRepertoire(const QByteArray& bytes) const {
        const bool isAscii = bytes.size() == 1 && static_cast<unsigned char>(bytes[0]) < 0x80;
        return isAscii ||
               (encoding_ == TextEncoding::Gb2312 ? isInGb2312(bytes) : encoding_ != TextEncoding::Ascii);
    }

    TextEncoding encoding_;
    std::unique_ptr<SystemConverter> system_;
};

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
    const CharacterConverter converter(encoding);
    if (!converter.isAvailable()) {
        return Failure{.fault = Fault::EncodingUnavailable,
                       .excerpt = encodingWords.of(encoding).toStdString()};
    }
    std::vector<EncodedCharacter> characters;
    for (const char32_t point : text.toUcs4()) {
        const QString character = characterAt(point);
        const QByteArray bytes = converter.encode(point);
        if (bytes.isEmpty()) {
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
    const CharacterConverter converter(encoding);
    const QString text = converter.isAvailable() ? converter.decode(bytes) : QString();
    const QList<uint> points = text.toUcs4();
    const bool readable = points.size() == 1 && QChar::isPrint(points.first()) &&
                          !QChar::isMark(points.first()) && converter.encode(points.first()) == bytes;
    return readable ? text : QString(QChar::ReplacementCharacter);
}

}  // namespace crclab
