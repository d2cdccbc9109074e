#pragma once

#include <functional>
#include <span>

#include "core/algebra/long_polynomial.h"
#include "core/inspect/recover/frames.h"
#include "core/standard/model.h"

namespace crclab {

/// How a CRC's frames are to be read as polynomials.
struct FrameReading {
    FrameLayout shape;
    bool reflectIn = false;
    bool reflectOut = false;
    bool appendsZeros = true;

    /// The dividend plus the check value, both in the order of the division. Modulo G that is init·x^k +
    /// xorout.
    LongPolynomial polynomialOf(std::string_view frame) const;
    /// The check value in the register's bit order.
    std::uint64_t remainderOf(std::string_view frame) const;
    auto operator<=>(const FrameReading&) const = default;
};

/// A polynomial that G must divide, made of two frames of one length or three of different lengths.
struct Multiple {
    std::vector<std::size_t> frames;
    LongPolynomial polynomial;
};

/// Gives `take` each multiple, those of two frames first, until it returns false. `chosen` rises in length.
void forEachMultiple(const Frames& frames, std::span<const std::size_t> chosen, const FrameReading& reading,
                     const std::function<bool(const Multiple&)>& take);

struct Candidates {
    std::vector<Generator> generators;
    std::vector<std::size_t> conflict;  ///< a few frames that rule out every generator by themselves, if any
};

/// The generators of the reading's width that can have made the chosen frames.
Candidates candidateGenerators(const Frames& frames, std::span<const std::size_t> chosen,
                               const FrameReading& reading);
/// Whether the generator is in the catalogue or in knownGenerators().
bool isKnownGenerator(const Generator& generator);

/// How a generator follows from the frames, for a student to see.
struct Derivation {
    std::vector<Multiple> multiples;  ///< those that narrow the divisor down; at least two if there are two
    std::vector<Bits> divisors;       ///< the greatest common divisor after each multiple
    std::vector<Bits> factors;  ///< of the last divisor, without any x; empty if it is too long to factor
};

Derivation derive(const FrameSet& set, const FrameReading& reading, const std::vector<std::size_t>& outliers);

}  // namespace crclab
