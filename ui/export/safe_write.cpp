#include "ui/export/safe_write.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include "ui/text/tr.h"

namespace crclab {

std::optional<FileError> writeFile(const QString& path, const QByteArray& contents) {
    const QFileInfo info(path);
    const QString shown = QDir::toNativeSeparators(path);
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
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.commit()) {
        return FileError{Tr::tr("Cannot write “%1”: %2").arg(shown, file.errorString())};
    }
    return std::nullopt;
}

}  // namespace crclab
