#pragma once

#include "core/practice/exercise.h"
#include "ui/model/files/json_reader.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

/// The Practise page's part of a scene.
struct PracticeSetup {
    static constexpr int formatVersion = 2;

    ExerciseCode code{};
    bool own = false;  ///< use the scene's inputs; `code` then gives only the kind and a random choice

    static PracticeSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    int neededVersion() const;
    bool operator==(const PracticeSetup&) const = default;
};

void chooseExercise(Lesson& lesson, const PracticeSetup& setup);

}  // namespace crclab
