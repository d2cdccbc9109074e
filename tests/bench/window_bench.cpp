#include <benchmark/benchmark.h>

#include <QApplication>
#include <QFile>
#include <QWheelEvent>

#include <algorithm>
#include <chrono>

#include "tests/support/reference.h"
#include "tests/support/scenes.h"
#include "ui/features/analyse/charts/zooming.h"
#include "ui/features/analyse/page/chart_view.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/practice/worksheet/worksheet.h"
#include "ui/model/lesson/edits.h"
#include "ui/render/export/exporter.h"
#include "ui/render/report/report_formats.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/pages/lecture.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/solution/solution.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// The process's peak resident memory so far; 0 on a system without /proc.
double peakMegabytes() {
    QFile status(QStringLiteral("/proc/self/status"));
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

/// The real window at 1920x1080 with CRC-32 and a message of the benchmark's length.
struct TimedWindow {
    TimedWindow(const benchmark::State& state, const char* page)
        : lesson({{QString::fromStdString(random.digits(static_cast<std::size_t>(state.range(0))))},
                  "0x04C11DB7"}) {
        window.resize(1920, 1080);
        lesson.setPage(pageNamed(page));
        window.show();
        QCoreApplication::processEvents();
    }

    Playback& playback() const { return window.currentPage()->playback(); }

    /// Times `act` together with the layout and painting that it causes.
    template <typename Act>
    void measure(benchmark::State& state, Act act) {
        std::vector<double> times;
        for ([[maybe_unused]] auto iteration : state) {
            const auto start = std::chrono::steady_clock::now();
            act();
            QCoreApplication::sendPostedEvents();
            QCoreApplication::sendPostedEvents();
            times.push_back(
                std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        }
        std::ranges::sort(times);
        state.counters["median_ms"] = times[times.size() / 2];
        state.counters["p99_ms"] = times[times.size() * 99 / 100];
        state.counters["peak_MB"] = peakMegabytes();
    }

    reference::Random random{1};
    Lesson lesson;
    Settings settings;
    MainWindow window{lesson, settings};
};

void frame(benchmark::State& state, const char* page) {
    TimedWindow timed(state, page);
    const double middle = std::floor(static_cast<double>(timed.playback().lastStep()) / 2);
    int frames = 0;
    // Only frames in mid-step: the pauses between steps paint nothing and would lower the times.
    timed.measure(state, [&] { timed.playback().seek(middle + ++frames / 78.0); });
}

void seek(benchmark::State& state) {
    TimedWindow timed(state, "send");
    timed.measure(state, [&] {
        timed.playback().seek(static_cast<double>(timed.random.between(0, timed.playback().lastStep())));
    });
}

void stepCode(benchmark::State& state, CodePart part, bool seeks) {
    TimedWindow timed(state, "code");
    setCodePart(timed.lesson, part);
    const std::size_t last = timed.playback().lastStep();
    double position = std::floor(static_cast<double>(last) / 2);
    timed.measure(state, [&] {
        position = seeks ? static_cast<double>(timed.random.between(0, last)) : position + 1 / 78.0;
        timed.playback().seek(position);
    });
}

void flip(benchmark::State& state) {
    TimedWindow timed(state, "receive");
    const std::size_t length = timed.lesson.receiverState()->reception.received.size();
    timed.measure(state, [&] { flipBit(timed.lesson, timed.random.between(0, length - 1)); });
}

/// One notch of the wheel on a chart of four generators, eight times in and eight times out.
void zoomChart(benchmark::State& state, ChartKind kind) {
    TimedWindow timed(state, "analyse");
    timed.lesson.editSetup(
        AnalysisSetup{.compared = {"CRC-8", "CRC-16/XMODEM", "CRC-32/ISCSI"}, .chart = kind}, choosingChart);
    while (timed.window.currentPage()->isBusy()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    auto* chart = timed.window.findChild<ChartView*>();
    const QPointF place = chart->placeOf(pointNearestTheMiddle(chart->shown()));
    int notches = 0;
    timed.measure(state, [&] {
        QWheelEvent event(place, place, {}, {0, notches++ % 16 < 8 ? 120 : -120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(chart, &event);
    });
}

void gif(benchmark::State& state) {
    const Lesson lesson({{"100100"}, "1101"});
    const ExportRequest request{*exportSourceOf(pageTypeOf(sendPage).views.front(), lesson, {}),
                                ExportFormat::Gif, 0, QSize(1280, 720)};
    for ([[maybe_unused]] auto iteration : state) {
        state.counters["file_MB"] = static_cast<double>(makeExport(request)->size()) / 1e6;
    }
}

/// The built-in lecture, and seven real frames after it.
void wholeLesson(benchmark::State& state, ExportFormat format) {
    std::vector<SavedScene> scenes = lecture();
    const std::vector<SavedScene> all = examples();
    scenes.insert(scenes.end(), all.end() - 8, all.end() - 1);
    state.counters["scenes"] = static_cast<double>(scenes.size());
    for ([[maybe_unused]] auto iteration : state) {
        state.counters["file_MB"] =
            static_cast<double>(makeExport({lessonSource(scenes, {}, {}), format})->size()) / 1e6;
    }
}

void worksheets(benchmark::State& state, std::vector<ExerciseKind> kinds, int level) {
    const WorksheetPlan plan{std::move(kinds), level, 10, 30};
    for ([[maybe_unused]] auto iteration : state) {
        state.counters["file_MB"] =
            static_cast<double>(writeWorksheetPdf({*drawVariants(plan)}, WorksheetPart::Both).size()) / 1e6;
    }
}

void workedSolution(benchmark::State& state, ReportFormat format) {
    const Scene scene{
        .message = {reference::sixtyBits}, .generator = reference::crc32, .flips = reference::bits("1")};
    for ([[maybe_unused]] auto iteration : state) {
        const Report report = solve(*SolutionRequest::of(SceneValues(scene), correctPage));
        state.counters["file_MB"] = static_cast<double>(writeReport(report, format).size()) / 1e6;
    }
}

void messageLengths(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(60)->Arg(12'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
}

void aMillionBits(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(1'000'000)->Unit(benchmark::kMillisecond)->Iterations(1000);
}

void sixtyBits(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(60)->Unit(benchmark::kMillisecond)->Iterations(480);
}

BENCHMARK_CAPTURE(frame, send, "send")->Apply(messageLengths)->Iterations(1000);
BENCHMARK_CAPTURE(frame, receive, "receive")->Apply(messageLengths)->Iterations(1000);
BENCHMARK(seek)->Apply(messageLengths)->Iterations(500);
BENCHMARK_CAPTURE(stepCode, frame_bits, CodePart::Bits, false)->Apply(aMillionBits);
BENCHMARK_CAPTURE(stepCode, frame_table, CodePart::Table, false)->Apply(aMillionBits);
BENCHMARK_CAPTURE(stepCode, frame_bytes, CodePart::Bytes, false)->Apply(aMillionBits);
BENCHMARK_CAPTURE(stepCode, seek_bits, CodePart::Bits, true)->Apply(aMillionBits);
BENCHMARK_CAPTURE(stepCode, seek_table, CodePart::Table, true)->Apply(aMillionBits);
BENCHMARK_CAPTURE(stepCode, seek_bytes, CodePart::Bytes, true)->Apply(aMillionBits);
BENCHMARK(flip)->Apply(messageLengths)->Iterations(300);
BENCHMARK_CAPTURE(zoomChart, distance, ChartKind::Distance)->Apply(sixtyBits);
BENCHMARK_CAPTURE(zoomChart, weights, ChartKind::Weights)->Apply(sixtyBits);
BENCHMARK_CAPTURE(zoomChart, bursts, ChartKind::Bursts)->Apply(sixtyBits);
BENCHMARK_CAPTURE(zoomChart, probability, ChartKind::Probability)->Apply(sixtyBits);
BENCHMARK_CAPTURE(zoomChart, experiment, ChartKind::Experiment)->Apply(sixtyBits);
BENCHMARK_CAPTURE(worksheets, mixed, WorksheetPlan().kinds, 2)->Unit(benchmark::kMillisecond)->Iterations(3);
BENCHMARK_CAPTURE(worksheets, hard_divisions, {ExerciseKind::Division}, 3)
    ->Unit(benchmark::kMillisecond)
    ->Iterations(3);
BENCHMARK_CAPTURE(wholeLesson, slides, ExportFormat::Slides)->Unit(benchmark::kMillisecond)->Iterations(3);
BENCHMARK_CAPTURE(wholeLesson, web_page, ExportFormat::Html)->Unit(benchmark::kMillisecond)->Iterations(3);
BENCHMARK_CAPTURE(workedSolution, pdf, ReportFormat::Pdf)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_CAPTURE(workedSolution, odt, ReportFormat::Odt)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_CAPTURE(workedSolution, html, ReportFormat::Html)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK_CAPTURE(workedSolution, latex, ReportFormat::Latex)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK(gif)->Unit(benchmark::kMillisecond)->Iterations(3);

}  // namespace
}  // namespace crclab

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false");
    }
    const QApplication application(argc, argv);
    crclab::applyLanguage(crclab::languages().front());
    crclab::applyTheme(crclab::Theme::light());
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
