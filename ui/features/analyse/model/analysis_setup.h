#pragma once

#include <QStringList>

#include <cstdint>
#include <map>
#include <optional>

#include "core/notation/bit_order.h"
#include "core/result.h"
#include "ui/features/analyse/model/chart_zoom.h"
#include "ui/model/lesson/edit.h"

namespace crclab {

/// The Analyse page's part of a scene.
struct AnalysisSetup {
    static constexpr int formatVersion = 1;
    static constexpr qsizetype maxCompared = 3;
    static constexpr double minRate = 1e-9;
    static constexpr double maxRate = 0.5;
    static constexpr std::uint64_t frames = 10'000'000;

    std::optional<std::size_t> length{};  ///< in data bits; unset: the message's
    QStringList compared{};               ///< other generators or models, as typed
    ChartKind chart = ChartKind::Distance;
    double rate = 0.1;  ///< the experiment's bit error rate
    std::uint32_t seed = 1;
    std::map<ChartKind, ChartZoom> zooms{};  ///< only for charts that are zoomed in
    QList<int> hidden{};                     ///< hidden legend entries, counted from 0, in ascending order

    /// The zoom of the selected chart.
    ChartZoom zoom() const { return zooms.contains(chart) ? zooms.at(chart) : ChartZoom{}; }
    AnalysisSetup withZoom(const ChartZoom& chosen) const;
    /// A copy that compares these generators, with no curve hidden.
    AnalysisSetup withCompared(const QStringList& generators) const;
    /// A copy with the visibility of legend entry `series` toggled.
    AnalysisSetup withToggled(int series) const;

    static AnalysisSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    int neededVersion() const { return zooms.empty() && hidden.isEmpty() ? formatVersion : 7; }
    bool operator==(const AnalysisSetup&) const = default;
};

/// What AnalysisSetup::compared should hold for a generator or model that was typed in `order`.
Result<QString> comparedText(const QString& typed, BitOrder order);

inline constexpr Edit changingLength{QT_TRANSLATE_NOOP("Undo", "Change the length"), Effect::Detail};
inline constexpr Edit typingLength{changingLength.name, Effect::Detail, true};
inline constexpr Edit choosingChart{QT_TRANSLATE_NOOP("Undo", "Choose a chart"), Effect::Detail};
inline constexpr Edit changingComparison{QT_TRANSLATE_NOOP("Undo", "Change the comparison"), Effect::Detail};
inline constexpr Edit zoomingChart{QT_TRANSLATE_NOOP("Undo", "Zoom the chart"), Effect::Detail, true};
inline constexpr Edit hidingSeries{QT_TRANSLATE_NOOP("Undo", "Hide or show a curve"), Effect::Detail};
inline constexpr Edit typingRate{QT_TRANSLATE_NOOP("Undo", "Change the error rate"), Effect::Detail, true};
inline constexpr Edit typingSeed{QT_TRANSLATE_NOOP("Undo", "Change the seed"), Effect::Detail, true};

}  // namespace crclab
