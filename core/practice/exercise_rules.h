#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/practice/dice.h"
#include "core/practice/exercise.h"
#include "core/practice/slips.h"

namespace crclab {

/// What an exercise gives beside its generator.
enum class Given {
    Nothing,
    Message,
    ReceivedWord,
    DataBits,  ///< only their number: the word is as many zeros
};

enum class Answering {
    Typed,
    OnPaper,     ///< a long division line by line, or only its remainder
    ByPlacing,   ///< places are switched on and off, and then handed in
    ByPointing,  ///< one click is the answer
    ByFilling,   ///< a matrix of bits, which are clicked or typed, and then handed in
};

struct ExerciseSizes {
    Between degree;
    Between message{};
};

struct ExerciseTraits {
    char letter;      ///< that starts its codes
    const char* key;  ///< in commands and files
    Given given;
    Answering answering;
    std::array<ExerciseSizes, exerciseLevels> sizes;
    bool endsInVerdict = false;  ///< after the answer, the student says whether the word is intact
    bool isAtAClock = false;     ///< it asks about the clock after Exercise::clock
    bool isInHex = false;        ///< its values and its answer
    bool hidesGenerator = false;
};

/// All that the core knows of one kind of exercise.
class ExerciseRules {
public:
    static constexpr std::size_t flavours = 4;

    explicit ExerciseRules(const ExerciseTraits& traits) : traits_(traits) {}
    virtual ~ExerciseRules() = default;

    const ExerciseTraits& traits() const { return traits_; }

    virtual Bits answer(const Exercise& exercise) const = 0;
    /// Wrong answers that the slip leads to when it is the only one.
    virtual std::vector<Bits> answersAfter(const Exercise& exercise, HandSlip slip) const = 0;
    /// For an answer that is not answer(): it may be right in another form, or show a slip by its shape.
    virtual Marking markOtherAnswer(const Exercise& /*exercise*/, const Bits& /*given*/) const { return {}; }

    /// Whether copying the question would answer it.
    virtual bool givesItsAnswer(const Exercise& /*exercise*/) const { return false; }

    /// Finishes a random exercise that has its generator and message; unset asks for others. `flavour` stays
    /// the same through all tries for one code. Any change here changes what the released codes mean.
    virtual std::optional<Exercise> draw(Exercise exercise, Dice& dice, std::size_t flavour) const = 0;
    /// Finishes an exercise that has someone's own generator and word. `pick` chooses what they leave open.
    virtual Result<Exercise, ExerciseFault> adopt(Exercise exercise, std::size_t /*pick*/) const {
        return exercise;
    }

private:
    ExerciseTraits traits_;
};

const ExerciseRules& rulesOf(ExerciseKind kind);

inline const ExerciseTraits& traitsOf(ExerciseKind kind) {
    return rulesOf(kind).traits();
}

inline bool isWorkedOnPaper(ExerciseKind kind) {
    return traitsOf(kind).answering == Answering::OnPaper;
}

inline bool givesItsAnswer(const Exercise& exercise) {
    return rulesOf(exercise.kind).givesItsAnswer(exercise);
}
inline bool takesReceivedWord(ExerciseKind kind) {
    return traitsOf(kind).given == Given::ReceivedWord;
}

inline bool takesOnlyGenerator(ExerciseKind kind) {
    return traitsOf(kind).given == Given::Nothing;
}

// Each in a file of its own.
const ExerciseRules& polynomialRules();
const ExerciseRules& divisionRules();
const ExerciseRules& checkRules();
const ExerciseRules& circuitRules();
const ExerciseRules& registerRules();
const ExerciseRules& syndromeRules();
const ExerciseRules& lookUpRules();
const ExerciseRules& tapsRules();
const ExerciseRules& matrixRules();

}  // namespace crclab
