#pragma once

#include "ui/features/analyse/model/analysis_job.h"
#include "ui/features/analyse/model/analysis_setup.h"

namespace crclab {

/// How to read the chart, or what it has found.
QString captionOf(ChartKind kind, const AnalysisAnswer& answer, BitOrder order);

}  // namespace crclab
