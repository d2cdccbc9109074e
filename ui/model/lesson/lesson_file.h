#pragma once

#include <QByteArray>

#include <vector>

#include "ui/model/files/input_file.h"
#include "ui/model/lesson/scene_json.h"

namespace crclab {

#ifdef Q_OS_WASM
inline constexpr std::size_t maxLessonBytes = std::size_t{4} << 20;  // about what a browser keeps for a site
#else
inline constexpr std::size_t maxLessonBytes = std::size_t{32} << 20;
#endif
inline constexpr std::size_t maxScenes = 1000;

using ReadLesson = Result<std::vector<SavedScene>, FileError>;

/// Reads and writes the .crclab format (docs/lessons.md) for a given list of pages.
class LessonFormat {
public:
    explicit LessonFormat(std::vector<PageFormat> pages) : pages_(std::move(pages)) {}

    /// Returns at least one scene. Inputs are kept as typed, even invalid ones.
    ReadLesson read(const QString& path) const;
    ReadLesson readText(const QByteArray& utf8) const;
    /// The file's contents. Fails for a lesson too large to be opened again.
    Result<QByteArray, FileError> text(const std::vector<SavedScene>& scenes) const;

    /// Reads a lesson embedded in another file. Throws a FileError.
    std::vector<SavedScene> fromJson(const QJsonValue& json) const;
    QJsonObject json(const std::vector<SavedScene>& scenes) const;

private:
    std::vector<PageFormat> pages_;
};

}  // namespace crclab
