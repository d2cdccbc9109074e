#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "core/algebra/generator.h"

namespace crclab {

struct Tally {
    std::uint64_t frames = 0;
    std::uint64_t damaged = 0;
    std::uint64_t missed = 0;

    double rate() const { return static_cast<double>(missed) / static_cast<double>(frames); }
    /// The ends of Wilson's 95% confidence interval for the rate.
    double low() const { return wilson(-1); }
    double high() const { return wilson(1); }

private:
    double wilson(double side) const;
};

/// Simulates frames on a noisy channel. Only the errors are generated, as the message makes no difference.
class Experiment {
public:
    /// `rate` is above 0 and below 1.
    Experiment(const Generator& generator, std::size_t dataBits, double rate, std::uint32_t seed);

    void send(std::uint64_t frames);
    const Tally& tally() const { return tally_; }

private:
    double drawGap();

    std::vector<Residue> syndromes_;
    double logClean_;
    std::mt19937_64 engine_;
    double nextFlip_;  // in bits from the start of the next frame
    Tally tally_;
};

}  // namespace crclab
