#include <benchmark/benchmark.h>

#include <chrono>

#include "core/analyse/analysis.h"
#include "core/standard/catalogue.h"

namespace crclab {
namespace {

void wholeProfile(benchmark::State& state, const char* model) {
    const Generator& generator = findModel(model)->model.generator;
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(distanceProfile(Algebra(generator), Budget()));
    }
}

/// Every generator of degree 16. The slowest are timed again, so that a hiccup of the machine does not count.
void everySixteenBitProfile(benchmark::State& state) {
    double slowest = 0;
    for ([[maybe_unused]] auto iteration : state) {
        for (std::uint64_t terms = 1 << 16; terms < 1 << 17; ++terms) {
            double best = 1e9;
            for (int attempt = 0; attempt < 3 && best > slowest; ++attempt) {
                const auto start = std::chrono::steady_clock::now();
                benchmark::DoNotOptimize(
                    distanceProfile(Algebra(*Generator::fromBits(Bits::fromNumber(terms, 17))), Budget()));
                best = std::min(
                    best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                              .count());
            }
            slowest = std::max(slowest, best);
        }
    }
    state.counters["slowest_ms"] = slowest;
}

void fourBitErrors(benchmark::State& state) {
    const Algebra algebra(findModel("CRC-32")->model.generator);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(missedWeights(algebra, 12'112, 2, Budget()));
    }
}

BENCHMARK_CAPTURE(wholeProfile, crc32, "CRC-32")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(wholeProfile, crc32c, "CRC-32C")->Unit(benchmark::kMillisecond);
BENCHMARK(everySixteenBitProfile)->Unit(benchmark::kMillisecond)->Iterations(1);
BENCHMARK(fourBitErrors)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace crclab
