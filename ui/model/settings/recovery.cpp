#include "ui/model/settings/recovery.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QUuid>

#include "ui/model/files/safe_write.h"

namespace crclab {
namespace {

void removeCopy(const QString& base) {
    QFile::remove(base + ".crclab");
    QFile::remove(base + ".origin");
    QFile::remove(base + ".fingerprint");
}

}  // namespace

Recovery::Recovery(QString folder, LessonFormat format)
    : format_(std::move(format)),
      folder_(std::move(folder)),
      own_(QDir(folder_).filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(own_ + ".lock") {
    lock_.setStaleLockTime(0);
}

void Recovery::keep(const std::vector<SavedScene>& scenes, const QString& path,
                    const QByteArray& fingerprint) {
    const auto text = format_.text(scenes);
    if (text && QDir().mkpath(folder_) && (lock_.isLocked() || lock_.tryLock()) &&
        !writeFile(own_ + ".origin", path.toUtf8()) && !writeFile(own_ + ".fingerprint", fingerprint)) {
        std::ignore = writeFile(own_ + ".crclab", *text);
    }
}

void Recovery::drop() {
    if (lock_.isLocked()) {
        removeCopy(own_);
        lock_.unlock();
    }
}

std::optional<Recovery::Orphan> Recovery::findOrphan() {
    for (const QFileInfo& copy :
         QDir(folder_).entryInfoList({QStringLiteral("*.crclab")}, QDir::Files, QDir::Time)) {
        orphan_ = QDir(folder_).filePath(copy.completeBaseName());
        orphanLock_ = std::make_unique<QLockFile>(orphan_ + ".lock");
        orphanLock_->setStaleLockTime(0);
        if (!orphanLock_->tryLock()) {
            continue;
        }
        if (auto scenes = format_.read(copy.filePath())) {
            const auto origin = readBinaryFile(orphan_ + ".origin", maxLessonBytes);
            const auto fingerprint = readBinaryFile(orphan_ + ".fingerprint", maxLessonBytes);
            return Orphan{std::move(*scenes), origin ? QString::fromUtf8(*origin) : QString(),
                          fingerprint ? *fingerprint : QByteArray()};
        }
    }
    orphanLock_.reset();
    return std::nullopt;
}

void Recovery::dropOrphan() {
    if (orphanLock_) {
        removeCopy(orphan_);
        orphanLock_.reset();
    }
}

}  // namespace crclab
