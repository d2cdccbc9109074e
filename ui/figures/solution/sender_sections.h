#pragma once

#include "ui/model/scene/scene_values.h"
#include "ui/render/report/report.h"

/// The sections of a worked solution about the sender. Each adds its text under the report's last heading.
namespace crclab {

/// The generator, with the message or, for the receiver's side, the typed word.
void explainData(Report& report, const SceneValues& values, Side side);
void explainDividend(Report& report, const SceneValues& values);
/// The long division, or the multiplication of a non-systematic code.
void explainDivision(Report& report, const SceneValues& values);
void explainCodeword(Report& report, const SceneValues& values);
/// A model's stages before the division, and after it.
void explainFirstStages(Report& report, const SceneValues& values);
void explainLastStages(Report& report, const SceneValues& values);

QString senderConclusion(const SceneValues& values);

}  // namespace crclab
