#pragma once

#include <QObject>

#include <vector>

#include "core/analyse/analysis.h"
#include "ui/features/analyse/model/analysis_cache.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/model/jobs/job.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

struct AnalysisQuestion {
    static AnalysisQuestion of(const SceneValues& values);

    std::vector<Generator> generators;  ///< the lesson's first
    std::size_t dataBits = 1;
    std::optional<std::pair<double, std::uint32_t>> experiment{};  ///< its rate and seed
    bool withWeights = true;  ///< they take the longest, and not every chart needs them

    bool operator==(const AnalysisQuestion&) const = default;
};

struct AnalysisAnswer {
    std::vector<Analysis> analyses;  ///< of the first generators, the last perhaps unfinished
    std::vector<Tallies> tallies;    ///< of the experiment as it went on
    double rate = 0;
    std::uint64_t frameLimit = AnalysisSetup::frames;  ///< at which the experiment ends
};

/// `progress` is given each state on the way, and slows an experiment to a few seconds so that it can be
/// watched.
AnalysisAnswer answerTo(const AnalysisQuestion& question, const std::function<bool()>& cancelled = {},
                        const std::function<void(const AnalysisAnswer&)>& progress = {});

/// Answers off the window's thread. The answer always belongs to the last question.
class AnalysisJob : public QObject {
    Q_OBJECT

public:
    AnalysisJob();

    /// Does nothing if that is the last question and it was not cancelled.
    void ask(const AnalysisQuestion& question);
    void cancel();
    bool isRunning() const { return job_.isRunning(); }
    bool wasCancelled() const { return cancelled_; }
    const AnalysisAnswer& answer() const { return answer_; }

signals:
    void changed();

private:
    AnalysisQuestion question_;
    AnalysisAnswer answer_;
    Job<AnalysisAnswer> job_;
    bool cancelled_ = false;
};

}  // namespace crclab
