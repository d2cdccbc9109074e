#include "core/analyse/experiment.h"

#include <algorithm>
#include <cmath>

#include "core/algebra/period.h"

namespace crclab {

double Tally::wilson(double side) const {
    constexpr double z = 1.959964;
    const auto count = static_cast<double>(frames);
    const double spread = z * std::sqrt(rate() * (1 - rate()) * count + z * z / 4);
    const double end = (static_cast<double>(missed) + z * z / 2 + side * spread) / (count + z * z);
    return missed == 0 && side < 0 ? 0 : std::clamp(end, 0.0, 1.0);
}

Experiment::Experiment(const Generator& generator, std::size_t dataBits, double rate, std::uint32_t seed)
    : syndromes_(powersOfX(generator, dataBits + generator.degree())),
      logClean_(std::log1p(-rate)),
      engine_(seed),
      nextFlip_(drawGap()) {}

/// The number of unflipped bits before the next flip, drawn from a geometric distribution.
double Experiment::drawGap() {
    return std::floor(std::log(static_cast<double>((engine_() >> 11) + 1) * 0x1p-53) / logClean_);
}

void Experiment::send(std::uint64_t frames) {
    const auto length = static_cast<double>(syndromes_.size());
    for (tally_.frames += frames; frames > 0; --frames, nextFlip_ -= length) {
        if (nextFlip_ >= length) {
            continue;
        }
        Residue remainder;
        while (nextFlip_ < length) {
            remainder ^= syndromes_[static_cast<std::size_t>(nextFlip_)];
            nextFlip_ += 1 + drawGap();
        }
        ++tally_.damaged;
        tally_.missed += remainder.none() ? 1 : 0;
    }
}

}  // namespace crclab
