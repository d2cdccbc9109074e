#include "core/analyse/analysis.h"

namespace crclab {

Analysis analyse(const Generator& generator, std::size_t dataBits) {
    Analysis analysis{generator, dataBits, Algebra(generator)};
    analysis.profile = distanceProfile(analysis.algebra, Budget());
    analysis.weights = missedWeights(analysis.algebra, dataBits, analysis.distance().value, Budget());
    return analysis;
}

MinDistance minDistanceOf(const Generator& generator, std::size_t dataBits, const Budget& budget) {
    const Algebra algebra(generator);
    const Weights weights = missedWeights(algebra, dataBits, 1, Budget(0));
    for (std::size_t weight = 1; weight < weights.counts.size(); ++weight) {
        if (!weights.counts[weight].isZero()) {
            return {weight, true};
        }
    }
    const Distance distance = distanceAt(algebra, distanceProfile(algebra, budget), dataBits);
    return {distance.value, !distance.witness.empty()};
}

}  // namespace crclab
