#include "app/exercise_json.h"

#include "ui/lesson/keywords.h"
#include "ui/text/names.h"
#include "ui/text/practice_text.h"
#include "ui/text/tr.h"

namespace crclab {

QJsonObject exerciseJson(const Exercise& exercise, std::optional<ExerciseCode> code, bool withAnswer) {
    QJsonObject json{{"kind", exerciseWords.of(exercise.kind)},
                     {"generator", digitsText(exercise.generator.bits())}};
    if (code) {
        json["code"] = qString(code->text());
    }
    if (!takesOnlyGenerator(exercise.kind)) {
        json[takesReceivedWord(exercise.kind) ? "received" : "message"] = digitsText(exercise.word);
    }
    if (exercise.kind == ExerciseKind::Register) {
        json["clock"] = static_cast<int>(exercise.clock);
    }
    if (withAnswer) {
        json["answer"] = typedAnswer(exercise, exercise.answer());
    }
    return json;
}

}  // namespace crclab
