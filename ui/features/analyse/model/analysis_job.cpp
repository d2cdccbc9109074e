#include "ui/features/analyse/model/analysis_job.h"

#include <algorithm>
#include <cmath>

namespace crclab {
namespace {

/// The delay between two points of an experiment that is being watched.
constexpr std::chrono::milliseconds pointDelay(40);
/// The number of bit flips simulated between two checks for cancellation.
constexpr double flipsPerBatch = 1e5;

/// How many frames an experiment sends: ten million, or a smaller round number if that would take more than
/// half a billion flips over all generators.
std::uint64_t frameLimitOf(const AnalysisRequest& request) {
    constexpr double maxFlips = 5e8;
    double wordBits = 0;
    for (const Generator& generator : request.generators) {
        wordBits += static_cast<double>(request.dataBits + generator.degree());
    }
    const double affordable = maxFlips / (request.experiment->first * wordBits);
    const double unit = std::pow(10, std::floor(std::log10(affordable)));
    return static_cast<std::uint64_t>(
        std::min(std::floor(affordable / unit) * unit, static_cast<double>(AnalysisSetup::frames)));
}

/// Each point has 20% more frames than the last, which spaces them evenly on a logarithmic axis.
void runExperiment(const AnalysisRequest& request, AnalysisResult& answer,
                   const std::function<bool()>& cancelled, const std::function<void()>& report) {
    const auto [rate, seed] = *request.experiment;
    const ExperimentKey key{request.generators, request.dataBits, rate, seed};
    if (const std::vector<Tallies> known = cachedTallies(key); !known.empty()) {
        for (auto tally = known.begin(); tally != known.end() && !cancelled(); ++tally) {
            answer.tallies.push_back(*tally);
            report();
        }
        return;
    }
    std::vector<Experiment> experiments;
    experiments.reserve(key.generators.size());
    for (const Generator& generator : key.generators) {
        experiments.emplace_back(generator, key.dataBits, rate, seed);
    }
    const auto batch =
        static_cast<std::uint64_t>(1 + flipsPerBatch / (1 + rate * static_cast<double>(request.dataBits)));
    for (std::uint64_t goal = 10; experiments.back().tally().frames < answer.frameLimit;
         goal = std::min(goal * 6 / 5, answer.frameLimit)) {
        Tallies tallies;
        for (Experiment& experiment : experiments) {
            while (experiment.tally().frames < goal) {
                if (cancelled()) {
                    return;
                }
                experiment.send(std::min(batch, goal - experiment.tally().frames));
            }
            tallies.push_back(experiment.tally());
        }
        answer.tallies.push_back(tallies);
        report();
    }
    cacheTallies(key, answer.tallies);
}

/// Fills in `analysis`, and calls `report` after each partial result.
void search(Analysis& analysis, bool withWeights, const std::function<bool()>& cancelled,
            const std::function<void()>& report) {
    const std::optional<Analysis> known = cachedAnalysis(analysis.generator, analysis.dataBits);
    if (known) {
        analysis.profile = known->profile;
    } else {
        analysis.profile = distanceProfile(analysis.algebra, Budget(Budget::defaultSeconds, cancelled),
                                           [&](const Profile& partial) {
                                               analysis.profile = partial;
                                               report();
                                           });
        if (cancelled()) {
            return;
        }
        cacheAnalysis(analysis);
    }
    report();
    if (known && known->dataBits == analysis.dataBits && known->weights) {
        analysis.weights = known->weights;
    } else if (withWeights) {
        analysis.weights = missedWeights(analysis.algebra, analysis.dataBits, analysis.distance().value,
                                         Budget(Budget::defaultSeconds, cancelled));
        if (!cancelled()) {
            cacheAnalysis(analysis);
        }
    }
    report();
}

}  // namespace

AnalysisRequest AnalysisRequest::of(const SceneValues& values) {
    const auto& setup = values.scene().setup<AnalysisSetup>();
    AnalysisRequest request{{values.generator().value.generator},
                            setup.length.value_or(values.message().value.bits.size())};
    for (const QString& text : setup.compared) {
        if (const auto other = readCode(text, BitOrder::HighFirst);
            other && std::ranges::count(request.generators, other->generator()) == 0) {
            request.generators.push_back(other->generator());
        }
    }
    if (setup.chart == ChartKind::Experiment) {
        request.experiment = {setup.rate, setup.seed};
    }
    return request;
}

AnalysisResult runAnalysis(const AnalysisRequest& request, const std::function<bool()>& cancelled,
                           const std::function<void(const AnalysisResult&)>& progress) {
    AnalysisResult answer;
    if (request.experiment) {
        answer.rate = request.experiment->first;
        answer.frameLimit = frameLimitOf(request);
    }
    const auto isCancelled = [&cancelled] { return cancelled && cancelled(); };
    const auto report = [&] {
        if (progress) {
            progress(answer);
        }
    };
    for (const Generator& generator : request.generators) {
        answer.analyses.push_back({generator, request.dataBits, Algebra(generator)});
        search(answer.analyses.back(), request.withWeights, isCancelled, report);
        if (isCancelled()) {
            return answer;
        }
    }
    if (request.experiment) {
        runExperiment(request, answer, isCancelled, [&] {
            report();
            if (progress) {
                sleepInBackground(pointDelay);
            }
        });
    }
    return answer;
}

AnalysisJob::AnalysisJob() {
    connect(&job_, &JobSignals::delivered, this, [this] {
        answer_ = job_.result();
        emit changed();
    });
    connect(&job_, &JobSignals::finished, this, &AnalysisJob::changed);
}

void AnalysisJob::ask(const AnalysisRequest& request) {
    if (request == request_ && !wasCancelled()) {
        return;
    }
    request_ = request;
    cancelled_ = false;
    answer_ = {};
    job_.start([request](const JobReporter<AnalysisResult>& reporter) {
        return runAnalysis(
            request, [&reporter] { return reporter.isCancelled(); },
            [&reporter](const AnalysisResult& answer) { reporter.deliver(answer); });
    });
}

void AnalysisJob::cancel() {
    if (job_.isRunning()) {
        job_.cancel();
        cancelled_ = true;
        emit changed();
    }
}

}  // namespace crclab
