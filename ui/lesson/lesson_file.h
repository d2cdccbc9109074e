#pragma once

#include <vector>

#include "ui/files/input_file.h"
#include "ui/scene/saved_scene.h"

/// The .crclab format, which docs/lessons.md describes.
namespace crclab {

inline constexpr std::size_t maxLessonBytes = std::size_t{32} << 20;
inline constexpr std::size_t maxScenes = 1000;

/// At least one scene. Inputs are kept as typed, even those that cannot be read.
Result<std::vector<SavedScene>, FileError> readLesson(const QString& path);

Result<std::vector<SavedScene>, FileError> readLessonText(const QByteArray& utf8);

/// Refuses a lesson that could not be opened again.
Result<QByteArray, FileError> lessonText(const std::vector<SavedScene>& scenes);

}  // namespace crclab
