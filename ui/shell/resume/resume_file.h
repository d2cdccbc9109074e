#pragma once

#include <QByteArray>
#include <QSize>

#include <optional>
#include <vector>

#include "ui/features/practice/model/attempt_store.h"
#include "ui/model/lesson/lesson_file.h"

namespace crclab {

struct WindowSize {
    QSize size;  ///< while it is not maximized
    bool maximized = false;
};

/// The session state that is restored at the next start. docs/settings.md describes its file.
struct Resume {
    std::optional<WindowSize> window{};
    QString path{};  ///< of the open lesson, if it has a file
    std::size_t current = 0;
    /// Only the current scene if the lesson has a file; empty if the user discarded the scenes.
    std::vector<SavedScene> scenes{};
    std::optional<SavedScene> preview{};
    /// Set only in a browser, which cannot read the lesson's file again: `scenes` then has all the scenes.
    std::optional<bool> modified{};
};

struct ReadResume {
    Resume resume;
    AttemptStore::Contents exercises;
};

Result<ReadResume, FileError> readResume(const QString& path, const LessonFormat& format);
QByteArray resumeText(const Resume& resume, const AttemptStore& attempts, const LessonFormat& format);

}  // namespace crclab
