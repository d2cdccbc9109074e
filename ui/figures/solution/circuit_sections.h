#pragma once

#include "ui/model/scene/scene_values.h"
#include "ui/render/report/report.h"

/// The sections of a worked solution about the serial circuit.
namespace crclab {

void explainCircuit(Report& report, const SceneValues& values, Side side);
void explainClocks(Report& report, const SceneValues& values, Side side);

}  // namespace crclab
