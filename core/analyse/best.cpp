#include "core/analyse/best.h"

#include <algorithm>

#include "core/analyse/weights.h"

namespace crclab {

std::vector<Ranked> rankGenerators(std::size_t degree, std::size_t dataBits,
                                   const std::function<bool()>& cancelled) {
    std::vector<Ranked> ranking;
    const std::uint64_t top = std::uint64_t{1} << degree;
    for (std::uint64_t terms = top + 1; terms < 2 * top; terms += 2) {
        if (cancelled && cancelled()) {
            return {};
        }
        const Generator generator = *Generator::fromBits(Bits::fromNumber(terms, degree + 1));
        // The generator is itself a missed error, so the distance is at most its weight.
        const std::vector<Integer> counts =
            dualWeights(generator, dataBits, generator.bits().weight()).counts;
        const auto missedCount = std::ranges::find_if_not(counts.begin() + 1, counts.end(), &Integer::isZero);
        ranking.push_back({generator, static_cast<std::size_t>(missedCount - counts.begin()), *missedCount});
    }
    std::ranges::stable_sort(ranking, [](const Ranked& one, const Ranked& other) {
        return one.distance == other.distance ? one.missedCount < other.missedCount
                                              : one.distance > other.distance;
    });
    return ranking;
}

std::size_t leastDegreeToCorrect(std::size_t dataBits) {
    std::size_t degree = 2;
    while (dataBits + degree >= std::size_t{1} << degree) {
        ++degree;
    }
    return degree;
}

std::vector<Generator> generatorsThatCorrect(std::size_t dataBits, std::size_t limit) {
    const std::size_t degree = leastDegreeToCorrect(dataBits);
    std::vector<Generator> found;
    const std::uint64_t top = std::uint64_t{1} << degree;
    for (std::uint64_t terms = top + 1; terms < 2 * top && found.size() < limit; terms += 2) {
        const Generator generator = *Generator::fromBits(Bits::fromNumber(terms, degree + 1));
        if (!(*Algebra(generator).corePeriod < dataBits + degree)) {
            found.push_back(generator);
        }
    }
    return found;
}

}  // namespace crclab
