#include <benchmark/benchmark.h>

#include <QProcess>
#include <QTemporaryFile>

#include "core/inspect/recover/recover.h"
#include "tests/support/captures.h"

namespace crclab {
namespace {

void recovery(benchmark::State& state, std::size_t count, std::size_t length, bool isNoise) {
    reference::Random random(17);
    const Model model = reference::anyModel(random, 64);
    Frames frames;
    for (std::size_t index = 0; index < count; ++index) {
        const std::string data = random.bytes(length + (index % 3 == 2 ? 1 : 0));
        frames.push_back(isNoise ? data : reference::frameOf(model, data, true));
    }
    for ([[maybe_unused]] auto iteration : state) {
        const Recovered recovered = recover(frames);
        if (!isNoise && (recovered.crcs.empty() || recovered.crcs.front().model.poly() != model.poly())) {
            state.SkipWithError("the model was not found");
        }
    }
}

/// 200,000 Ethernet frames: half of minimum length, a quarter of maximum length, and 1 in 100 damaged.
QString largeCapture() {
    static const auto file = [] {
        reference::Random random(17);
        std::vector<std::string> frames(200'000);
        for (std::size_t index = 0; index < frames.size(); ++index) {
            const std::array<std::size_t, 4> lengths{46, 46, random.between(46, 1500), 1500};
            frames[index] = reference::withFcs(reference::ethernetFrame(random, lengths[index % 4]));
            frames[index][20] ^= index % 100 == 99 ? 1 : 0;
        }
        auto made = std::make_unique<QTemporaryFile>();
        if (made->open()) {
            made->write(QByteArray::fromStdString(reference::pcapOf(frames, reference::ethernetLink)));
            made->close();
        }
        return made;
    }();
    return file->fileName();
}

/// Times a whole process that prints a line for each frame.
void capture(benchmark::State& state, const char* program, const QStringList& arguments, int status) {
    const QString path = largeCapture();
    for ([[maybe_unused]] auto iteration : state) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        process.start(program, arguments + QStringList{path});
        if (!process.waitForFinished() || process.exitCode() != status) {
            state.SkipWithError("the program failed");
        }
    }
}

void fiveRuns(benchmark::internal::Benchmark* benchmark) {
    benchmark->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1)
        ->Repetitions(5)
        ->ReportAggregatesOnly();
}

BENCHMARK_CAPTURE(recovery, sixFrames, 6, 30, false)->Apply(fiveRuns);
BENCHMARK_CAPTURE(recovery, thousandFrames, 1000, 1500, false)->Apply(fiveRuns);
BENCHMARK_CAPTURE(recovery, thousandOfNoise, 1000, 1500, true)->Apply(fiveRuns);
BENCHMARK_CAPTURE(recovery, sevenOfNoise, 7, 409, true)->Apply(fiveRuns);
BENCHMARK_CAPTURE(recovery, sevenLongOfNoise, 7, 4095, true)->Apply(fiveRuns);
BENCHMARK_CAPTURE(capture, crclab, CRCLAB_PROGRAM, {"inspect"}, 1)->Apply(fiveRuns);
BENCHMARK_CAPTURE(
    capture, tshark, "tshark",
    QString("-n -o eth.fcs:Always -o eth.check_fcs:TRUE -T fields -e eth.fcs.status -r").split(' '), 0)
    ->Apply(fiveRuns);

}  // namespace
}  // namespace crclab
