#include "core/practice/exercise.h"

#include <algorithm>
#include <charconv>
#include <vector>

#include "core/circuit/parallel_circuit.h"

namespace crclab {
namespace {

constexpr std::string_view kindLetters = "PDWCRSpdwcrs";
constexpr std::size_t codeDigits = 5;

/// What a flip of each bit of the word would leave, by power.
std::vector<Bits> singleSyndromes(const Generator& generator, const Bits& word) {
    return BlockCode{generator, word.size() - generator.degree()}.syndromes();
}

Result<Exercise, ExerciseFault> syndromeExercise(const Generator& generator, Bits word, std::size_t pick) {
    const std::vector<Bits> syndromes = singleSyndromes(generator, word);
    const auto isUnique = [&syndromes](const Bits& syndrome) {
        return !syndrome.isZero() && std::ranges::count(syndromes, syndrome) == 1;
    };
    if (const Bits found = Division(word, generator).remainder(); !found.isZero()) {
        if (!isUnique(found)) {
            return ExerciseFault::NotOneError;
        }
        return Exercise{ExerciseKind::Syndrome, generator, word};
    }
    for (std::size_t tried = 0; tried < word.size(); ++tried) {
        if (const std::size_t power = (pick + tried) % word.size(); isUnique(syndromes[power])) {
            word.flipPower(power);
            return Exercise{ExerciseKind::Syndrome, generator, word};
        }
    }
    return ExerciseFault::NoSyndromeOfItsOwn;
}

}  // namespace

std::optional<ExerciseCode> ExerciseCode::read(std::string_view typed) {
    const std::size_t letter = typed.size() < 3 ? std::string_view::npos : kindLetters.find(typed[0]);
    if (letter == std::string_view::npos || typed[1] < '1' || typed[1] > '0' + exerciseLevels) {
        return std::nullopt;
    }
    ExerciseCode code{exerciseKinds[letter % exerciseKinds.size()], typed[1] - '0'};
    const std::string digits(typed.substr(typed[2] == '-' || typed[2] == ' ' ? 3 : 2));
    const char* last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(digits.data(), last, code.number);
    return error == std::errc() && end == last && digits.size() <= codeDigits ? std::optional(code)
                                                                              : std::nullopt;
}

std::string ExerciseCode::text() const {
    const std::string head{kindLetters[static_cast<std::size_t>(kind)], static_cast<char>('0' + level), '-'};
    return head + std::to_string(numbers + number).substr(1);
}

Trace Exercise::trace() const {
    return {takesReceivedWord(kind) ? Side::Receiver : Side::Sender, word, generator, SerialForm::Divider};
}

Bits Exercise::answer() const {
    switch (kind) {
    case ExerciseKind::Polynomial:
        return generator.bits();
    case ExerciseKind::Division:
        return Division::ofMessage(word, generator).remainder();
    case ExerciseKind::Check:
        return Division(word, generator).remainder();
    case ExerciseKind::Circuit:
        return generator.bits().lowest(degree());
    case ExerciseKind::Register:
        return Division::ofMessage(word, generator).partialRemainder(clock + 1);
    case ExerciseKind::Syndrome:
        break;
    }
    const std::vector<Bits> syndromes = singleSyndromes(generator, word);
    const auto found = std::ranges::find(syndromes, Division(word, generator).remainder());
    Bits error(word.size());
    error.flipPower(static_cast<std::size_t>(found - syndromes.begin()));
    return error;
}

Result<Exercise, ExerciseFault> exerciseFrom(ExerciseKind kind, const Generator& generator, const Bits& word,
                                             std::size_t pick) {
    if (generator.degree() > maxExerciseDegree) {
        return ExerciseFault::DegreeTooHigh;
    }
    if (takesOnlyGenerator(kind)) {
        return Exercise{kind, generator};
    }
    if (word.size() > maxExerciseBits) {
        return ExerciseFault::WordTooLong;
    }
    if (kind == ExerciseKind::Syndrome) {
        return syndromeExercise(generator, word, pick);
    }
    const bool clocked = kind == ExerciseKind::Register;
    return Exercise{kind, generator, word, clocked ? generator.degree() + pick % word.size() : 0};
}

}  // namespace crclab
