#include "ui/practice/chosen_exercise.h"

#include "core/practice/exercise_rules.h"
#include "core/practice/generate.h"
#include "ui/language/tr.h"
#include "ui/practice/practice_text.h"

namespace crclab {

Result<Exercise, QString> chosenExercise(const Lesson& lesson) {
    const auto& [code, own] = lesson.scene().practice;
    if (!own) {
        return exerciseOf(code);
    }
    const bool received = takesReceivedWord(code.kind);
    if (takesOnlyGenerator(code.kind) ? lesson.generator().failure.has_value()
                                      : !lesson.isReadable(received ? Side::Receiver : Side::Sender)) {
        return Tr::tr("Correct the marked field, and the pictures will follow.");
    }
    if (lesson.model() && !takesOnlyGenerator(code.kind)) {
        return Tr::tr(
            "Exercises use plain division. Type the generator’s polynomial instead of a standard CRC.");
    }
    Bits word = lesson.message().value.bits;
    if (received) {
        word = lesson.scene().word ? lesson.word().value.bits : lesson.arrival()->reception.received;
    }
    const auto exercise = exerciseFrom(code.kind, lesson.generator().value.generator, word, code.number);
    return exercise ? Result<Exercise, QString>(*exercise) : describe(exercise.failure());
}

}  // namespace crclab
