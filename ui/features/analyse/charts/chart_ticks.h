#pragma once

#include "ui/features/analyse/charts/chart_data.h"

namespace crclab {

/// The text of each tick, by its position on the axis.
using Ticks = std::map<double, QString>;

/// Round values within the range that is shown, as many as fit when each takes `room(text)` of the axis's
/// `length`. Qt Charts can only tick a logarithmic axis at whole powers, and writes them as 1e+06.
Ticks ticksOf(const ChartData::Axis& axis, double length, const std::function<double(const QString&)>& room);

}  // namespace crclab
