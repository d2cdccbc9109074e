#include <mutex>

#include "ui/charts/chart_caption.h"
#include "ui/charts/chart_figure.h"
#include "ui/charts/guarantee_table.h"
#include "ui/figures/magnified_figure.h"
#include "ui/language/tr.h"
#include "ui/pages/analyse/analyse_page.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

/// An answer can take seconds, so it is found only when it is needed, on the thread that needs it.
class PendingAnswer {
public:
    explicit PendingAnswer(AnalysisQuestion question) : question_(std::move(question)) {}
    explicit PendingAnswer(AnalysisAnswer answer) : answer_(std::move(answer)), complete_(true) {}

    void find(const std::function<bool()>& cancelled) {
        const std::scoped_lock lock(mutex_);
        if (!complete_) {
            answer_ = answerTo(question_, cancelled);
            complete_ = !cancelled || !cancelled();
        }
    }

    /// As far as the last search came.
    AnalysisAnswer get() {
        const std::scoped_lock lock(mutex_);
        if (!answer_) {
            answer_ = answerTo(question_);
            complete_ = true;
        }
        return *answer_;
    }

private:
    std::mutex mutex_;
    AnalysisQuestion question_;
    std::optional<AnalysisAnswer> answer_;
    bool complete_ = false;
};

std::vector<ExportFormat> chartFormats() {
    return stillFormatsAnd({ExportFormat::Csv, ExportFormat::Html});
}

/// Without a `kind` it is the table of guarantees.
Subject answerSubject(Subject subject, std::optional<ChartKind> kind,
                      const std::shared_ptr<PendingAnswer>& answer) {
    constexpr QSizeF leastOnASlide(760, 400);
    const FigureMaker maker = [kind, answer](QSizeF panel) {
        return kind ? makeChartFigure(chartOf(*kind, answer->get()), panel)
                    : makeGuaranteeTable(answer->get().analyses, panel);
    };
    const Narration narration = [kind, answer](std::size_t /*step*/) {
        return kind ? captionOf(*kind, answer->get())
                    : guaranteesTitle(answer->get().analyses.front().dataBits);
    };
    subject = asFigure(std::move(subject), maker, narration);
    subject.plan.columns.front().cards.front() = {kind ? nameOf(*kind) : subject.title,
                                                  magnified(maker, leastOnASlide)};
    subject.naturalPanel = kind ? QSizeF(936, 516) : QSizeF(936, 300);
    subject.prepare = [answer](const std::function<bool()>& cancelled) { answer->find(cancelled); };
    if (kind) {
        subject.csv = [kind, answer] { return csvOf(chartOf(*kind, answer->get())); };
    }
    return subject;
}

View::Maker analysisMaker(bool chart) {
    return [chart](const SceneValues& values, Subject subject) -> MadeSubject {
        const auto& setup = values.scene().setup<AnalysisSetup>();
        if (const auto fault =
                setup.length ? faultOfGenerator(values) : faultOfInputs(values, Side::Sender)) {
            return *fault;
        }
        AnalysisQuestion question = AnalysisQuestion::of(values);
        question.withWeights =
            chart && setup.chart != ChartKind::Distance && setup.chart != ChartKind::Bursts;
        if (!chart) {
            question.experiment.reset();
        }
        return answerSubject(std::move(subject), chart ? std::optional(setup.chart) : std::nullopt,
                             std::make_shared<PendingAnswer>(question));
    };
}

}  // namespace

/// Without the window, the page is its chart.
std::vector<View> AnalysePage::views() {
    std::vector<View> all{{ViewId("analyse"), wholePageTitle, chartFormats(), analysisMaker(true)},
                          {chartViewId, title, chartFormats(), analysisMaker(true)},
                          {guaranteesViewId, [] { return Tr::tr("Guarantees"); },
                           stillFormatsAnd({ExportFormat::Html}), analysisMaker(false)}};
    for (View& view : all) {
        view.standIn = View::StandIn{};
    }
    return all;
}

std::vector<Subject> AnalysePage::subjects(const QString& sceneName) const {
    if (!isReadable()) {
        return {};
    }
    const auto answer = std::make_shared<PendingAnswer>(job_.answer());
    const ChartKind shown = lesson().scene().setup<AnalysisSetup>().chart;
    const auto subjectOfChart = [&](std::optional<ChartKind> kind, const QString& key) {
        return answerSubject({.key = key,
                              .title = kind ? nameOf(*kind) : Tr::tr("Guarantees"),
                              .formats = kind ? chartFormats() : stillFormatsAnd({ExportFormat::Html}),
                              .sceneName = sceneName,
                              .caption = lesson().scene().staging.caption},
                             kind, answer);
    };
    std::vector all{subjectOfChart(shown, chartViewId.key())};
    for (const auto& [key, kind] : chartWords.entries) {
        // The experiment is run only while it is shown.
        if (kind != shown && kind != ChartKind::Experiment) {
            all.push_back(subjectOfChart(kind, key));
        }
    }
    if (!job_.answer().analyses.empty()) {
        all.push_back(subjectOfChart(std::nullopt, guaranteesViewId.key()));
    }
    return all;
}

}  // namespace crclab
