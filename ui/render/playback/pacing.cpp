#include "ui/render/playback/pacing.h"

#include <algorithm>

namespace crclab {
namespace {

constexpr std::size_t maxAutoSteps = 48;

std::pair<std::size_t, std::size_t> endsOf(const Timeline& timeline, StepRange range) {
    const std::size_t to = std::min(range.to.value_or(SIZE_MAX), timeline.last);
    return {std::min(range.from.value_or(0), to), to};
}

/// The steps between `from` and `to` whose clock subtracts the generator; at most `maxCount`.
std::vector<std::size_t> subtractingSteps(const Timeline& timeline, const Trace& trace, std::size_t from,
                                          std::size_t to, std::size_t maxCount) {
    const Bits& quotient = trace.division().quotient();
    const std::size_t firstRow = timeline.lead + timeline.fill + 1;
    std::vector<std::size_t> steps;
    for (std::size_t row = quotient.nextOne(std::min(from - std::min(from, firstRow), quotient.size()));
         row < quotient.size() && firstRow + row <= to && steps.size() < maxCount;
         row = quotient.nextOne(row + 1)) {
        steps.push_back(firstRow + row);
    }
    return steps;
}

StepSize programStepSize(const Timeline& timeline, StepSize chosen, std::size_t steps) {
    switch (chosen) {
    case StepSize::Automatic:
        return steps <= maxAutoSteps ? StepSize::Line : chosen;
    case StepSize::Clock:
    case StepSize::Subtraction:
        return timeline.iterationsPerByte > 1 ? StepSize::Clock : StepSize::Line;
    case StepSize::Stage:
        return StepSize::Byte;
    default:
        return chosen;
    }
}

/// With Automatic, a long program goes line by line for two iterations, by iterations for the rest of the
/// byte, and then by bytes.
std::vector<std::size_t> programStops(const Timeline& timeline, StepSize size, std::size_t from,
                                      std::size_t to) {
    const std::size_t iteration = timeline.linesPerIteration;
    const std::size_t byte = iteration * timeline.iterationsPerByte;
    std::vector<std::size_t> stops;
    const auto addEvery = [&](std::size_t stride, std::size_t end) {
        for (std::size_t step = timeline.lead + from / stride * stride; step <= std::min(end, to);
             step += stride) {
            stops.push_back(step);
        }
    };
    if (size == StepSize::Automatic) {
        addEvery(1, from + 2 * iteration);
        addEvery(iteration, from + byte);
        addEvery(byte * ((to - from) / (byte * (maxAutoSteps - stops.size())) + 1), to);
    } else {
        const std::size_t stride = size == StepSize::Clock ? iteration : byte;
        addEvery(size == StepSize::Line ? 1 : stride, to);
    }
    return stops;
}

/// Sets the timeline's stops to `stops`, both ends, and the steps before and after the clocks.
Timeline withStops(Timeline timeline, std::vector<std::size_t> stops, std::size_t from, std::size_t to) {
    for (std::size_t step = 0; step <= timeline.last;
         step = step == timeline.lead ? step + timeline.clocks + 1 : step + 1) {
        stops.push_back(step);
    }
    stops.insert(stops.end(), {from, to});
    std::erase_if(stops, [from, to](std::size_t step) { return step < from || step > to; });
    std::ranges::sort(stops);
    stops.erase(std::ranges::unique(stops).begin(), stops.end());
    timeline.stops = std::make_shared<const std::vector<std::size_t>>(std::move(stops));
    return timeline;
}

}  // namespace

StepSize stepSizeFor(const Timeline& timeline, const Trace* trace, StepSize chosen, StepRange range) {
    const auto [from, to] = endsOf(timeline, range);
    if (timeline.isProgram()) {
        return programStepSize(timeline, chosen, to - from);
    }
    if (trace == nullptr || chosen == StepSize::Line) {
        return StepSize::Clock;
    }
    if (chosen != StepSize::Automatic || to - from <= maxAutoSteps) {
        return chosen == StepSize::Automatic ? StepSize::Clock : chosen;
    }
    const std::size_t others = timeline.last - timeline.clocks;
    return subtractingSteps(timeline, *trace, from, to, maxAutoSteps).size() + others < maxAutoSteps
               ? StepSize::Subtraction
               : StepSize::Byte;
}

Timeline paced(Timeline timeline, const Trace* trace, StepSize chosen, StepRange range) {
    const auto [from, to] = endsOf(timeline, range);
    const StepSize size = stepSizeFor(timeline, trace, chosen, range);
    if (timeline.isProgram() && (size != StepSize::Line || from > 0 || to < timeline.last)) {
        return withStops(timeline, programStops(timeline, size, from, to), from, to);
    }
    if (timeline.isProgram()) {
        return timeline;
    }
    std::size_t stride = size == StepSize::Byte ? clocksPerByte : 1;
    // With Automatic, a long scene advances by several bytes or words per step.
    if (chosen == StepSize::Automatic && (size == StepSize::Byte || trace == nullptr)) {
        const std::size_t room = maxAutoSteps - (timeline.last - timeline.clocks);
        stride *= (to - from) / (stride * room + 1) + 1;
    }
    if (size == StepSize::Clock && stride == 1 && from == 0 && to == timeline.last) {
        timeline.stops = nullptr;
        return timeline;
    }

    std::vector<std::size_t> stops;
    if (size == StepSize::Subtraction) {
        stops = subtractingSteps(timeline, *trace, from, to, SIZE_MAX);
    }
    for (std::size_t clock = stride;
         clock <= timeline.clocks && (size == StepSize::Clock || size == StepSize::Byte); clock += stride) {
        stops.push_back(timeline.lead + clock);
    }
    return withStops(std::move(timeline), std::move(stops), from, to);
}

}  // namespace crclab
