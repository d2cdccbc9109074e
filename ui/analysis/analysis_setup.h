#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>

#include "ui/files/keywords.h"

namespace crclab {

enum class ChartKind { Distance, Weights, Bursts, Probability, Experiment };

inline constexpr Keywords<ChartKind, 5> chartWords{{{{"distance", ChartKind::Distance},
                                                     {"weights", ChartKind::Weights},
                                                     {"bursts", ChartKind::Bursts},
                                                     {"probability", ChartKind::Probability},
                                                     {"experiment", ChartKind::Experiment}}}};

/// What the Analyse page is asked.
struct AnalysisSetup {
    static constexpr qsizetype mostCompared = 3;
    static constexpr double lowestRate = 1e-9;
    static constexpr double highestRate = 0.5;
    static constexpr double experimentSeconds = 20;
    static constexpr std::uint64_t frames = 10'000'000;

    std::optional<std::size_t> length{};  ///< in data bits; unset: the message's
    QStringList compared{};               ///< other generators or models, as typed
    ChartKind chart = ChartKind::Distance;
    double rate = 0.1;  ///< of the experiment
    std::uint32_t seed = 1;

    bool operator==(const AnalysisSetup&) const = default;
};

}  // namespace crclab
