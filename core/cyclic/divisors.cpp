#include "core/cyclic/divisors.h"

#include <algorithm>
#include <map>

#include "core/algebra/long_polynomial.h"
#include "core/cyclic/cyclic_code.h"

namespace crclab {
namespace {

bool comesBefore(const Bits& one, const Bits& other) {
    if (one.size() != other.size()) {
        return one.size() < other.size();
    }
    const std::size_t difference = (one ^ other).nextOne(0);
    return difference < one.size() && other[difference];
}

/// x^p + x^2p + x^4p + ..., with the powers taken modulo an odd `length`. This sum S is its own square modulo
/// x^length + 1, so each irreducible factor divides either S or S + 1.
LongPolynomial cosetSum(std::size_t power, std::size_t length) {
    LongPolynomial sum;
    std::size_t member = power;
    do {
        sum.add(1, member);
        member = 2 * member % length;
    } while (member != power);
    return sum;
}

/// Berlekamp's method: any two irreducible factors are told apart by the sum of some coset.
std::vector<LongPolynomial> factorsOfOddCycle(std::size_t length) {
    std::vector parts{LongPolynomial(cycleOf(length))};
    for (std::size_t power = 1; power < length; power += 2) {
        LongPolynomial sum = cosetSum(power, length);
        std::vector<LongPolynomial> split;
        for (int half = 0; half < 2; ++half, sum.add(1, 0)) {
            for (const LongPolynomial& part : parts) {
                if (LongPolynomial common = greatestCommonDivisor(part, sum); common.length() > 1) {
                    split.push_back(std::move(common));
                }
            }
        }
        parts = std::move(split);
    }
    return parts;
}

}  // namespace

std::vector<Bits> factorsOfCycle(std::size_t wordBits) {
    // x^2m + 1 is the square of x^m + 1.
    std::size_t repeats = 1;
    while (wordBits / repeats % 2 == 0) {
        repeats *= 2;
    }
    std::vector<Bits> factors;
    for (const LongPolynomial& factor : factorsOfOddCycle(wordBits / repeats)) {
        factors.insert(factors.end(), repeats, factor.bits());
    }
    std::ranges::sort(factors, comesBefore);
    return factors;
}

std::uint64_t countOfDivisors(const std::vector<Bits>& factors) {
    const auto repeats = static_cast<std::size_t>(std::ranges::count(factors, factors.front()));
    std::uint64_t count = 1;
    for (std::size_t factor = 0; factor < factors.size(); factor += repeats) {
        count *= repeats + 1;
    }
    return count - 2;
}

std::vector<Bits> smallestDivisors(const std::vector<Bits>& factors, std::size_t maxCount) {
    const std::uint64_t wanted = std::min<std::uint64_t>(maxCount, countOfDivisors(factors));
    // The divisors found but not yet listed, each with the first factor that it may still be multiplied by,
    // so that no divisor is generated twice.
    std::map<Bits, std::size_t, decltype(&comesBefore)> waiting({{Bits::fromDigits("1"), 0}}, &comesBefore);
    std::vector<Bits> found;
    while (found.size() <= wanted) {
        const auto smallest = waiting.extract(waiting.begin());
        found.push_back(smallest.key());
        for (std::size_t next = smallest.mapped(); next < factors.size(); ++next) {
            const bool isFull = found.size() + waiting.size() > wanted && !waiting.empty();
            if (isFull && found.back().size() + factors[next].size() - 1 > waiting.rbegin()->first.size()) {
                break;
            }
            if (next == smallest.mapped() || factors[next] != factors[next - 1]) {
                waiting.emplace(productOf(found.back(), factors[next]), next + 1);
            }
        }
    }
    found.erase(found.begin());
    return found;
}

std::vector<bool> factorsIn(const std::vector<Bits>& factors, const Bits& polynomial) {
    std::vector<bool> chosen;
    Bits product = Bits::fromDigits("1");
    for (const Bits& factor : factors) {
        const Bits larger = productOf(product, factor);
        LongPolynomial rest(polynomial);
        rest.reduceBy(LongPolynomial(larger));
        chosen.push_back(rest.isZero());
        product = rest.isZero() ? larger : product;
    }
    return chosen;
}

Bits productOfChosen(const std::vector<Bits>& factors, const std::vector<bool>& chosen) {
    Bits product = Bits::fromDigits("1");
    for (std::size_t factor = 0; factor < factors.size(); ++factor) {
        product = chosen[factor] ? productOf(product, factors[factor]) : product;
    }
    return product;
}

}  // namespace crclab
