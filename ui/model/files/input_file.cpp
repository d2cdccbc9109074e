#include "ui/model/files/input_file.h"

#include <QFile>
#include <QFileDevice>
#include <QFileInfo>
#include <QIODevice>
#include <QStringConverter>
#include <QStringDecoder>

#include <array>

#include "core/standard/catalogue.h"
#include "core/standard/engine.h"
#include "ui/model/browser/browser.h"
#include "ui/model/language/tr.h"

namespace crclab {
namespace {

/// Without a BOM, UTF-16 is detected by the zero bytes of ASCII characters, all at odd or even offsets.
QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    }
    if (zeros[1] > 4 * zeros[0] && zeros[1] * 8 > bytes.size()) {
        return QStringConverter::Utf16LE;
    }
    if (zeros[0] > 4 * zeros[1] && zeros[0] * 8 > bytes.size()) {
        return QStringConverter::Utf16BE;
    }
    return QStringConverter::Utf8;
}

QString whyUnreadable(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        return Tr::tr("There is no file “%1”.");
    }
    return info.isDir() ? Tr::tr("“%1” is a folder, not a file.")
                        : Tr::tr("The file “%1” cannot be read. Check its permissions.");
}

}  // namespace

FileError unreadable(const QString& path) {
    return {whyUnreadable(path).arg(shownPath(path))};
}

Result<QByteArray, FileError> readBinaryFile(const QString& path, std::size_t maxBytes) {
    QFile file(path);
    if (path.isEmpty() || !file.open(QIODevice::ReadOnly)) {
        return unreadable(path);
    }
    QByteArray bytes = file.read(static_cast<qint64>(maxBytes) + 1);
    if (file.error() != QFileDevice::NoError) {
        return unreadable(path);
    }
    if (static_cast<std::size_t>(bytes.size()) > maxBytes) {
        return FileError{
            Tr::tr("The file “%1” is larger than the limit of %n byte(s).", nullptr, pluralCount(maxBytes))
                .arg(shownPath(path))};
    }
    return bytes;
}

QByteArray fingerprintOf(const QString& path) {
    if (!QFileInfo(path).isFile()) {
        return {};
    }
    constexpr qint64 pieceBytes = 1 << 16;
    Engine engine(findModel("CRC-64/XZ")->model);
    if (QFile file(path); file.open(QIODevice::ReadOnly)) {
        for (QByteArray piece = file.read(pieceBytes); !piece.isEmpty(); piece = file.read(pieceBytes)) {
            engine.update({piece.constData(), static_cast<std::size_t>(piece.size())});
        }
    }
    return QByteArray::fromStdString(engine.crc().hex());
}

Result<QString, FileError> readTextFile(const QString& path, std::size_t maxBytes) {
    const auto bytes = readBinaryFile(path, maxBytes);
    if (!bytes) {
        return bytes.failure();
    }
    const QStringConverter::Encoding encoding = encodingOf(*bytes);
    QStringDecoder decoder(encoding);
    QString text = decoder(*bytes);
    // QStringDecoder buffers a truncated last character instead of reporting an error.
    const bool whole = encoding == QStringConverter::Utf8 ? bytes->isValidUtf8()
                                                          : bytes->size() % 2 == 0 && text.isValidUtf16();
    if (decoder.hasError() || !whole) {
        return FileError{
            Tr::tr("The file “%1” is not text in UTF-8 or UTF-16. Save it as UTF-8.").arg(shownPath(path))};
    }
    return text;
}

}  // namespace crclab
