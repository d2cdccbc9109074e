
#include "ui/features/analyse/charts/chart_caption.h"
#include "ui/features/analyse/charts/chart_figure.h"
#include "ui/features/analyse/charts/guarantee_table.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/page/analyse_page.h"
#include "ui/model/jobs/pending.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/magnified_figure.h"
#include "ui/render/figure/main_thread_figure.h"

namespace crclab {
namespace {

SourceResult analysisSource(const SceneValues& values, ExportSource source, bool isChart) {
    constexpr QSizeF minSizeOnSlide(760, 400);
    const auto& setup = values.scene().setup<AnalysisSetup>();
    if (const auto error = setup.length ? generatorError(values) : inputError(values, Side::Sender)) {
        return *error;
    }
    AnalysisRequest question = AnalysisRequest::of(values);
    question.withWeights = isChart && setup.chart != ChartKind::Distance && setup.chart != ChartKind::Bursts;
    if (!isChart) {
        question.experiment.reset();
    }
    const auto answer = std::make_shared<Pending<AnalysisResult>>(
        [question](const std::function<bool()>& cancelled) { return runAnalysis(question, cancelled); });
    FigureMaker maker = [answer, order = values.order()](QSizeF panel) {
        return makeGuaranteeTable(answer->get()->analyses, panel, order);
    };
    Narration narration = [bits = question.dataBits](std::size_t /*step*/) { return guaranteesTitle(bits); };
    if (isChart) {
        maker = cachedOnMainThread([setup, answer, order = values.order()](QSizeF panel) {
            ChartData chart = chartOf(setup, *answer->get(), order);
            chart.listsHidden = false;
            return makeChartFigure(chart, panel);
        });
        narration = [kind = setup.chart, answer, order = values.order()](std::size_t /*step*/) {
            return captionOf(kind, *answer->get(), order);
        };
    }

    source = asFigure(std::move(source), maker, narration);
    source.plan.columns.front().cards.front() = {isChart ? nameOf(setup.chart) : source.title,
                                                 magnified(maker, minSizeOnSlide)};
    source.naturalPanel = isChart ? QSizeF(936, 516) : QSizeF(936, 300);
    source.search = [answer](const std::function<bool()>& cancelled) { answer->get(cancelled); };
    if (isChart) {
        source.writers.emplace(ExportFormat::Csv, wholeText([setup, answer, order = values.order()] {
                                   return csvOf(chartOf(setup, *answer->get(), order));
                               }));
    }
    return source;
}

}  // namespace

/// In an export, the view of the whole page is just the chart.
std::vector<View> AnalysePage::views() {
    const std::vector formats = stillFormatsAnd({ExportFormat::Csv, ExportFormat::Html});
    const auto makerOf = [](bool isChart) -> View::Maker {
        return [isChart](const SceneValues& values, ExportSource source) {
            return analysisSource(values, std::move(source), isChart);
        };
    };
    std::vector<View> all{{ViewId("analyse"), wholePageTitle, formats, makerOf(true)},
                          {chartViewId, title, formats, makerOf(true)},
                          {guaranteesViewId, [] { return AnalyseTr::tr("Guarantees"); },
                           stillFormatsAnd({ExportFormat::Html}), makerOf(false)}};
    for (View& view : all) {
        view.isPanel = &view != &all.front();
        view.defaultMessage = View::DefaultMessage{};
    }
    return all;
}

std::vector<ExportSource> AnalysePage::exportSources(const QString& sceneName) const {
    if (!isReadable()) {
        return {};
    }
    std::vector<ExportSource> all;
    for (const auto& [key, kind] : chartWords.entries) {
        Scene scene = lesson().scene();
        AnalysisSetup chosen = setup();
        chosen.chart = kind;
        scene.setups.set(chosen);
        ExportSource chart = *exportSourceOf(*type().findView(chartViewId.key()),
                                             SceneValues(scene, lesson().view()), sceneName);
        chart.title = nameOf(kind);
        if (kind != setup().chart) {
            chart.key = key;
        }
        all.insert(kind == setup().chart ? all.begin() : all.end(), chart);
    }
    all.push_back(*exportSourceOf(*type().findView(guaranteesViewId.key()), lesson(), sceneName));
    return all;
}

}  // namespace crclab
