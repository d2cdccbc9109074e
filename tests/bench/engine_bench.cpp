#include <benchmark/benchmark.h>
#include <isa-l/crc.h>
#include <zlib.h>

#include <QProcess>
#include <QTemporaryFile>

#include <algorithm>
#include <chrono>

#include "core/standard/catalogue.h"
#include "core/standard/engine.h"
#include "tests/support/reference.h"

// Defined in sliced_crc32.cpp, which the build generates with `crclab code`.
std::uint32_t sliced_crc32(const std::uint8_t* data, std::size_t n);  // NOLINT(readability-identifier-naming)

namespace crclab {
namespace {

template <typename Compute>
void throughput(benchmark::State& state, Compute compute) {
    const std::string bytes = reference::Random(2).bytes(static_cast<std::size_t>(state.range(0)));
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(compute(bytes));
    }
    state.counters["GB_per_s"] = {static_cast<double>(bytes.size()) / 1e9,
                                  benchmark::Counter::kIsIterationInvariantRate};
}

const unsigned char* unsignedBytes(const std::string& bytes) {
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

constexpr auto byZlib = [](const std::string& bytes) {
    return crc32_z(0, unsignedBytes(bytes), bytes.size());
};
constexpr auto byIsal = [](const std::string& bytes) {
    return crc32_gzip_refl(0, unsignedBytes(bytes), bytes.size());
};

void zlib(benchmark::State& state) {
    throughput(state, byZlib);
}

void isal(benchmark::State& state) {
    throughput(state, byIsal);
}

/// The median of their time over ours. The runs alternate, so that a busy machine slows both alike.
template <typename Ours, typename Theirs>
double speedRatio(std::size_t size, Ours ours, Theirs theirs) {
    const std::string bytes = reference::Random(2).bytes(size);
    const auto secondsFor = [&bytes](auto compute) {
        const auto start = std::chrono::steady_clock::now();
        for (std::size_t done = 0; done < 1'000'000; done += bytes.size()) {
            benchmark::DoNotOptimize(compute(bytes));
        }
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    std::vector<double> ratios(101);
    for (double& ratio : ratios) {
        ratio = secondsFor(theirs) / secondsFor(ours);
    }
    std::ranges::sort(ratios);
    return ratios[ratios.size() / 2];
}

void generated(benchmark::State& state) {
    const auto compute = [](const std::string& bytes) {
        return sliced_crc32(unsignedBytes(bytes), bytes.size());
    };
    throughput(state, compute);
    state.counters["vs_zlib"] = speedRatio(static_cast<std::size_t>(state.range(0)), compute, byZlib);
}

void engine(benchmark::State& state, const char* name, bool portable = false) {
    const Model& model = findModel(name)->model;
    const Engine running(model, portable ? Kernel::Table : kernelsFor(model).back());
    const auto compute = [&running](const std::string& bytes) { return running.valueOf(bytes); };
    throughput(state, compute);
    state.counters["vs_isal"] = speedRatio(static_cast<std::size_t>(state.range(0)), compute, byIsal);
}

/// Times a whole process on a cached file of 1 GiB.
void wholeFile(benchmark::State& state, const char* program, const QStringList& arguments) {
    static const auto file = [] {
        auto made = std::make_unique<QTemporaryFile>();
        const QByteArray block = QByteArray::fromStdString(reference::Random(3).bytes(1 << 20));
        for (int count = made->open() ? 0 : 1024; count < 1024; ++count) {
            made->write(block);
        }
        made->close();
        return made;
    }();
    for ([[maybe_unused]] auto iteration : state) {
        QProcess process;
        process.start(program, arguments + QStringList{file->fileName()});
        if (!process.waitForFinished() || process.exitCode() != 0) {
            state.SkipWithError("the program failed");
        }
    }
}

void frameAndMebibyte(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(64)->Arg(1500)->Arg(1 << 20)->Repetitions(5)->MinTime(0.1)->ReportAggregatesOnly();
}

BENCHMARK(zlib)->Apply(frameAndMebibyte);
BENCHMARK(generated)->Apply(frameAndMebibyte);
BENCHMARK(isal)->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, reflected8, "CRC-8/MAXIM-DOW")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, unreflected8, "CRC-8/SMBUS")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, reflected16, "CRC-16/MODBUS")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, unreflected16, "CRC-16/XMODEM")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, reflected32, "CRC-32/ISO-HDLC")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, unreflected32, "CRC-32/BZIP2")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, reflected64, "CRC-64/XZ")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, unreflected64, "CRC-64/ECMA-182")->Apply(frameAndMebibyte);
BENCHMARK_CAPTURE(engine, portable32, "CRC-32/ISO-HDLC", true)->Apply(frameAndMebibyte);

void severalRuns(benchmark::internal::Benchmark* benchmark) {
    benchmark->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1)
        ->Repetitions(11)
        ->ReportAggregatesOnly();
}

BENCHMARK_CAPTURE(wholeFile, cksum, "cksum", {})->Apply(severalRuns);
BENCHMARK_CAPTURE(wholeFile, crclab, CRCLAB_PROGRAM, {"sum"})->Apply(severalRuns);

}  // namespace
}  // namespace crclab
