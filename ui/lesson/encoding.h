#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

#include "core/result.h"

namespace crclab {

enum class TextEncoding { Utf8, Gb2312 };

QString nameOf(TextEncoding encoding);

struct EncodedCharacter {
    QString character;
    QByteArray bytes;
};

/// A character that the encoding lacks is a failure at its position, never a substitution.
Result<std::vector<EncodedCharacter>> encodeCharacters(const QString& text, TextEncoding encoding);

/// What a reader would see for the bytes of one character: U+FFFD if they are not printable text.
QString decodeForDisplay(const QByteArray& bytes, TextEncoding encoding);

}  // namespace crclab
