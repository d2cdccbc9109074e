#include "ui/analysis/analysis_job.h"

#include <QFutureWatcherBase>
#include <QPromise>
#include <QThread>
#include <QtConcurrent/QtConcurrentRun>

#include <algorithm>
#include <utility>

#include "ui/analysis/analysis_setup.h"

namespace crclab {
namespace {

void runExperiment(const AnalysisQuestion& question, AnalysisAnswer& answer, const Budget& budget,
                   const std::function<void()>& report) {
    const auto [rate, seed] = *question.experiment;
    answer.rate = rate;
    Experiment experiment(question.generators.front(), question.dataBits, rate, seed);
    const auto batch =
        static_cast<std::uint64_t>(1 + 1e5 / (1 + rate * static_cast<double>(question.dataBits)));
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

AnalysisQuestion AnalysisQuestion::of(const Lesson& lesson) {
    const AnalysisSetup& setup = lesson.scene().analysis;
    AnalysisQuestion question{{lesson.generator().value.generator},
                              setup.length.value_or(lesson.message().value.bits.size())};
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
    const auto report = [&] { progress ? progress(answer) : void(); };
    for (const Generator& generator : question.generators) {
        const std::size_t index = answer.analyses.size();
        const auto take = [&](const Analysis& analysis) {
            index < answer.analyses.size() ? void(answer.analyses[index] = analysis)
                                           : answer.analyses.push_back(analysis);
            report();
        };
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
            QThread::msleep(paced ? 40 : 0);
        });
    }
    return answer;
}

AnalysisJob::AnalysisJob() {
    connect(&watcher_, &QFutureWatcherBase::resultsReadyAt, this, [this](int /*begin*/, int end) {
        answer_ = watcher_.resultAt(end - 1);
        emit changed();
    });
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        running_ = false;
        emit changed();
    });
}

void AnalysisJob::ask(const AnalysisQuestion& question) {
    if (question == question_ && !wasCancelled()) {
        return;
    }
    watcher_.cancel();
    question_ = question;
    running_ = true;
    // A new future also drops whatever the old one had not yet delivered.
    watcher_.setFuture(QtConcurrent::run(
        [question, earlier = std::exchange(answer_, {})](QPromise<AnalysisAnswer>& promise) {
            answerTo(
                question, earlier, [&promise] { return promise.isCanceled(); },
                [&promise](const AnalysisAnswer& answer) { promise.addResult(answer); }, true);
        }));
}

void AnalysisJob::cancel() {
    if (std::exchange(running_, false)) {
        watcher_.cancel();
    }
}

}  // namespace crclab
