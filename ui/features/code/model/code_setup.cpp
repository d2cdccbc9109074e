#include "ui/features/code/model/code_setup.h"

#include "ui/model/scene/choice_words.h"

namespace crclab {

CodeSetup CodeSetup::read(JsonReader& scene) {
    JsonReader reader = scene.childOrEmpty("code");
    const CodeSetup setup{reader.choice("part", codePartWords).value_or(CodePart::Bits),
                          reader.choice("language", codeLanguageWords)};
    reader.finish();
    return setup;
}

void CodeSetup::write(QJsonObject& scene) const {
    QJsonObject json{{"part", codePartWords.of(part)}};
    if (language) {
        json["language"] = codeLanguageWords.of(*language);
    }
    scene["code"] = json;
}

CodeLanguage codeLanguageOf(const SceneValues& values) {
    return values.scene().setup<CodeSetup>().language.value_or(values.view().codeLanguage);
}

Model codeModelOf(const SceneValues& values) {
    return values.equivalentModel().value_or(plainModel(values.generator().value.generator));
}

void setCodePart(Lesson& lesson, CodePart part) {
    static constexpr Edit choosing{QT_TRANSLATE_NOOP("Undo", "Choose a method"), Effect::Detail};
    lesson.edit(&CodeSetup::part, part, choosing);
}

void setCodeLanguage(Lesson& lesson, CodeLanguage language) {
    static constexpr Edit choosing{QT_TRANSLATE_NOOP("Undo", "Choose a programming language"),
                                   Effect::Detail};
    lesson.edit(&CodeSetup::language, language, choosing);
    lesson.setView(&ViewOptions::codeLanguage, language);
}

}  // namespace crclab
