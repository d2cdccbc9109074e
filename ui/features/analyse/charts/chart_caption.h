#pragma once

#include "ui/features/analyse/model/analysis_job.h"

namespace crclab {

/// A caption that says how to read the chart, or sums up its result.
QString captionOf(ChartKind kind, const AnalysisResult& answer, BitOrder order);

}  // namespace crclab
