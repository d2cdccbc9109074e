#include "core/receive/hide_error.h"

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>
#include <vector>

#include "core/algebra/long_polynomial.h"
#include "core/algebra/period.h"
#include "core/division/division.h"

namespace crclab {
namespace {

using Powers = std::vector<std::size_t>;

/// One, two or three of the `free` powers whose remainders add up to `target`.
std::optional<Powers> fewFlips(const std::vector<Residue>& remainders, const Powers& free,
                               const Residue& target) {
    constexpr std::size_t maxPairPowers = 16'384;
    constexpr std::size_t maxTriplePowers = 160;
    std::unordered_map<Residue, std::size_t> powerOf;
    for (const std::size_t power : free) {
        if (remainders[power] == target) {
            return Powers{power};
        }
        if (powerOf.size() < maxPairPowers) {
            powerOf.emplace(remainders[power], power);
        }
    }
    // Each search runs only if no smaller set exists, so the powers that it finds are distinct.
    for (const std::size_t power : std::span(free).first(std::min(free.size(), maxPairPowers))) {
        if (const auto other = powerOf.find(target ^ remainders[power]); other != powerOf.end()) {
            return Powers{power, other->second};
        }
    }
    for (std::size_t one = 0; one < free.size() && free.size() <= maxTriplePowers; ++one) {
        for (std::size_t two = 0; two < one; ++two) {
            const auto third = powerOf.find(target ^ remainders[free[one]] ^ remainders[free[two]]);
            if (third != powerOf.end()) {
                return Powers{free[one], free[two], third->second};
            }
        }
    }
    return std::nullopt;
}

/// Gaussian elimination: any set of the `free` powers whose remainders add up to `target`.
std::optional<Powers> anyFlips(const std::vector<Residue>& remainders, const Powers& free,
                               const Residue& target, std::size_t degree) {
    struct Row {
        Residue value;
        Residue madeOf;  // bit i: chosen[i] is in the sum
    };
    std::array<Row, maxDegree> basis{};  // by highest bit
    Powers chosen;
    // Returns the highest bit that the basis cannot clear.
    const auto reduce = [&](Row& row) -> std::optional<std::size_t> {
        for (std::size_t bit = degree; bit-- > 0;) {
            if (row.value[bit]) {
                if (basis[bit].value.none()) {
                    return bit;
                }
                row = {row.value ^ basis[bit].value, row.madeOf ^ basis[bit].madeOf};
            }
        }
        return std::nullopt;
    };

    Row wanted{target, {}};
    // Fail early if `target` has a bit that no free remainder has, rather than reduce a million rows.
    Residue reachable;
    for (const std::size_t power : free) {
        reachable |= remainders[power];
    }
    if ((target & ~reachable).any()) {
        return std::nullopt;
    }
    for (auto power = free.begin(); reduce(wanted); ++power) {
        if (power == free.end()) {
            return std::nullopt;
        }
        Row row{remainders[*power], {}};
        if (const auto pivot = reduce(row)) {
            basis[*pivot] = {row.value, row.madeOf.set(chosen.size())};
            chosen.push_back(*power);
        }
    }
    Powers flips;
    for (std::size_t index = 0; index < chosen.size(); ++index) {
        if (wanted.madeOf[index]) {
            flips.push_back(chosen[index]);
        }
    }
    return flips;
}

}  // namespace

std::optional<Bits> hideError(const Bits& error, const Generator& generator, const Bits& damage) {
    if (error.isZero() && damage.isZero()) {
        // Use the generator itself, shifted to the middle so that it damages the message.
        const std::size_t room = error.size() - generator.bits().size();
        return concatenate(generator.bits(), Bits((room + 1) / 2)).lowest(error.size());
    }
    const std::vector<Residue> remainders = powersOfX(generator, error.size());
    Residue target = toResidue(damage);
    Powers free;
    for (std::size_t power = 0; power < error.size(); ++power) {
        if (error.hasPower(power)) {
            target ^= remainders[power];
        } else {
            free.push_back(power);
        }
    }
    if (target.none()) {
        return error;
    }
    auto flips = fewFlips(remainders, free, target);
    if (!flips) {
        flips = anyFlips(remainders, free, target, generator.degree());
    }
    if (!flips) {
        return std::nullopt;
    }
    Bits hidden = error;
    for (const std::size_t power : *flips) {
        hidden.flipPower(power);
    }
    return hidden;
}

std::optional<Bits> nextEquivalentError(const Bits& error, const Generator& generator) {
    // Count the quotient up by one. Its trailing ones and the zero before them change.
    const auto countedUp = [&generator](const Bits& pattern) {
        const Bits quotient = Division(pattern, generator).quotient();
        Bits changed = Bits::fromDigits("1");
        while (changed.size() < quotient.size() && quotient.hasPower(changed.size() - 1)) {
            changed.append(true);
        }
        return pattern ^ productOf(changed, generator.bits()).lowest(pattern.size());
    };
    Bits next = countedUp(error);
    if (next.isZero()) {
        next = countedUp(next);
    }
    return next == error ? std::nullopt : std::optional(next);
}

}  // namespace crclab
