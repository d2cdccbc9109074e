#pragma once

#include <optional>
#include <vector>

#include "core/algebra/generator.h"
#include "core/algebra/integer.h"
#include "core/analyse/budget.h"

namespace crclab {

inline constexpr std::size_t maxMissedExamples = 20;

/// A kind of error. At least one member is set, and none is zero.
struct ErrorShape {
    std::optional<std::size_t> weight{};  ///< the number of flips
    std::optional<std::size_t> burst{};   ///< from the first flip to the last, both included
};

/// Why a generator misses no error of some shape.
enum class WhyNoneMissed {
    DoesNotFit,    ///< the word has no such error at all
    SingleBit,     ///< the generator has more than one term
    OddWeight,     ///< x + 1 divides the generator
    ShortBurst,    ///< no multiple of the generator is that short
    WithinPeriod,  ///< no two flips are a whole number of periods apart
    Counted,       ///< no simpler reason applies
};

struct MissedErrors {
    std::optional<Integer> count{};  ///< unset if there were too many errors to go through
    /// As long as the codeword, and at most maxMissedExamples. A search that ran out may have found none.
    std::vector<Bits> examples{};
    std::optional<WhyNoneMissed> whyNone{};  ///< set if the count is zero
};

/// The errors of this shape that the generator misses in a codeword with `dataBits` data bits.
MissedErrors findMissedErrors(const Generator& generator, std::size_t dataBits, const ErrorShape& shape,
                              const Budget& budget = Budget());

}  // namespace crclab
