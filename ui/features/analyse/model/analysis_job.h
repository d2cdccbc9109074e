#pragma once

#include <QObject>

#include <vector>

#include "core/analyse/analysis.h"
#include "ui/features/analyse/model/analysis_cache.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/model/jobs/job.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

struct AnalysisRequest {
    static AnalysisRequest of(const SceneValues& values);

    std::vector<Generator> generators;  ///< the lesson's generator, then those compared with it
    std::size_t dataBits = 1;
    std::optional<std::pair<double, std::uint32_t>> experiment{};  ///< error rate and seed
    bool withWeights = true;  ///< weights are the slowest part, and not every chart needs them

    bool operator==(const AnalysisRequest&) const = default;
};

struct AnalysisResult {
    std::vector<Analysis> analyses;  ///< one per generator reached so far; the last may be partial
    std::vector<Tallies> tallies;    ///< one entry for each point of the experiment
    double rate = 0;
    std::uint64_t frameLimit = AnalysisSetup::frames;  ///< the experiment ends after this many frames
};

/// `progress`, if set, gets each intermediate result, and an experiment is then slowed to a few seconds so
/// that it can be watched.
AnalysisResult runAnalysis(const AnalysisRequest& request, const std::function<bool()>& cancelled = {},
                           const std::function<void(const AnalysisResult&)>& progress = {});

/// Runs an analysis on a worker thread. answer() always belongs to the latest request.
class AnalysisJob : public QObject {
    Q_OBJECT

public:
    AnalysisJob();

    /// Does nothing if the request equals the latest one and that was not cancelled.
    void ask(const AnalysisRequest& request);
    void cancel();
    bool isRunning() const { return job_.isRunning(); }
    bool wasCancelled() const { return cancelled_; }
    const AnalysisResult& answer() const { return answer_; }

signals:
    void changed();

private:
    AnalysisRequest request_;
    AnalysisResult answer_;
    Job<AnalysisResult> job_;
    bool cancelled_ = false;
};

}  // namespace crclab
