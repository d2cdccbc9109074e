#pragma once

#include <optional>
#include <vector>

#include "core/analyse/analysis.h"
#include "core/analyse/experiment.h"

/// The results of recent searches, shared by all threads, so that an export or a thumbnail does not repeat a
/// search that the page has finished. A search always gives the same result, so the cache only saves time.
namespace crclab {

/// A cached analysis with the full distance profile, preferably one with the weights for `dataBits`.
std::optional<Analysis> cachedAnalysis(const Generator& generator, std::size_t dataBits);
/// Call only with the result of a search that was not cancelled.
void cacheAnalysis(const Analysis& analysis);

/// One tally for each generator, all after the same number of frames.
using Tallies = std::vector<Tally>;

struct ExperimentKey {
    std::vector<Generator> generators;
    std::size_t dataBits;
    double rate;
    std::uint32_t seed;

    bool operator==(const ExperimentKey&) const = default;
};

/// Empty if the experiment is not in the cache.
std::vector<Tallies> cachedTallies(const ExperimentKey& key);
/// Call only with the tallies of an experiment that ran to its end.
void cacheTallies(const ExperimentKey& key, const std::vector<Tallies>& tallies);

}  // namespace crclab
