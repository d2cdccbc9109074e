#pragma once

#include <optional>

#include "core/code/dialect.h"
#include "core/code/program_run.h"
#include "ui/model/files/json_reader.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

/// The Code page's part of a scene.
struct CodeSetup {
    static constexpr int formatVersion = 5;

    CodePart part = CodePart::Bits;
    std::optional<CodeLanguage> language{};  ///< unset: the user's own

    static CodeSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const CodeSetup&) const = default;
};

CodeLanguage codeLanguageOf(const SceneValues& values);
/// The scene's model as it is applied, or plain division.
Model codeModelOf(const SceneValues& values);

void setCodePart(Lesson& lesson, CodePart part);
/// For this scene, and for those that name none.
void setCodeLanguage(Lesson& lesson, CodeLanguage language);

}  // namespace crclab
