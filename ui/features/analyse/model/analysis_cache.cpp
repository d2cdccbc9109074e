#include "ui/features/analyse/model/analysis_cache.h"

#include <algorithm>
#include <deque>
#include <mutex>
#include <utility>

namespace crclab {
namespace {

/// A thread-safe cache of the most recently added entries, newest first.
template <typename Entry>
class RecentResults {
public:
    template <typename Test>
    std::optional<Entry> find(const Test& matches) {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find_if(entries_, matches);
        return found != entries_.end() ? std::optional(*found) : std::nullopt;
    }

    void add(Entry entry) {
        constexpr std::size_t maxEntries = 64;
        const std::scoped_lock lock(mutex_);
        entries_.push_front(std::move(entry));
        if (entries_.size() > maxEntries) {
            entries_.pop_back();
        }
    }

private:
    std::mutex mutex_;
    std::deque<Entry> entries_;
};

RecentResults<Analysis>& recentAnalyses() {
    static RecentResults<Analysis> results;
    return results;
}

auto& recentExperiments() {
    static RecentResults<std::pair<ExperimentKey, std::vector<Tallies>>> results;
    return results;
}

}  // namespace

std::optional<Analysis> cachedAnalysis(const Generator& generator, std::size_t dataBits) {
    const auto hasProfile = [&](const Analysis& one) { return one.generator == generator; };
    const auto hasWeights = [&](const Analysis& one) {
        return hasProfile(one) && one.dataBits == dataBits && one.weights;
    };
    const std::optional<Analysis> whole = recentAnalyses().find(hasWeights);
    return whole ? whole : recentAnalyses().find(hasProfile);
}

void cacheAnalysis(const Analysis& analysis) {
    recentAnalyses().add(analysis);
}

std::vector<Tallies> cachedTallies(const ExperimentKey& key) {
    const auto found = recentExperiments().find([&key](const auto& entry) { return entry.first == key; });
    return found ? found->second : std::vector<Tallies>();
}

void cacheTallies(const ExperimentKey& key, const std::vector<Tallies>& tallies) {
    recentExperiments().add({key, tallies});
}

}  // namespace crclab
