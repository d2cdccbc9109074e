#include "ui/features/practice/model/chosen_exercise.h"

#include "core/practice/exercise_rules.h"
#include "core/practice/generate.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"

namespace crclab {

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
    if (values.model() && !takesOnlyGenerator(code.kind) && traitsOf(code.kind).given != Given::DataBits) {
        return PracticeTr::tr(
            "Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.");
    }
    Bits word = values.message().value.bits;
    if (received) {
        word = values.scene().word ? values.word().value.bits : values.receiverState()->reception.received;
    }
    const auto exercise = exerciseFrom(code.kind, values.generator().value.generator, word, code.number);
    return exercise ? Result<Exercise, QString>(*exercise) : describe(exercise.failure());
}

}  // namespace crclab
