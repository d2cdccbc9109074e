#include "core/analyse/missed_errors.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <random>
#include <unordered_map>

#include "core/algebra/long_polynomial.h"
#include "core/algebra/period.h"
#include "core/analyse/syndromes.h"
#include "core/analyse/weights.h"

// With G = x^shift · H, a missed error is a *pattern*, moved up by at least `shift` places. A pattern is a
// multiple of H that starts and ends with 1.
namespace crclab {
namespace {

/// The most flips for which patterns are counted, or tried one by one.
constexpr std::size_t maxTriedWeight = 256;

// What the search takes from the budget, in nanoseconds.
constexpr double filteredChoiceCost = 2;
constexpr double fullChoiceCost = 25;
constexpr double indexingCost = 100;

std::vector<Residue> remaindersOfPowers(const Bits& core, std::size_t count) {
    return core.size() > 1 ? powersOfX(*Generator::fromBits(core), count) : std::vector<Residue>(count);
}

/// `powers` are those of at least H's degree, the highest first, and `rest` is their remainder.
Bits patternFrom(const std::vector<std::size_t>& powers, const Residue& rest, std::size_t degree) {
    Bits pattern = toBits(rest, degree).lowest(powers.front() + 1);
    for (const std::size_t power : powers) {
        pattern.flipPower(power);
    }
    return pattern;
}

/// Goes through all patterns of one weight. It chooses only the powers from H's degree up, since their
/// remainder fixes the others, and looks the last one up.
class PatternSearch {
public:
    /// Returns false to stop the search. Calling the argument makes the pattern.
    using Visitor = std::function<bool(const std::function<Bits()>& pattern)>;

    PatternSearch(const Bits& core, std::size_t maxLength, Budget budget)
        : degree_(core.size() - 1),
          remainders_(remaindersOfPowers(core, maxLength)),
          keySource_(core),
          keys_(keySource_.first(maxLength)),
          filter_(maxLength),
          budget_(std::move(budget)) {}

    /// Visits the patterns of `length` bits. False if it was stopped. Lengths must not fall between calls.
    bool run(std::size_t weight, std::size_t length, const Visitor& visit) {
        const std::size_t top = length - 1;
        for (; weight > 2 && indexed_ < top && period_ == 0 && pay(indexingCost); ++indexed_) {
            const auto [place, isNew] = powerOf_.emplace(remainders_[indexed_], indexed_);
            period_ = isNew ? 0 : indexed_ - place->second;
            filter_.add(keys_[indexed_]);
        }
        visit_ = &visit;
        chosen_ = {top};
        if (degree_ == 0 && top > 0) {  // no remainder supplies the last flip
            chosen_.push_back(0);
        }
        return weight < chosen_.size() || choose(weight - chosen_.size(), top, remainders_[top], keys_[top]);
    }

    /// An estimate of the budget that the patterns of this length take.
    double costOf(std::size_t weight, std::size_t length) const {
        const std::size_t free = length - 1 - degree_;
        const std::size_t lookedUp = degree_ > 0 ? 3 : 2;
        double cost = fullChoiceCost;
        for (std::size_t taken = 1; taken + lookedUp <= weight && taken <= free; ++taken) {
            const bool filtered = degree_ > 0 && taken + lookedUp == weight;
            cost += binomial(free, taken) * (filtered ? filteredChoiceCost : fullChoiceCost);
        }
        return cost;
    }

private:
    bool pay(double cost) {
        constexpr double instalment = 1e5;
        unpaid_ += cost;
        exhausted_ = exhausted_ || (unpaid_ > instalment && !budget_.spend(std::exchange(unpaid_, 0)));
        return !exhausted_;
    }

    bool report(const Residue& rest) const {
        return (*visit_)([&] { return patternFrom(chosen_, rest, degree_); });
    }

    /// Ends the pattern with the constant term and one more power below `end`.
    bool lookUp(std::size_t end, Residue sum) {
        const auto found = powerOf_.find(sum.flip(0));
        if (found == powerOf_.end()) {
            return true;
        }
        for (std::size_t power = found->second; power < end; power += period_ > 0 ? period_ : end) {
            chosen_.push_back(power);
            const bool goesOn = pay(fullChoiceCost) && report(Residue(1));
            chosen_.pop_back();
            if (!goesOn) {
                return false;
            }
        }
        return true;
    }

