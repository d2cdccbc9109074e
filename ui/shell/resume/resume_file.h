#pragma once

#include <QByteArray>
#include <QSize>

#include <optional>
#include <vector>

#include "ui/features/practice/model/shelf.h"
#include "ui/model/lesson/lesson_file.h"

namespace crclab {

struct WindowSize {
    QSize size;  ///< while it is not maximized
    bool maximized = false;
};

/// Where the user left the program. docs/settings.md describes its file.
struct Resume {
    std::optional<WindowSize> window{};
    QString path{};  ///< of the open lesson, if it has a file
    std::size_t current = 0;
    /// With a file, only the current one. None when the user has discarded them.
    std::vector<SavedScene> scenes{};
    std::optional<SavedScene> excursion{};
};

struct ReadResume {
    Resume resume;
    Shelf::Contents exercises;
};

Result<ReadResume, FileError> readResume(const QString& path, const LessonFormat& format);
QByteArray resumeText(const Resume& resume, const Shelf& shelf, const LessonFormat& format);

}  // namespace crclab
