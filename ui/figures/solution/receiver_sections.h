#pragma once

#include "ui/model/scene/scene_values.h"
#include "ui/render/report/report.h"

/// The sections of a worked solution about the receiver of a scene.
namespace crclab {

/// What arrived, its division, and the verdict with its reason.
void explainReception(Report& report, const SceneValues& values);

QString receiverConclusion(const SceneValues& values);

}  // namespace crclab
