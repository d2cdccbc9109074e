#include "core/practice/exercise.h"

#include <algorithm>
#include <charconv>

#include "core/practice/exercise_rules.h"

namespace crclab {
namespace {

constexpr std::size_t codeDigits = 5;

std::optional<ExerciseKind> kindWithLetter(char letter) {
    for (const ExerciseKind kind : exerciseKinds) {
        const char capital = traitsOf(kind).letter;
        if (letter == capital || letter == capital - 'A' + 'a') {
            return kind;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<ExerciseCode> ExerciseCode::read(std::string_view typed) {
    const auto named = typed.size() < 3 ? std::nullopt : kindWithLetter(typed[0]);
    if (!named || typed[1] < '1' || typed[1] > '0' + exerciseLevels) {
        return std::nullopt;
    }
    ExerciseCode code{*named, typed[1] - '0'};
    const std::string digits(typed.substr(typed[2] == '-' || typed[2] == ' ' ? 3 : 2));
    const char* last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(digits.data(), last, code.number);
    return error == std::errc() && end == last && digits.size() <= codeDigits ? std::optional(code)
                                                                              : std::nullopt;
}

std::string ExerciseCode::text() const {
    const std::string head{traitsOf(kind).letter, static_cast<char>('0' + level), '-'};
    return head + std::to_string(numbers + number).substr(1);
}

Trace Exercise::trace() const {
    return {takesReceivedWord(kind) ? Side::Receiver : Side::Sender, word, generator, SerialForm::Divider};
}

DivisionRow Exercise::nextRow() const {
    return Division::ofMessage(word, generator).row(clock - degree());
}

Bits Exercise::answer() const {
    return rulesOf(kind).answer(*this);
}

Result<Exercise, ExerciseError> exerciseFrom(ExerciseKind kind, const Generator& generator, const Bits& word,
                                             std::size_t pick) {
    if (generator.degree() > maxExerciseDegree) {
        return ExerciseError::DegreeTooHigh;
    }
    if (takesOnlyGenerator(kind)) {
        return Exercise{kind, generator};
    }
    if (word.size() > maxExerciseBits) {
        return ExerciseError::WordTooLong;
    }
    return rulesOf(kind).fromUserInput({kind, generator, word}, pick);
}

}  // namespace crclab
