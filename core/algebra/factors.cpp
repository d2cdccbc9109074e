#include "core/algebra/factors.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <utility>

#include "core/algebra/period.h"

namespace crclab {
namespace {

/// Bit i is x^i.
using Poly = std::bitset<maxDegree + 1>;

/// The degree plus one; 0 for zero. It is known to be at most `length`.
std::size_t lengthOf(const Poly& poly, std::size_t length = maxDegree + 1) {
    while (length > 0 && !poly[length - 1]) {
        --length;
    }
    return length;
}

/// The quotient and the remainder.
std::pair<Poly, Poly> divide(Poly dividend, const Poly& divisor) {
    const std::size_t length = lengthOf(divisor);
    Poly quotient;
    for (std::size_t top = lengthOf(dividend); top >= length; --top) {
        if (dividend[top - 1]) {
            quotient.set(top - length);
            dividend ^= divisor << (top - length);
        }
    }
    return {quotient, dividend};
}

Poly polyGcd(Poly one, Poly other) {
    for (std::size_t length = lengthOf(one), otherLength = lengthOf(other); otherLength > 0;) {
        for (; length >= otherLength; length = lengthOf(one, length)) {
            one ^= other << (length - otherLength);
        }
        std::swap(one, other);
        std::swap(length, otherLength);
    }
    return one;
}

Poly productMod(const Poly& one, const Poly& other, const Poly& modulus) {
    const std::size_t degree = lengthOf(modulus) - 1;
    Poly product;
    for (std::size_t power = degree; power-- > 0;) {
        product <<= 1;
        product ^= (product[degree] ? modulus : Poly()) ^ (other[power] ? one : Poly());
    }
    return product;
}

/// Splits `product`, whose irreducible factors are distinct and all of this degree. The trace of some power
/// of x is 0 modulo one factor and 1 modulo another, so a GCD with that trace separates them.
void splitEqualDegree(const Poly& product, std::size_t degree, std::vector<Poly>& factors) {
    const std::size_t length = lengthOf(product);
    for (std::size_t power = 1; length > degree + 1; ++power) {
        Poly trace;
        Poly term = Poly().set(power);
        for (std::size_t step = 0; step < degree; ++step, term = productMod(term, term, product)) {
            trace ^= term;
        }
        if (const Poly part = polyGcd(product, trace); part != Poly(1) && part != product) {
            splitEqualDegree(part, degree, factors);
            splitEqualDegree(divide(product, part).first, degree, factors);
            return;
        }
    }
    factors.push_back(product);
}

/// Distinct-degree factorisation: x^(2^d) + x is the product of all irreducibles of degree dividing d.
std::vector<Poly> factorise(Poly rest) {
    std::vector<Poly> factors;
    const Poly x(2);
    Poly power = x;
    for (std::size_t degree = 1; 2 * degree < lengthOf(rest); ++degree) {
        power = divide(power, rest).second;
        power = productMod(power, power, rest);
        std::vector<Poly> found;
        if (const Poly part = polyGcd(rest, power ^ x); part != Poly(1)) {
            splitEqualDegree(part, degree, found);
        }
        for (const Poly& factor : found) {
            while (divide(rest, factor).second.none()) {
                factors.push_back(factor);
                rest = divide(rest, factor).first;
            }
        }
    }
    if (rest != Poly(1)) {
        factors.push_back(rest);
    }
    return factors;
}

/// The prime factors of 2^degree - 1, with repeats. A prime that first divides 2^e - 1 is 1 mod e.
std::vector<std::uint64_t> mersenneFactors(std::size_t degree) {
    const auto mersenne = [](std::size_t exponent) { return ~std::uint64_t{0} >> (64 - exponent); };
    std::vector<std::uint64_t> primes;
    std::uint64_t whole = mersenne(degree);
    const auto take = [&](std::uint64_t prime, std::uint64_t& part) {
        for (; whole % prime == 0; whole /= prime) {
            primes.push_back(prime);
        }
        while (part % prime == 0) {
            part /= prime;
        }
    };
    for (std::size_t exponent = 2; exponent <= degree; ++exponent) {
        std::uint64_t part = degree % exponent == 0 ? std::gcd(whole, mersenne(exponent)) : 1;
        const std::uint64_t step = exponent % 2 == 0 ? exponent : 2 * exponent;
        for (std::uint64_t candidate = step + 1; candidate * candidate <= part; candidate += step) {
            if (part % candidate == 0) {
                take(candidate, part);
            }
        }
        if (part > 1) {
            take(part, part);
        }
    }
    return primes;
}

/// The order of x modulo an irreducible polynomial, as the exponent of each prime.
std::map<std::uint64_t, std::size_t> orderOfX(const Poly& factor) {
    const std::size_t degree = lengthOf(factor) - 1;
    const auto isOne = [&factor](std::uint64_t exponent) {
        Poly result(1);
        for (Poly square(2); exponent > 0; exponent >>= 1, square = productMod(square, square, factor)) {
            result = (exponent & 1) != 0 ? productMod(result, square, factor) : result;
        }
        return result == Poly(1);
    };
    std::map<std::uint64_t, std::size_t> exponents;
    std::uint64_t order = ~std::uint64_t{0} >> (64 - degree);
    for (const std::uint64_t prime : mersenneFactors(degree)) {
        if (isOne(order / prime)) {
            order /= prime;
        } else {
            ++exponents[prime];
        }
    }
    return exponents;
}

std::optional<Integer> periodOf(const std::vector<Poly>& factors) {
    std::map<std::uint64_t, std::size_t> exponents;
    for (const Poly& factor : factors) {
        if (lengthOf(factor) > 65) {
            return std::nullopt;
        }
        for (const auto& [prime, exponent] : orderOfX(factor)) {
            exponents[prime] = std::max(exponents[prime], exponent);
        }
        const auto repeats = static_cast<std::size_t>(std::ranges::count(factors, factor));
        exponents[2] = std::max<std::size_t>(exponents[2], std::bit_width(repeats - 1));
    }
    Integer period = 1;
    for (const auto& [prime, exponent] : exponents) {
        for (std::size_t count = 0; count < exponent; ++count) {
            period = period * prime;
        }
    }
    return period;
}

}  // namespace

std::vector<Bits> factorsOf(const Bits& polynomial) {
    std::vector<Bits> factors;
    for (const Poly& factor : factorise(Poly(polynomial.digits()))) {
        factors.push_back(Bits::fromDigits(factor.to_string()).trimmed());
    }
    std::ranges::sort(factors, {},
                      [](const Bits& factor) { return std::pair(factor.size(), factor.digits()); });
    return factors;
}

Algebra::Algebra(const Generator& generator)
    : shift(generator.bits().lowestPower()),
      core(generator.bits().slice(0, generator.bits().size() - shift)) {
    factors.assign(shift, Bits::fromDigits("10"));
    std::vector<Poly> found;
    for (const Bits& factor : factorsOf(core)) {
        factors.push_back(factor);
        found.emplace_back(factor.digits());
    }
    corePeriod = periodOf(found);
    if (!corePeriod) {
        corePeriod = periodUpTo(*Generator::fromBits(core), periodSearchLimit);
    }
}

std::optional<bool> Algebra::isPrimitive() const {
    if (!isIrreducible() || shift > 0) {
        return false;
    }
    if (!corePeriod) {
        return std::nullopt;
    }
    return core.size() <= 65 && corePeriod == Integer(~std::uint64_t{0} >> (65 - core.size()));
}

}  // namespace crclab
