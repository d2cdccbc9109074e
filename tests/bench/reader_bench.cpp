#include <benchmark/benchmark.h>

#include <string>

#include "core/bytes/read_bytes.h"
#include "ui/model/input/code.h"
#include "ui/model/scene/scene.h"

namespace crclab {
namespace {

constexpr std::int64_t mebibyte = 1 << 20;

/// Builds `start`, then `unit` repeated, then `end`, in at most `size` bytes.
std::string filledTo(std::int64_t size, const char* start, const std::string& unit, const std::string& end) {
    std::string text = start;
    while (text.size() + unit.size() + end.size() <= static_cast<std::size_t>(size)) {
        text += unit;
    }
    return text + end;
}

/// Most inputs are too long to be accepted, or are mainly padding. The time must be linear in the size.
void pastedBytes(benchmark::State& state, const char* start, const char* unit, const char* end) {
    const std::string text = filledTo(state.range(0), start, unit, end);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(readBytes(text));
    }
}

void pastedGenerator(benchmark::State& state, const char* start, const char* unit, const char* end) {
    const QString text = QString::fromStdString(filledTo(state.range(0), start, unit, end));
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(readCode(text, BitOrder::HighFirst));
    }
}

void atThreeSizes(benchmark::internal::Benchmark* run) {
    run->Arg(mebibyte)->Arg(4 * mebibyte)->Arg(16 * mebibyte)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(pastedBytes, hex, "", "C5 ", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, array, "uint8_t a[] = {",
                  "0xC5, /* a comment that is far longer than its byte */\n", "};")
    ->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, string, "b'", "\\xC5", "'")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, dump, "00000000: 3132 3334  1234\n", "\n  \n", "00000004: 3536  56\n")
    ->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, base64, "", "yZRl", "qg==")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, brackets, "", "[(", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, log, "", "12:00:01.123 -> RX: C5\n", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, times, "", "12:00:01 C5\n", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, indices, "", "buf[0] = 1;\n", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedBytes, assembler, "", "db 1, 2 ; a comment\n", "")->Apply(atThreeSizes);
BENCHMARK_CAPTURE(pastedGenerator, product, "", "(x+1)", "")->Apply(atThreeSizes);

void shortProductTooHigh(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(readGenerator("(x+1)^99999999999", BitOrder::HighFirst));
    }
}
BENCHMARK(shortProductTooHigh)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace crclab
