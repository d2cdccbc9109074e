#pragma once

#include "ui/features/analyse/charts/chart_data.h"

/// The arithmetic of zooming and panning. All ranges here are in positions on an axis.
namespace crclab {

/// To six digits, which are more than a screen can show, and keep a saved lesson readable.
double valueAt(double position, const ChartData::Axis& axis);

/// What the axis shows, made `factor` times narrower, with `fixed` staying where it is.
AxisRange scaledAbout(const ChartData::Axis& axis, double factor, double fixed);
/// By a share of its span.
AxisRange movedBy(AxisRange range, double share);
/// With `position` in its middle, unless it holds that already.
AxisRange movedToShow(AxisRange range, double position);

/// What to zoom about when the user points at nothing, so that the chart does not close in on an empty place.
QPointF pointNearestTheMiddle(const ChartData& data);

/// The zoom that comes nearest to these ranges without leaving the whole chart or becoming uselessly narrow.
ChartZoom zoomTo(const ChartData& data, AxisRange x, AxisRange y);

}  // namespace crclab
