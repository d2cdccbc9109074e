#include "ui/features/practice/model/practice_setup.h"

#include "ui/features/practice/model/practice_text.h"
#include "ui/model/files/input_file.h"
#include "ui/model/language/tr.h"

namespace crclab {

PracticeSetup PracticeSetup::read(JsonReader& scene) {
    if (!scene.has("exercise")) {
        return {};
    }
    JsonReader reader = scene.child("exercise");
    reader.require("code");
    const QString typed = *reader.text("code");
    const auto named = ExerciseCode::read(typed.toStdString());
    if (!named) {
        throw FileError{reader.pathOf("code") + ": " + describeBadCode(typed)};
    }
    const PracticeSetup setup{*named, reader.flag("own").value_or(false)};
    reader.finish();
    return setup;
}

void PracticeSetup::write(QJsonObject& scene) const {
    scene["exercise"] = QJsonObject{{"code", qString(code.text())}, {"own", own}};
}

int PracticeSetup::neededVersion() const {
    switch (code.kind) {
        using enum ExerciseKind;
    case Polynomial:
    case Division:
    case Check:
    case Circuit:
    case Register:
    case Syndrome:
        return formatVersion;
    case LookUp:
        return 5;
    case Taps:
    case Matrix:
        return 6;
    case Detection:
        return 7;
    }
    Q_UNREACHABLE();
}

void chooseExercise(Lesson& lesson, const PracticeSetup& setup) {
    static constexpr Edit choosing{QT_TRANSLATE_NOOP("Undo", "Choose an exercise"), Effect::Detail};
    lesson.editSetup(setup, choosing);
}

}  // namespace crclab
