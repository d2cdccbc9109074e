#include "core/analyse/weights.h"

#include <cmath>
#include <numbers>
#include <unordered_map>
#include <utility>

#include "core/algebra/period.h"
#include "core/analyse/syndromes.h"

namespace crclab {
namespace {

constexpr std::size_t maxListedWeightBits = 24;
constexpr std::size_t maxAllWeightsBits = 256;
constexpr std::size_t maxLightWeight = 32;

double logBinomial(std::size_t count, std::size_t taken) {
    double sum = 0;
    for (std::size_t step = 0; step < taken; ++step) {
        sum += std::log(static_cast<double>(count - step) / static_cast<double>(step + 1));
    }
    return sum;
}

/// The dual code's weights, by a Walsh-Hadamard transform of the histogram of single-bit syndromes.
std::map<std::size_t, std::uint64_t> dualDistribution(const Generator& generator, std::size_t wordBits) {
    std::vector<std::int32_t> sums(std::size_t{1} << generator.degree());
    const std::uint64_t terms = generator.bits().number();
    const auto next = [&](std::uint64_t power) {
        return (power << 1) ^ (power >= sums.size() / 2 ? terms : 0);
    };
    std::size_t period = 1;
    for (std::uint64_t power = next(1); power != 1 && period < wordBits; power = next(power)) {
        ++period;
    }
    std::uint64_t power = 1;
    for (std::size_t index = 0; index < period; ++index, power = next(power)) {
        sums[static_cast<std::size_t>(power)] +=
            static_cast<std::int32_t>((wordBits - index + period - 1) / period);
    }
    for (std::size_t half = 1; half < sums.size(); half *= 2) {
        for (std::size_t block = 0; block < sums.size(); block += 2 * half) {
            for (std::size_t at = block; at < block + half; ++at) {
                const std::int32_t other = std::exchange(sums[at + half], sums[at] - sums[at + half]);
                sums[at] += other;
            }
        }
    }
    const auto [minSum, maxSum] = std::ranges::minmax(std::span(sums).subspan(1));
    std::vector<std::uint64_t> tally(static_cast<std::size_t>(maxSum - minSum) + 1);
    for (const std::int32_t sum : std::span(sums).subspan(1)) {
        ++tally[static_cast<std::size_t>(maxSum - sum)];
    }
    std::map<std::size_t, std::uint64_t> distribution{{0, 1}};
    for (std::size_t below = 0; below < tally.size(); ++below) {
        if (tally[below] > 0) {
            distribution[(wordBits + below - static_cast<std::size_t>(maxSum)) / 2] += tally[below];
        }
    }
    return distribution;
}

/// The multiples of this weight with a constant term, each counted once for each place where it fits.
std::optional<Integer> countMultiples(const Bits& core, std::size_t length, std::size_t weight,
                                      const Budget& budget) {
    const std::vector<Residue> residues = powersOfX(*Generator::fromBits(core), length);
    SyndromeKeys source(core);
    const std::span<const std::uint64_t> keys = source.first(length);
    KeyFilter filter(length);
    std::unordered_map<Residue, std::vector<std::size_t>> powersWith;
    std::uint64_t found = 0;
    constexpr double filteringCost = 2;  // in nanoseconds of the budget
    constexpr double searchingCost = 20;
    double unpaid = filteringCost;
    // Chooses powers from the top down; the lowest one above the constant term is looked up instead.
    const auto choose = [&](const auto& again, std::size_t count, std::size_t end, std::uint64_t key,
                            const Residue& sum) -> void {
        const auto lookUp = [&](std::size_t below, const Residue& wanted) {
            unpaid += searchingCost;
            if (const auto same = powersWith.find(wanted); same != powersWith.end()) {
                found += static_cast<std::uint64_t>(std::ranges::lower_bound(same->second, below) -
                                                    same->second.begin());
            }
        };
        if (count == 0) {
            lookUp(end, sum);
            return;
        }
        unpaid += filteringCost * static_cast<double>(end);
        for (std::size_t power = 2; power < end; ++power) {
            if (count > 1) {
                again(again, count - 1, power, key ^ keys[power], sum ^ residues[power]);
            } else if (filter.mayContain(key ^ keys[power])) {
                lookUp(power, sum ^ residues[power]);
            }
        }
    };
    Integer total;
    for (std::size_t top = 1; top < length; ++top) {
        if (!budget.spend(std::exchange(unpaid, 0))) {
            return std::nullopt;
        }
        found = weight == 2 && residues[top] == residues[0] ? 1 : 0;
        if (weight > 2) {
            choose(choose, weight - 3, top, keys[0] ^ keys[top], residues[0] ^ residues[top]);
            filter.add(keys[top]);
            powersWith[residues[top]].push_back(top);
        }
        total = found > 0 ? total + Integer(found) * (length - top) : total;
    }
    return total;
}

void countLightWeights(Weights& weights, const Algebra& algebra, std::size_t distance, const Budget& budget) {
    const double maxLogSteps = std::log(6e8);
    const std::size_t length = weights.wordBits - algebra.shift;
    for (std::size_t weight = 1; weight <= std::min(maxLightWeight, length); ++weight) {
        std::optional<Integer> count;
        if (algebra.core.size() == 1) {  // every error that spares the check bits is missed
            count = weights.counts.back() * (length + 1 - weight);
            count->divideBy(static_cast<std::uint32_t>(weight));
        } else if (weight < std::max<std::size_t>(distance, 2) || (weights.evenOnly && weight % 2 == 1)) {
            count = Integer();
        } else if (logBinomial(length, weight - 2) <= maxLogSteps) {
            count = countMultiples(algebra.core, length, weight, budget);
        }
        if (!count) {
            return;
        }
        weights.counts.push_back(*count);
    }
}

}  // namespace

// MacWilliams' identity, in whole numbers, with the recurrence of the Krawtchouk polynomials.
Weights dualWeights(const Generator& generator, std::size_t dataBits, std::size_t maxWeight) {
    const std::size_t length = dataBits + generator.degree();
    Weights weights{length, generator.degree(), std::vector<Integer>(std::min(maxWeight, length) + 1),
                    dualDistribution(generator, length), generator.bits().weight() % 2 == 0};
    for (const auto& [dualWeight, words] : weights.dual) {
        const Integer slope = Integer(length) - 2 * dualWeight;
        Integer before;
        Integer value = words;
        for (std::size_t weight = 0; weight < weights.counts.size(); ++weight) {
            weights.counts[weight] = weights.counts[weight] + value;
            before = std::exchange(value, slope * value - before * (length - weight + 1));
            value.divideBy(static_cast<std::uint32_t>(weight + 1));
        }
    }
    for (Integer& count : weights.counts) {
        count.divideBy(std::uint32_t{1} << generator.degree());
    }
    return weights;
}

Weights missedWeights(const Algebra& algebra, std::size_t dataBits, std::size_t distance,
                      const Budget& budget) {
    const Generator generator = *Generator::fromBits(concatenate(algebra.core, Bits(algebra.shift)));
    const std::size_t length = dataBits + generator.degree();
    if (generator.degree() <= maxDualDegree) {
        return dualWeights(generator, dataBits, length <= maxAllWeightsBits ? length : maxLightWeight);
    }
    Weights weights{length, generator.degree(), {1}, {}, algebra.hasParityFactor()};
    if (dataBits > maxListedWeightBits) {
        countLightWeights(weights, algebra, distance, budget);
        return weights;
    }
    std::vector<std::uint64_t> tally(length + 1);
    forEachMultiple({}, algebra.core, 0, dataBits,
                    [&tally](std::size_t weight, const LongWord& /*word*/) { ++tally[weight]; });
    weights.counts.assign(tally.begin(), tally.end());
    return weights;
}

std::optional<double> Weights::logCount(std::size_t weight) const {
    if (weight < counts.size()) {
        return counts[weight].isZero() ? std::nullopt : std::optional(counts[weight].log());
    }
    if (weight > wordBits || (evenOnly && weight % 2 == 1)) {
        return std::nullopt;
    }
    return logBinomial(wordBits, weight) -
           std::numbers::ln2 * static_cast<double>(checkBits - (evenOnly ? 1 : 0));
}

// The dual code's formula subtracts nearly equal numbers when errors are rare. There the light weights
// are added up instead, and the heavier ones are too unlikely to show in a double.
double Weights::missProbability(double rate) const {
    const auto length = static_cast<double>(wordBits);
    const double logClean = std::log1p(-rate);
    const auto termOf = [&](std::size_t weight, double logWays) {
        return std::exp(logWays + static_cast<double>(weight) * (std::log(rate) - logClean) +
                        length * logClean);
    };
    const bool rare = length * rate <= 4 || isComplete();
    if (!rare && !dual.empty()) {
        double sum = 0;
        for (const auto& [weight, words] : dual) {
            sum += static_cast<double>(words) * std::pow(1 - 2 * rate, static_cast<double>(weight));
        }
        return std::ldexp(sum, -static_cast<int>(checkBits)) - std::exp(length * logClean);
    }
    const std::size_t last =
        isComplete() ? wordBits : std::min(wordBits, std::max(counts.size(), 2 * maxLightWeight));
    double missed = 0;
    double heavier = -std::expm1(length * logClean);
    for (std::size_t weight = 1; weight <= last; ++weight) {
        const auto ways = logCount(weight);
        missed += ways ? termOf(weight, *ways) : 0;
        heavier -= rare ? 0 : termOf(weight, logBinomial(wordBits, weight));
    }
    return missed + (rare || heavier < 1e-9 ? 0 : std::ldexp(heavier, -static_cast<int>(checkBits)));
}

double missedBurstShare(const Algebra& algebra, std::size_t dataBits, std::size_t length) {
    const std::size_t degree = algebra.core.size() - 1;
    if (length <= degree || length > dataBits + degree) {
        return 0;
    }
    // A missed burst and its cofactor both start and end with 1, and the burst has no power below x^shift.
    const int freeBits = static_cast<int>(length == degree + 1 && degree > 0 ? degree - 1 : degree);
    const auto places = static_cast<double>(dataBits + degree - length + 1);
    return std::ldexp(places / (places + static_cast<double>(algebra.shift)), -freeBits);
}

}  // namespace crclab
