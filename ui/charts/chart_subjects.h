#pragma once

#include "ui/analysis/analysis_job.h"
#include "ui/analysis/analysis_setup.h"
#include "ui/export/subject.h"

namespace crclab {

/// One for each chart, `first` first.
std::vector<Subject> chartSubjects(const AnalysisAnswer& answer, ChartKind first, const QString& sceneName);

}  // namespace crclab
