#pragma once

#include <QJsonObject>

#include <optional>

#include "ui/model/files/json_reader.h"
#include "ui/model/files/keywords.h"

namespace crclab {

enum class ChartKind { Distance, Weights, Bursts, Probability, Experiment };

inline constexpr Keywords<ChartKind, 5> chartWords{{{{"distance", ChartKind::Distance},
                                                     {"weights", ChartKind::Weights},
                                                     {"bursts", ChartKind::Bursts},
                                                     {"probability", ChartKind::Probability},
                                                     {"experiment", ChartKind::Experiment}}}};

bool isLogarithmic(ChartKind kind, Qt::Orientation axis);

struct AxisRange {
    double low = 0;
    double high = 1;

    double span() const { return high - low; }
    bool contains(double value) const { return value >= low - 1e-9 && value <= high + 1e-9; }
    bool operator==(const AxisRange&) const = default;
};

/// The part of a chart that is shown, in the values that its axes are labelled with. An axis without a range
/// is shown whole.
struct ChartZoom {
    std::optional<AxisRange> x{};
    std::optional<AxisRange> y{};

    /// Throws a FileError.
    static ChartZoom read(JsonReader reader, ChartKind kind);
    QJsonObject json() const;
    bool operator==(const ChartZoom&) const = default;
};

bool canShow(AxisRange range, ChartKind kind, Qt::Orientation axis);
/// Says which ranges an axis can show.
QString axisRule(ChartKind kind, Qt::Orientation axis);
/// The error, naming the option or key `name`, if an axis cannot show `range`; otherwise unset.
std::optional<QString> axisRangeError(AxisRange range, ChartKind kind, Qt::Orientation axis,
                                      const QString& name);

}  // namespace crclab
