#include "ui/analysis/analysis_text.h"
#include "ui/charts/chart_data.h"
#include "ui/charts/chart_view.h"
#include "ui/language/tr.h"
#include "ui/pages/analyse/analyse_page.h"

namespace crclab {

namespace {

constexpr ViewId chartViewId{"chart"};

/// Its data can take seconds, so it is found only when it is needed.
class PlottedChart : public ExportedChart {
public:
    explicit PlottedChart(std::function<ChartData()> find) : find_(std::move(find)) {}

    void paint(QPainter& painter, const Theme& theme, QSizeF size) const override {
        paintChart(painter, data(), theme, size);
    }

    QByteArray csv() const override { return csvOf(data()); }

private:
    const ChartData& data() const {
        if (!data_) {
            data_ = find_();
        }
        return *data_;
    }

    std::function<ChartData()> find_;
    mutable std::optional<ChartData> data_;
};

std::vector<ExportFormat> chartFormats() {
    return stillFormatsAnd({ExportFormat::Csv});
}

MadeSubject chartSubject(const SceneValues& values, Subject subject) {
    const auto& setup = values.scene().setup<AnalysisSetup>();
    if (const auto fault = setup.length ? faultOfGenerator(values) : faultOfInputs(values, Side::Sender)) {
        return *fault;
    }
    subject.chart =
        std::make_shared<PlottedChart>([kind = setup.chart, question = AnalysisQuestion::of(values)] {
            return chartOf(kind, answerTo(question));
        });
    return subject;
}

}  // namespace

/// Without the window, the page is its chart.
std::vector<View> AnalysePage::views() {
    std::vector<View> all{{ViewId("analyse"), wholePageTitle, chartFormats(), chartSubject},
                          {chartViewId, title, chartFormats(), chartSubject}};
    for (View& view : all) {
        view.standIn = View::StandIn{};
    }
    return all;
}

std::vector<Subject> AnalysePage::subjects(const QString& sceneName) const {
    if (!isReadable()) {
        return {};
    }
    const ChartKind shown = lesson().scene().setup<AnalysisSetup>().chart;
    const auto subjectOfChart = [&](ChartKind kind, const QString& key) {
        return Subject{.key = key,
                       .title = nameOf(kind),
                       .formats = chartFormats(),
                       .sceneName = sceneName,
                       .chart = std::make_shared<PlottedChart>(
                           [kind, answer = job_.answer()] { return chartOf(kind, answer); })};
    };
    std::vector all{subjectOfChart(shown, chartViewId.key())};
    for (const auto& [key, kind] : chartWords.entries) {
        // The experiment is run only while it is shown.
        if (kind != shown && kind != ChartKind::Experiment) {
            all.push_back(subjectOfChart(kind, key));
        }
    }
    return all;
}

}  // namespace crclab