    /// Places the `left` flips that are missing, all below `end`.
    bool choose(std::size_t left, std::size_t end, const Residue& sum, std::uint64_t key) {
        if (!pay(fullChoiceCost)) {
            return false;
        }
        if (degree_ > 0 && left == 2) {
            return lookUp(end, sum);
        }
        if (sum.count() == left && (degree_ == 0 || sum[0]) && !report(sum)) {
            return false;
        }
        if (left <= (degree_ > 0 ? 1U : 0U)) {
            return true;
        }
        const bool filters = degree_ > 0 && left == 3;
        const std::size_t lowest = std::max({degree_, left - 1, std::size_t{1}});
        unpaid_ += filteredChoiceCost * static_cast<double>(end - std::min(end, lowest));
        for (std::size_t power = end; power-- > lowest;) {
            if (filters && !filter_.mayContain(key ^ keys_[power] ^ keys_[0])) {
                continue;
            }
            chosen_.push_back(power);
            const bool goesOn = choose(left - 1, power, sum ^ remainders_[power], key ^ keys_[power]);
            chosen_.pop_back();
            if (!goesOn) {
                return false;
            }
        }
        return true;
    }

    std::size_t degree_;
    std::vector<Residue> remainders_;
    SyndromeKeys keySource_;
    std::span<const std::uint64_t> keys_;
    KeyFilter filter_;
    std::unordered_map<Residue, std::size_t> powerOf_;  // the lowest power above 0 with each remainder
    std::size_t indexed_ = 1;
    std::size_t period_ = 0;  // 0 until a remainder repeats
    Budget budget_;
    double unpaid_ = 0;
    bool exhausted_ = false;
    std::vector<std::size_t> chosen_;
    const Visitor* visit_ = nullptr;
};

/// The question, with what has been found so far.
struct MissedSearch {
    Bits core;
    std::size_t room;  ///< the bits that a pattern may lie in
    ErrorShape shape;
    std::vector<Bits> patterns{};
    std::size_t places = 0;  ///< of all those patterns together

