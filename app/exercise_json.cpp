#include "app/exercise_json.h"

#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {

QJsonObject exerciseJson(const Exercise& exercise, std::optional<ExerciseCode> code, bool withAnswer,
                         BitOrder order) {
    QJsonObject json{{"kind", exerciseWords().of(exercise.kind)},
                     {"generator", digitsText(exercise.generator.bits(), order)}};
    if (code) {
        json["code"] = qString(code->text());
    }
    if (traitsOf(exercise.kind).given == Given::DataBits) {
        json["k"] = static_cast<int>(exercise.word.size());
    } else if (!takesOnlyGenerator(exercise.kind)) {
        json[takesReceivedWord(exercise.kind) ? "received" : "message"] = digitsText(exercise.word, order);
    }
    if (traitsOf(exercise.kind).asksAboutClock) {
        json["clock"] = static_cast<int>(exercise.clock);
    }
    if (withAnswer) {
        json["answer"] = typedAnswer(exercise, exercise.answer(), order);
    }
    return json;
}

}  // namespace crclab
