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
    std::optional<CodeLanguage> language{};  ///< unset: ViewOptions::codeLanguage

    static CodeSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const CodeSetup&) const = default;
};

inline constexpr Keywords<Method, 5> methodWords{{{{"bitwise", Method::Bitwise},
                                                   {"nibble", Method::Nibble},
                                                   {"table", Method::Table},
                                                   {"slice8", Method::Slice8},
                                                   {"bitstring", Method::BitString}}}};
inline constexpr Keywords<CodePart, 3> codePartWords{
    {{{"bits", CodePart::Bits}, {"table", CodePart::Table}, {"bytes", CodePart::Bytes}}}};

CodeLanguage codeLanguageOf(const SceneValues& values);
/// The scene's model with only its enabled stages, or the model of plain division.
Model codeModelOf(const SceneValues& values);

void setCodePart(Lesson& lesson, CodePart part);
/// Sets the language of this scene, and the default for scenes that name none.
void setCodeLanguage(Lesson& lesson, CodeLanguage language);

}  // namespace crclab
