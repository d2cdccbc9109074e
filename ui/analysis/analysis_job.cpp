#include "ui/analysis/analysis_job.h"

#include <QFutureWatcherBase>
#include <QThread>
#include <QtConcurrent/QtConcurrentRun>

#include <algorithm>
#include <utility>

#include "ui/analysis/analysis_setup.h"

namespace crclab {
namespace {

/// Between two points of an experiment that is watched.
constexpr unsigned long pauseMilliseconds = 40;
/// The work between two looks at the budget.
constexpr double flipsInABatch = 1e5;

/// Its points lie a fifth apart, which is even on a logarithmic axis.
void runExperiment(const AnalysisQuestion& question, AnalysisAnswer& answer, const Budget& budget,
                   const std::function<void()>& report) {
    const auto [rate, seed] = *question.experiment;
    answer.rate = rate;
    Experiment experiment(question.generators.front(), question.dataBits, rate, seed);
    const auto batch =
        static_cast<std::uint64_t>(1 + flipsInABatch / (1 + rate * static_cast<double>(question.dataBits)));
    for (std::uint64_t goal = 10; experiment.tally().frames < AnalysisSetup::frames;
         goal = std::min(goal * 6 / 5, AnalysisSetup::frames)) {
        while (experiment.tally().frames < goal) {
            if (budget.isSpent()) {
                return;
            }
            experiment.send(std::min(batch, goal - experiment.tally().frames));
        }
        answer.tallies.push_back(experiment.tally());
        report();
    }
}

}  // namespace

AnalysisQuestion AnalysisQuestion::of(const SceneValues& values) {
    const auto& setup = values.scene().setup<AnalysisSetup>();
    AnalysisQuestion question{{values.generator().value.generator},
                              setup.length.value_or(values.message().value.bits.size())};
    for (const QString& text : setup.compared) {
        if (const auto other = readCode(text);
            other && std::ranges::count(question.generators, other->generator()) == 0) {
            question.generators.push_back(other->generator());
        }
    }
    if (setup.chart == ChartKind::Experiment) {
        question.experiment = {setup.rate, setup.seed};
    }
    return question;
}

AnalysisAnswer answerTo(const AnalysisQuestion& question, const AnalysisAnswer& earlier,
                        const std::function<bool()>& cancelled,
                        const std::function<void(const AnalysisAnswer&)>& progress, bool paced) {
    AnalysisAnswer answer;
    const auto report = [&] {
        if (progress) {
            progress(answer);
        }
    };
    for (const Generator& generator : question.generators) {
        const std::size_t index = answer.analyses.size();
        const auto take = [&](const Analysis& analysis) {
            if (index < answer.analyses.size()) {
                answer.analyses[index] = analysis;
            } else {
                answer.analyses.push_back(analysis);
            }
            report();
        };
        if (!question.withWeights) {
            Analysis analysis{generator, question.dataBits, Algebra(generator)};
            analysis.profile = distanceProfile(analysis.algebra, Budget(Budget::usualSeconds, cancelled));
            take(analysis);
            continue;
        }
        const auto found = std::ranges::find(earlier.analyses, generator, &Analysis::generator);
        const Analysis* known = found != earlier.analyses.end() ? &*found : nullptr;
        const bool same = known != nullptr && known->weights && known->dataBits == question.dataBits;
        take(same ? *known
                  : analyse(
                        generator, question.dataBits,
                        [&cancelled] { return Budget(Budget::usualSeconds, cancelled); }, known, take));
        if (cancelled && cancelled()) {
            return answer;
        }
    }
    if (question.experiment) {
        runExperiment(question, answer, Budget(AnalysisSetup::experimentSeconds, cancelled), [&] {
            report();
            QThread::msleep(paced ? pauseMilliseconds : 0);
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

void AnalysisJob::ask(const AnalysisQuestion& question) {
    if (question == question_ && !wasCancelled()) {
        return;
    }
    question_ = question;
    cancelled_ = false;
    job_.start([question, earlier = std::exchange(answer_, {})](const JobReporter<AnalysisAnswer>& reporter) {
        return answerTo(
            question, earlier, [&reporter] { return reporter.isCancelled(); },
            [&reporter](const AnalysisAnswer& answer) { reporter.deliver(answer); }, true);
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
