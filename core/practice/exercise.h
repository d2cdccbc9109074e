#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/trace/trace.h"

namespace crclab {

/// A new kind goes last: a kind's number seeds its exercises. Its rules are in exercise_rules.h.
enum class ExerciseKind {
    Polynomial,  ///< write the generator as bits
    Division,    ///< find a message's check bits
    Check,       ///< decide whether a received word is intact
    Circuit,     ///< place the divider's XOR gates
    Register,    ///< predict the divider's register after the next clock
    Syndrome,    ///< find the one flipped bit of a received word
    LookUp,      ///< take the last byte of a message into the register with the table
    Taps,        ///< read the generator from a divider's gates
    Matrix,      ///< write the systematic generator matrix
    Detection,   ///< say whether an error pattern is caught, and by which guarantee
};

inline constexpr std::array exerciseKinds{
    ExerciseKind::Polynomial, ExerciseKind::Division, ExerciseKind::Check,  ExerciseKind::Circuit,
    ExerciseKind::Register,   ExerciseKind::Syndrome, ExerciseKind::LookUp, ExerciseKind::Taps,
    ExerciseKind::Matrix,     ExerciseKind::Detection};

inline constexpr int exerciseLevels = 3;

/// Identifies a generated exercise. Written as the kind's letter, the level and the number: D2-04821.
struct ExerciseCode {
    static constexpr std::uint32_t numbers = 100'000;

    ExerciseKind kind = ExerciseKind::Division;
    int level = 1;  ///< 1 to exerciseLevels
    std::uint32_t number = 1;

    /// Parses a code in any case, with or without the dash and the number's leading zeros.
    static std::optional<ExerciseCode> read(std::string_view typed);
    std::string text() const;

    bool operator==(const ExerciseCode&) const = default;
};

struct Exercise {
    ExerciseKind kind;
    Generator generator;
    Bits word{};            ///< the message, received word or error; empty where only the generator counts
    std::size_t clock = 0;  ///< Register: the clocks that have passed

    std::size_t degree() const { return generator.degree(); }
    /// The exercise's plain division, with the divider circuit. `word` must not be empty.
    Trace trace() const;
    /// The row that the clock after `clock` works on.
    DivisionRow nextRow() const;
    /// The right answer, in the form that the kind's rules define.
    Bits answer() const;

    bool operator==(const Exercise&) const = default;
};

/// The limits on an exercise made from the user's own input.
inline constexpr std::size_t maxExerciseDegree = 32;
inline constexpr std::size_t maxExerciseBits = 256;

enum class ExerciseError {
    DegreeTooHigh,
    WordTooLong,
    NoUniqueSyndrome,  ///< no single flip of this word can be told from the others
    NotOneError,       ///< no one position explains the word's syndrome
    NotWholeBytes,     ///< the message or the register is not whole bytes
    MatrixTooLarge,    ///< more than maxExerciseBits entries
    NoError,           ///< the error pattern is zero
};

/// `word` is a message or, where the kind takes one, a received word longer than the degree. `pick` chooses
/// what the input leaves open: the clock, and the bit to flip in a word that is intact.
Result<Exercise, ExerciseError> exerciseFrom(ExerciseKind kind, const Generator& generator, const Bits& word,
                                             std::size_t pick);

}  // namespace crclab
