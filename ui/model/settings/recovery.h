#pragma once

#include <QLockFile>

#include <memory>
#include <optional>

#include "ui/model/lesson/lesson_file.h"
#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// A copy of unsaved work that outlives a crash. Each running window keeps its own under a lock, so a
/// copy whose lock can be taken was left by a program that has died.
class Recovery {
public:
    Recovery(QString folder, LessonFormat format);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    /// A normal exit deletes the copy.
    ~Recovery() { drop(); }

    /// Saves the copy. `path` is the lesson's file, if any, and `fingerprint` that of the file's state from
    /// which the scenes stem. Failures are ignored, as this is automatic.
    void keep(const std::vector<SavedScene>& scenes, const QString& path, const QByteArray& fingerprint = {});
    void drop();

    struct Orphan {
        std::vector<SavedScene> scenes;
        QString path;
        QByteArray fingerprint;
    };

    /// The newest copy that a crash left behind, which stays on disk until dropOrphan().
    std::optional<Orphan> findOrphan();
    void dropOrphan();

private:
    LessonFormat format_;
    QString folder_;
    QString own_;
    QLockFile lock_;
    QString orphan_;
    std::unique_ptr<QLockFile> orphanLock_;
};

}  // namespace crclab
