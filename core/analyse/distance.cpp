#include "core/analyse/distance.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

#include "core/analyse/syndromes.h"
#include "core/division/division.h"

namespace crclab {
namespace {

using PowerList = std::vector<std::size_t>;

/// Fewer in a browser, the usual 32-bit system, where a page has little memory.
constexpr std::size_t maxStoredKeys = std::size_t{1} << (sizeof(std::size_t) < 8 ? 20 : 22);
constexpr std::size_t alwaysEnumeratedBits = 20;  // data bits
constexpr std::size_t maxEnumeratedBits = 28;

// What each kind of work takes from the budget, in nanoseconds.
constexpr double enumerationCost = 3;
constexpr double lookUpCost = 2;
constexpr double storingCost = 100;

/// A hash set behind a KeyFilter. 0 marks an empty slot: the stored sums have too few powers to be 0.
class KeySet {
public:
    std::size_t size() const { return size_; }

    void add(std::uint64_t key) {
        if (2 * ++size_ > slots_.size()) {
            const std::vector<std::uint64_t> old =
                std::exchange(slots_, std::vector<std::uint64_t>(2 * slots_.size()));
            filter_ = KeyFilter(slots_.size() / 2);
            for (const std::uint64_t kept : old) {
                if (kept != 0) {
                    place(kept);
                }
            }
        }
        place(key);
    }

    bool contains(std::uint64_t key) const {
        return filter_.mayContain(key) && slots_[slotOf(key)] == key && key != 0;
    }

private:
    std::size_t slotOf(std::uint64_t key) const {
        auto slot = static_cast<std::size_t>(key >> 6) & (slots_.size() - 1);
        while (slots_[slot] != 0 && slots_[slot] != key) {
            slot = (slot + 1) & (slots_.size() - 1);
        }
        return slot;
    }

    void place(std::uint64_t key) {
        slots_[slotOf(key)] = key;
        filter_.add(key);
    }

    std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(64);
    KeyFilter filter_{32};
    std::size_t size_ = 0;
};

/// No multiple of the searched weight has a degree below `degree`; `powers`, if found, is one of that degree.
struct LowestMultiple {
    std::size_t degree = 0;
    PowerList powers{};
};

class MultipleSearch {
public:
    explicit MultipleSearch(const Bits& core)
        : core_(core), degree_(core.size() - 1), keys_(core), lowestByWeight_(3 * std::size_t{64} + 1) {}

    /// Finds the lowest multiple of `weight` below degree `bound`. No lighter multiple may lie below `bound`.
    LowestMultiple lowest(std::size_t weight, std::size_t bound, const Budget& budget) {
        // Storing a sum misses the cache and costs about 100 look-ups, so an uneven split is often faster.
        const auto cost = [&](std::size_t kept) {
            return binomial(bound, weight - 1 - kept) + 100 * binomial(bound, kept);
        };
        const std::size_t half = (weight - 1) / 2;
        const std::size_t stored = half > 1 && cost(half - 1) < cost(half) ? half - 1 : half;
        const std::size_t length = bound - degree_;
        const bool cheaper =
            length <= maxEnumeratedBits && std::ldexp(0.5, static_cast<int>(length)) < cost(stored) / 4;
        if (cheaper) {
            return enumerate(weight, bound, budget);
        }
        const bool hopeless =
            binomial(degree_ + alwaysEnumeratedBits, stored) > static_cast<double>(maxStoredKeys);
        LowestMultiple met =
            hopeless ? LowestMultiple{degree_} : meetInTheMiddle(weight, stored, bound, budget);
        if (!met.powers.empty() || met.degree >= std::min(bound, degree_ + alwaysEnumeratedBits)) {
            return met;
        }
        return enumerate(weight, std::min(bound, degree_ + alwaysEnumeratedBits + 4), budget);
    }

private:
    /// Enumerates the multiples with a constant term by rising degree, keeping the results for all weights.
    LowestMultiple enumerate(std::size_t weight, std::size_t bound, const Budget& budget) {
        for (; degree_ + enumerated_ < bound && lowestByWeight_[weight].powers.empty(); ++enumerated_) {
            if (enumerated_ >= alwaysEnumeratedBits &&
                !budget.spend(std::ldexp(enumerationCost, static_cast<int>(enumerated_) - 1))) {
                break;
            }
            const Bits ends = enumerated_ == 0 ? core_ : core_ ^ concatenate(core_, Bits(enumerated_));
            forEachMultiple(shiftedWord(ends, 0), core_, 1, std::max<std::size_t>(enumerated_, 1) - 1,
                            [this](std::size_t found, const LongWord& word) {
                                if (lowestByWeight_[found].degree == 0) {
                                    record(found, word);
                                }
                            });
        }
        const LowestMultiple& known = lowestByWeight_[weight];
        return !known.powers.empty() && known.degree < bound
                   ? known
                   : LowestMultiple{std::min(bound, degree_ + enumerated_)};
    }

