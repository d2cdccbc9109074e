#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>

#include "ui/files/json_reader.h"
#include "ui/files/keywords.h"
#include "ui/lesson/edit.h"

namespace crclab {

enum class ChartKind { Distance, Weights, Bursts, Probability, Experiment };

inline constexpr Keywords<ChartKind, 5> chartWords{{{{"distance", ChartKind::Distance},
                                                     {"weights", ChartKind::Weights},
                                                     {"bursts", ChartKind::Bursts},
                                                     {"probability", ChartKind::Probability},
                                                     {"experiment", ChartKind::Experiment}}}};

/// The Analyse page's part of a scene: what it is asked.
struct AnalysisSetup {
    static constexpr int formatVersion = 1;
    static constexpr qsizetype mostCompared = 3;
    static constexpr double lowestRate = 1e-9;
    static constexpr double highestRate = 0.5;
    static constexpr std::uint64_t frames = 10'000'000;

    std::optional<std::size_t> length{};  ///< in data bits; unset: the message's
    QStringList compared{};               ///< other generators or models, as typed
    ChartKind chart = ChartKind::Distance;
    double rate = 0.1;  ///< of the experiment
    std::uint32_t seed = 1;

    static AnalysisSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const AnalysisSetup&) const = default;
};

inline constexpr Edit changingLength{QT_TRANSLATE_NOOP("Tr", "Change the length"), Effect::Detail};
inline constexpr Edit typingLength{changingLength.name, Effect::Detail, true};
inline constexpr Edit choosingChart{QT_TRANSLATE_NOOP("Tr", "Choose a chart"), Effect::Detail};
inline constexpr Edit changingComparison{QT_TRANSLATE_NOOP("Tr", "Change the comparison"), Effect::Detail};
inline constexpr Edit typingRate{QT_TRANSLATE_NOOP("Tr", "Change the error rate"), Effect::Detail, true};
inline constexpr Edit typingSeed{QT_TRANSLATE_NOOP("Tr", "Change the seed"), Effect::Detail, true};

}  // namespace crclab
