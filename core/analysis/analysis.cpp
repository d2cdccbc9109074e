#include "core/analysis/analysis.h"

namespace crclab {

Analysis analyse(const Generator& generator, std::size_t dataBits, const std::function<Budget()>& budget,
                 const Analysis* earlier, const std::function<void(const Analysis&)>& progress) {
    const bool known = earlier != nullptr && earlier->profileDone && earlier->generator == generator;
    Analysis analysis{generator, dataBits, known ? earlier->algebra : Algebra(generator)};
    const auto report = [&](const Profile& profile) {
        analysis.profile = profile;
        if (progress) {
            progress(analysis);
        }
    };
    const Profile profile = known ? earlier->profile : distanceProfile(analysis.algebra, budget(), report);
    analysis.profileDone = true;
    report(profile);
    analysis.weights = missedWeights(analysis.algebra, dataBits, analysis.distance().value, budget());
    return analysis;
}

LeastWeight leastWeightOf(const Generator& generator, std::size_t dataBits, const Budget& budget) {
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