    std::size_t degree() const { return core.size() - 1; }
    std::size_t placesOf(std::size_t length) const { return room + 1 - length; }
    bool hasEnough() const { return places >= maxMissedExamples; }
    void add(Bits pattern) {
        if (std::ranges::find(patterns, pattern) == patterns.end()) {
            places += placesOf(pattern.size());
            patterns.push_back(std::move(pattern));
        }
    }
};

Integer twoToThe(std::size_t power) {
    if (power == 0) {
        return 1;
    }
    const Integer half = twoToThe(power / 2);
    return half * half * (power % 2 == 1 ? 2 : 1);
}

/// A missed burst is H times a cofactor that starts and ends with 1, with any bits between.
Integer findBursts(MissedSearch& search) {
    const std::size_t cofactorBits = *search.shape.burst - search.degree();
    const std::size_t freeBits = std::max<std::size_t>(cofactorBits, 2) - 2;
    for (std::uint64_t middle = 0; search.patterns.size() < maxMissedExamples &&
                                   static_cast<std::size_t>(std::bit_width(middle)) <= freeBits;
         ++middle) {
        Bits cofactor = Bits::fromNumber(2 * middle + 1, 64).lowest(cofactorBits);
        cofactor.set(0, true);
        search.add(productOf(search.core, cofactor));
    }
    return twoToThe(freeBits) * search.placesOf(*search.shape.burst);
}

/// Counts by the dual code, which needs a short generator.
std::optional<Integer> countByDualCode(const MissedSearch& search) {
    const std::size_t weight = *search.shape.weight;
    if (search.degree() == 0 || search.degree() > maxDualDegree || weight > maxTriedWeight) {
        return std::nullopt;
    }
    const auto within = [&](std::size_t length) {
        return length <= search.degree() || length < weight
                   ? Integer()
                   : dualWeights(*Generator::fromBits(search.core), length - search.degree(), weight)
                         .counts[weight];
    };
    if (!search.shape.burst) {
        return within(search.room);
    }
    // Those that fit in the burst's length, without those that leave either end free.
    const std::size_t burst = *search.shape.burst;
    return (within(burst) - within(burst - 1) * 2 + within(burst - 2)) * search.placesOf(burst);
}

/// Tries every pattern, the shortest first. Gives their number of places, unless it stops early.
std::optional<Integer> tryAllPatterns(MissedSearch& search, bool counts, const Budget& budget) {
    constexpr double maxCountingCost = 1e9;
    const std::size_t weight = *search.shape.weight;
    const std::size_t longest = search.shape.burst.value_or(search.room);
    const std::size_t shortest = search.shape.burst.value_or(std::max(weight, search.core.size()));
    PatternSearch patterns(search.core, longest, budget);
    double cost = 0;
    for (std::size_t length = longest; length >= shortest && counts; --length) {
        cost += patterns.costOf(weight, length);
        counts = cost <= maxCountingCost;
    }
    std::uint64_t count = 0;
    for (std::size_t length = shortest; length <= longest; ++length) {
        const bool whole = patterns.run(weight, length, [&](const std::function<Bits()>& pattern) {
            count += search.placesOf(length);
            if (search.patterns.size() < maxMissedExamples) {
                search.add(pattern());
            }
            return counts || !search.hasEnough();
        });
        if (!whole) {
            return std::nullopt;
        }
    }
    return count;
}

/// For many flips: about half of the remainder's bits are ones, so this moves the other flips about at
/// random until the weight comes out right.
void tryRandomPatterns(MissedSearch& search, const Budget& budget) {
    constexpr std::size_t movesPerPayment = 4096;
    const std::size_t weight = *search.shape.weight;
    const std::size_t degree = search.degree();
    const std::size_t length = search.shape.burst.value_or(std::min(search.room, 2 * weight + degree + 64));
    const std::size_t lowest = std::max<std::size_t>(degree, 1);
    if (length < lowest + 3 || weight < 3) {
        return;
    }
    std::vector<std::size_t> powers(length - 1 - lowest);
    std::iota(powers.begin(), powers.end(), lowest);
    const std::size_t flipped =
        std::clamp<std::size_t>(weight - std::min(weight, 2 + degree / 2), 1, powers.size() - 1);
    const std::vector<Residue> remainders = remaindersOfPowers(search.core, length);
    Residue sum = remainders.back();
    for (const std::size_t power : std::span(powers).first(flipped)) {
        sum ^= remainders[power];
    }
    std::mt19937_64 random(weight);
    for (std::size_t move = 0; !search.hasEnough(); ++move) {
        if (move % movesPerPayment == 0 && !budget.spend(2 * fullChoiceCost * movesPerPayment)) {
            return;
        }
        std::size_t& out = powers[static_cast<std::size_t>(random() % flipped)];
        std::size_t& in = powers[flipped + static_cast<std::size_t>(random() % (powers.size() - flipped))];
        sum ^= remainders[out] ^ remainders[in];
        std::swap(out, in);
        if (degree == 0 ? flipped + 2 == weight : sum[0] && 1 + flipped + sum.count() == weight) {
            std::vector<std::size_t> chosen{length - 1};
            chosen.insert(chosen.end(), powers.begin(),
                          powers.begin() + static_cast<std::ptrdiff_t>(flipped));
            Bits pattern = patternFrom(chosen, sum, degree);
            pattern.set(length - 1, true);
            search.add(std::move(pattern));
            if (!budget.spend(fullChoiceCost * static_cast<double>(length))) {
                return;
            }
        }
    }
}

std::optional<WhyNoneMissed> simpleReason(const MissedSearch& search, std::size_t wordBits) {
    const std::size_t burst = search.shape.burst.value_or(wordBits);
    const std::optional<std::size_t> weight = search.shape.weight;
    if (burst > wordBits || weight > burst || (weight == 1U && search.shape.burst > 1U)) {
        return WhyNoneMissed::DoesNotFit;
    }
    if (weight == 1U && search.degree() > 0) {
        return WhyNoneMissed::SingleBit;
    }
    if (burst <= search.degree()) {
        return WhyNoneMissed::ShortBurst;
    }
    if (weight.value_or(0) % 2 == 1 && search.core.weight() % 2 == 0) {
        return WhyNoneMissed::OddWeight;
    }
    if (search.shape.burst > search.room || weight > search.room) {
        return WhyNoneMissed::Counted;
    }
    return std::nullopt;
}

std::optional<Integer> findByWeight(MissedSearch& search, const Budget& budget) {
    std::optional<Integer> count = countByDualCode(search);
    if (count && count->isZero()) {
        return count;
    }
    if (*search.shape.weight <= maxTriedWeight) {
        if (const auto tried = tryAllPatterns(search, !count, budget.share(0.7))) {
            return tried;
        }
    }
    tryRandomPatterns(search, budget);
    return count;
}

}  // namespace

MissedErrors findMissedErrors(const Generator& generator, std::size_t dataBits, const ErrorShape& shape,
                              const Budget& budget) {
    const std::size_t wordBits = dataBits + generator.degree();
    const std::size_t shift = generator.bits().lowestPower();
    MissedSearch search{generator.bits().slice(0, generator.bits().size() - shift), wordBits - shift, shape};
    if (const auto reason = simpleReason(search, wordBits)) {
        return {Integer(), {}, reason};
    }
    MissedErrors missed{shape.weight ? findByWeight(search, budget) : findBursts(search)};
    if (missed.count && missed.count->isZero()) {
        missed.whyNone =
            shape.weight == 2U && shift == 0 ? WhyNoneMissed::WithinPeriod : WhyNoneMissed::Counted;
    }
    for (std::size_t place = 0; place < maxMissedExamples; ++place) {
        for (const Bits& pattern : search.patterns) {
            if (place < search.placesOf(pattern.size()) && missed.examples.size() < maxMissedExamples) {
                missed.examples.push_back(concatenate(pattern, Bits(shift + place)).lowest(wordBits));
            }
        }
    }
    return missed;
}

}  // namespace crclab
