#pragma once

#include <string_view>
#include <vector>

#include "core/practice/exercise.h"

namespace crclab {

/// The known mistakes in work by hand, the most reliably recognised first.
enum class HandMistake {
    LostZero,            ///< left out a leading zero
    WrongPadding,        ///< appended the wrong number of zeros, or any at the receiver
    DroppedTerm,         ///< wrote no 0 for a term that the generator lacks
    Borrowed,            ///< subtracted as numbers instead of by XOR
    ComparedSizes,       ///< subtracted only where the row is numerically large enough
    StoppedEarly,        ///< took a partial remainder for the last
    ForgotBringDown,     ///< skipped a bit of the dividend
    GaveQuotient,        ///< answered with the quotient
    Reversed,            ///< counted the powers from the wrong end
    IgnoredFeedback,     ///< shifted the register without its gates
    GatesOnWrongSide,    ///< put each gate on the other side of its flip-flop
    IndexWithoutXor,     ///< looked up the register's byte or the message's alone
    WrongEndOfRegister,  ///< made the index from the low byte
    ForgotShift,         ///< XORed the entry with the unshifted register, or with nothing
    DroppedTopTerm,      ///< read only the gates of a circuit
    NotSystematic,       ///< gave the shifts of the generator for its matrix
    OddWithoutFactor,    ///< relied on an odd number of flips, though x + 1 does not divide the generator
    BurstTooLong,        ///< relied on a burst that is longer than the degree
    OverlookedMultiple,  ///< took a multiple of the generator for an error that is caught
    // These show in a single step, and lead to no particular final answer.
    MisreadLeadingBit,  ///< subtracted the generator under a 0, or zeros under a 1
    WrongXor,           ///< got a column of a subtraction wrong
    MisreadRemainder,   ///< drew the wrong verdict from the right remainder
};

inline constexpr std::array handMistakes{
    HandMistake::LostZero,           HandMistake::WrongPadding,      HandMistake::DroppedTerm,
    HandMistake::Borrowed,           HandMistake::ComparedSizes,     HandMistake::StoppedEarly,
    HandMistake::ForgotBringDown,    HandMistake::GaveQuotient,      HandMistake::Reversed,
    HandMistake::IgnoredFeedback,    HandMistake::GatesOnWrongSide,  HandMistake::IndexWithoutXor,
    HandMistake::WrongEndOfRegister, HandMistake::ForgotShift,       HandMistake::DroppedTopTerm,
    HandMistake::NotSystematic,      HandMistake::OddWithoutFactor,  HandMistake::BurstTooLong,
    HandMistake::OverlookedMultiple, HandMistake::MisreadLeadingBit, HandMistake::WrongXor,
    HandMistake::MisreadRemainder};

/// The mistake's name in commands and settings.
std::string_view keyOf(HandMistake mistake);

struct Marking {
    bool right = false;
    std::vector<HandMistake> mistakes{};  ///< each of these mistakes gives exactly what was written
};

/// `given` has the form of Exercise::answer(). Extra leading zeros are accepted, and so is the whole codeword
/// in place of its check bits.
Marking markAnswer(const Exercise& exercise, const Bits& given);

/// The wrong answers that this mistake alone leads to.
std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake);

/// Whether a student who is prone to this mistake would get the exercise wrong.
bool exposesMistake(const Exercise& exercise, HandMistake mistake);

std::size_t commonPrefixLength(const Bits& one, const Bits& other);

/// Whether `given` is `bits` with some of its zeros left out.
bool lacksZeros(const Bits& given, const Bits& bits);

/// `left` minus `right` as binary numbers of the same length, at most 64, wrapping round.
Bits borrowedDifference(const Bits& left, const Bits& right);

}  // namespace crclab
