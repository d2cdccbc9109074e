#include "ui/features/practice/model/chosen_exercise.h"

#include "core/practice/exercise_rules.h"
#include "core/practice/generate.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"

namespace crclab {

std::optional<QString> plainDivisionNeeded(const SceneValues& values) {
    const auto& [code, own] = values.scene().setup<PracticeSetup>();
    if (!own || takesOnlyGenerator(code.kind) || traitsOf(code.kind).given == Given::DataBits ||
        values.generator().failure) {
        return std::nullopt;
    }
    if (values.model()) {
        return PracticeTr::tr(
            "Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.");
    }
    if (values.coding().product) {
        return PracticeTr::tr("Exercises use plain division, but this scene encodes by multiplication.");
    }
    if (!values.coding().preset.empty()) {
        return PracticeTr::tr(
            "Exercises use plain division, but in this scene the register does not start empty.");
    }
    return std::nullopt;
}

Result<Exercise, QString> chosenExercise(const SceneValues& values) {
    const auto& [code, own] = values.scene().setup<PracticeSetup>();
    if (!own) {
        return exerciseOf(code);
    }
    const bool received = takesReceivedWord(code.kind);
    if (takesOnlyGenerator(code.kind) ? values.generator().failure.has_value()
                                      : !values.isReadable(received ? Side::Receiver : Side::Sender)) {
        return PracticeTr::tr("Correct the marked field, and the pictures will follow.");
    }
    if (const auto reason = plainDivisionNeeded(values)) {
        return *reason;
    }
    Bits word = values.message().value.bits;
    if (received) {
        const Reception& reception = values.receiverState()->reception;
        word = traitsOf(code.kind).given == Given::ErrorPattern ? reception.error : reception.received;
    }
    const auto exercise = exerciseFrom(code.kind, values.generator().value.generator, word, code.number);
    return exercise ? Result<Exercise, QString>(*exercise) : describe(exercise.failure());
}

}  // namespace crclab
