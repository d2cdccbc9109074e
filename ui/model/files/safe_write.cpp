#include "ui/model/files/safe_write.h"

#include <QByteArrayView>
#include <QDir>
#include <QFileInfo>
#include <QIODevice>
#include <QSaveFile>

#include "ui/model/browser/browser.h"
#include "ui/model/language/tr.h"

namespace crclab {
namespace {

/// `file` must be unbuffered: in Qt 6.4, commit() ignores a failure to flush, and would put a truncated file
/// in place. After a short write, the next write fails and reports the cause.
bool writeAll(QSaveFile& file, QByteArrayView rest) {
    while (!rest.isEmpty()) {
        const qint64 written = file.write(rest.data(), rest.size());
        if (written <= 0) {
            return false;
        }
        rest = rest.sliced(static_cast<qsizetype>(written));
    }
    return true;
}

}  // namespace

std::optional<FileError> writeFile(const QString& path, const QByteArray& contents) {
    QByteArray rest = contents;
    return writeFileInPieces(path, [&rest] { return std::exchange(rest, {}); });
}

std::optional<FileError> writeFileInPieces(const QString& path,
                                           const std::function<Result<QByteArray, FileError>()>& next) {
    const QFileInfo info(path);
    const QString shown = shownPath(path);
    if (info.isDir()) {
        return FileError{Tr::tr("“%1” is a folder, not a file.").arg(shown)};
    }
    if (!info.dir().exists()) {
        return FileError{Tr::tr("Cannot write “%1”: its folder does not exist.").arg(shown)};
    }
    if (info.exists() && !info.isFile()) {
        return FileError{Tr::tr("Cannot write “%1”: it is not an ordinary file.").arg(shown)};
    }
    QSaveFile file(path);
    bool isWritten = file.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    for (bool more = isWritten; more;) {
        const Result<QByteArray, FileError> piece = next();
        if (!piece) {
            return piece.failure();
        }
        isWritten = writeAll(file, *piece);
        more = isWritten && !piece->isEmpty();
    }
    if (!isWritten || !file.commit()) {
        //: %1 is a file's path, %2 the system's error message
        return FileError{Tr::tr("Cannot write “%1”: %2").arg(shown, file.errorString())};
    }
    if (browser() != nullptr && path.startsWith(browserFolder())) {
        browser()->tell("download", {{"path", path}});
    }
    return std::nullopt;
}

}  // namespace crclab
