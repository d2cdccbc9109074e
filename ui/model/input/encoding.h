#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

#include "core/result.h"
#include "ui/model/files/keywords.h"

namespace crclab {

enum class TextEncoding { Utf8, Utf16Le, Gb18030, Gb2312, Windows1250, Latin1, Gbk, Ascii };

inline constexpr Keywords<TextEncoding, 8> encodingWords{{{{"UTF-8", TextEncoding::Utf8},
                                                           {"UTF-16LE", TextEncoding::Utf16Le},
                                                           {"GB18030", TextEncoding::Gb18030},
                                                           {"GB2312", TextEncoding::Gb2312},
                                                           {"Windows-1250", TextEncoding::Windows1250},
                                                           {"Latin-1", TextEncoding::Latin1},
                                                           {"GBK", TextEncoding::Gbk},
                                                           {"ASCII", TextEncoding::Ascii}}}};

/// Finds an encoding by its name or a common alias, ignoring case, hyphens and underscores.
std::optional<TextEncoding> findEncoding(QString name);

struct EncodedCharacter {
    QString character;
    QByteArray bytes;
};

/// A character that the encoding lacks is a failure at its position, never a substitution.
Result<std::vector<EncodedCharacter>> encodeCharacters(const QString& text, TextEncoding encoding);

/// Decodes the bytes of one character; U+FFFD if they are not printable text.
QString decodeForDisplay(const QByteArray& bytes, TextEncoding encoding);

}  // namespace crclab
