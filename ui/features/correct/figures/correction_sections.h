#pragma once

#include "ui/model/scene/scene_values.h"
#include "ui/render/report/report.h"

/// The sections of a worked solution about the scene's block code, which must not be too long for Correct.
namespace crclab {

/// The constants, and each check bit as an XOR of data bits.
void explainEquations(Report& report, const SceneValues& values);
/// What the code can correct, and the syndromes of single errors.
void explainSyndromes(Report& report, const SceneValues& values);
/// What the decoder makes of the scene's received word.
void explainDecoding(Report& report, const SceneValues& values);

QString codeConclusion(const SceneValues& values);
QString decoderConclusion(const SceneValues& values);

}  // namespace crclab