    void record(std::size_t weight, const LongWord& word) {
        LowestMultiple& multiple = lowestByWeight_[weight];
        multiple.degree = degree_ + enumerated_;
        for (std::size_t power = 0; power <= multiple.degree; ++power) {
            if (((word[power / 64] >> (power % 64)) & 1) != 0) {
                multiple.powers.push_back(power);
            }
        }
    }

    /// 1 + x^top plus some of the powers between them must equal a stored sum of the other powers. The two
    /// halves cannot overlap, as that would make a lighter multiple.
    LowestMultiple meetInTheMiddle(std::size_t weight, std::size_t stored, std::size_t bound,
                                   const Budget& budget) {
        KeySet sums;
        PowerList powers;
        const auto never = [] { return false; };
        const auto cancelled = [&budget] { return budget.isCancelled(); };
        const auto store = [&sums](std::uint64_t sum) {
            sums.add(sum);
            return false;
        };
        for (std::size_t top = 1; top < bound; ++top) {
            const double added = binomial(top - 1, stored - 1);
            const double lookUps = top >= degree_ ? binomial(top - 1, weight - 2 - stored) : 0;
            if (!budget.spend(lookUpCost * lookUps + storingCost * added)) {
                return {std::max(top, degree_)};
            }
            const std::span<const std::uint64_t> keys = keys_.first(top + 1);
            std::uint64_t wanted = 0;
            const auto probe = [&sums, &wanted](std::uint64_t sum) {
                return sums.contains(sum) && (wanted = sum) != 0;
            };
            if (top >= degree_ &&
                findSubset(keys, weight - 2 - stored, top, keys[0] ^ keys[top], powers, probe, cancelled)) {
                findSubset(
                    keys, stored, top, 0, powers, [wanted](std::uint64_t sum) { return sum == wanted; },
                    never);
                powers.insert(powers.end(), {0, top});
                return {top, isMultiple(powers) ? powers : PowerList()};
            }
            if (static_cast<double>(sums.size()) + added > static_cast<double>(maxStoredKeys) ||
                cancelled()) {
                return {std::max(top, degree_)};
            }
            findSubset(keys, stored - 1, top, keys[top], powers, store, never);
        }
        return {bound};
    }

    bool isMultiple(const PowerList& powers) const {
        Bits word;
        for (const auto power : std::views::reverse(powers)) {
            word.flipPower(power);
        }
        return Division(word, *Generator::fromBits(core_)).remainder().isZero();
    }

    Bits core_;
    std::size_t degree_;
    SyndromeKeys keys_;
    std::vector<LowestMultiple> lowestByWeight_;  // by weight
    std::size_t enumerated_ = 0;                  // data bits
};

Witness witnessOf(PowerList powers, std::size_t shift) {
    std::ranges::sort(powers, std::greater());
    Witness witness;
    for (const std::size_t power : powers) {
        witness.emplace_back(power + shift);
    }
    return witness;
}

}  // namespace

Witness generatorWitness(const Algebra& algebra) {
    return witnessOf(algebra.core.powers(), algebra.shift);
}

Profile distanceProfile(const Algebra& algebra, const Budget& budget,
                        const std::function<void(const Profile&)>& progress) {
    const std::size_t degree = algebra.core.size() - 1;
    const std::size_t weight = algebra.core.weight();
    if (weight < 3) {
        return {{3, 0, generatorWitness(algebra)}};
    }
    const Integer period = algebra.corePeriod.value_or(Algebra::periodSearchLimit);
    Profile profile{{3, period - degree,
                     algebra.corePeriod ? Witness{period + algebra.shift, algebra.shift} : Witness()}};
    auto bound =
        static_cast<std::size_t>(std::min<std::uint64_t>(period.small().value_or(UINT64_MAX), SIZE_MAX / 2));
    MultipleSearch search(algebra.core);
    for (std::size_t light = 3; light < weight; ++light) {
        if (progress) {
            progress(profile);
        }
        ProfileStep step = profile.back();
        step.distance = light + 1;
        if (light % 2 == 0 || !algebra.hasParityFactor()) {
            const LowestMultiple multiple = search.lowest(light, bound, budget.share(0.25));
            if (multiple.degree < bound) {
                bound = multiple.degree;
                step = {light + 1, bound - degree, witnessOf(multiple.powers, algebra.shift)};
            }
        }
        profile.push_back(std::move(step));
    }
    return profile;
}

Distance distanceAt(const Algebra& algebra, const Profile& profile, std::size_t dataBits) {
    const std::size_t weight = algebra.core.weight();
    if (weight < 3) {
        return {weight, generatorWitness(algebra)};
    }
    for (const ProfileStep& step : profile) {
        if (step.maxLength < dataBits) {
            return {step.distance - 1, step.witness};
        }
    }
    const std::size_t reached = profile.size() + 2;
    return {reached, reached == weight ? generatorWitness(algebra) : Witness()};
}

}  // namespace crclab
