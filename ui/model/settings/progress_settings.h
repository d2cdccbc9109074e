#pragma once

#include <QSettings>

#include "core/practice/progress.h"

namespace crclab {

/// A count or a record that cannot be read is left out.
PracticeProgress loadProgress(const QSettings& store);
void saveProgress(const PracticeProgress& progress, QSettings& store);

}  // namespace crclab
