#include <benchmark/benchmark.h>

#include <QDir>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <chrono>

namespace crclab {
namespace {

/// The real program with fresh settings, on the platform that QT_QPA_PLATFORM names.
class RunningProgram {
public:
    /// Returns when Qt reports that the first picture is being handed to the screen.
    RunningProgram() {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "qt.widgets.painting.info=true");
        environment.insert("QT_FORCE_STDERR_LOGGING", "1");
        environment.insert("XDG_CONFIG_HOME", home_.path());
        environment.insert("XDG_DATA_HOME", home_.path());
        process_.setProcessEnvironment(environment);
        process_.setProcessChannelMode(QProcess::MergedChannels);
        process_.start(CRCLAB_PROGRAM, {});
        QByteArray log;
        while (!painted_ && process_.waitForReadyRead(3000)) {
            log += process_.readAll();
            painted_ = log.contains("Flushing");
        }
    }
    ~RunningProgram() {
        process_.kill();
        process_.waitForFinished();
    }

    bool hasPainted() const { return painted_; }

    void wait(int milliseconds) { process_.waitForFinished(milliseconds); }

    /// The CPU time of all the process's threads so far. Reads /proc, so it works only on Linux.
    double processorMilliseconds() const {
        double total = 0;
        for (const QFileInfo& thread : QDir(QStringLiteral("/proc/%1/task").arg(process_.processId()))
                                           .entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            QFile file(thread.filePath() + "/schedstat");
            total +=
                file.open(QIODevice::ReadOnly) ? file.readAll().split(' ').constFirst().toDouble() / 1e6 : 0;
        }
        return total;
    }

private:
    QTemporaryDir home_;
    QProcess process_;
    bool painted_ = false;
};

void firstWindow(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        const auto start = std::chrono::steady_clock::now();
        const RunningProgram program;
        state.SetIterationTime(
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (!program.hasPainted()) {
            state.SkipWithError("the window did not open");
        }
    }
}

void pausedForFiveSeconds(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        RunningProgram program;
        program.wait(2000);
        const double before = program.processorMilliseconds();
        program.wait(5000);
        state.counters["start_cpu_ms"] = before;
        state.counters["paused_cpu_ms"] = program.processorMilliseconds() - before;
    }
}

BENCHMARK(firstWindow)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond)
    ->Iterations(1)
    ->Repetitions(21)
    ->DisplayAggregatesOnly();
BENCHMARK(pausedForFiveSeconds)->Unit(benchmark::kSecond)->Iterations(1);

}  // namespace
}  // namespace crclab
