#pragma once

#include "ui/features/analyse/charts/chart_data.h"

/// The arithmetic of zooming and panning. All ranges here are in positions on an axis.
namespace crclab {

/// The value at `position`, to six digits: more than a screen shows, yet readable in a saved lesson.
double valueAt(double position, const ChartData::Axis& axis);

/// The axis's shown range, made `factor` times narrower about the position `fixed`.
AxisRange scaledAbout(const ChartData::Axis& axis, double factor, double fixed);
/// Shifts `range` by a fraction of its span.
AxisRange movedBy(AxisRange range, double share);
/// Centres `range` on `position`, unless it already contains it.
AxisRange movedToShow(AxisRange range, double position);

/// The centre for zooming without a pointer: a data point, so as not to zoom into empty space.
QPointF pointNearestTheMiddle(const ChartData& data);

/// The zoom that comes nearest to these ranges without leaving the whole chart or becoming uselessly narrow.
ChartZoom zoomTo(const ChartData& data, AxisRange x, AxisRange y);

}  // namespace crclab
