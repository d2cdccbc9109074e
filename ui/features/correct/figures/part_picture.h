#pragma once

#include "core/cyclic/cyclic_code.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/correct/model/factoring.h"
#include "ui/model/scene/scene_values.h"
#include "ui/model/text/inked_line.h"
#include "ui/render/export/export_source.h"

namespace crclab {

/// A part of the Correct page, for the window and exports alike.
struct PartPicture {
    std::size_t steps = 0;
    FigureMaker maker{};
    Narration narration{};
    std::function<void(const LineSink&)> text{};
};

/// The code with the scene's generator and message length, which is capped at maxParallelBits.
CyclicCode cyclicCodeOf(const SceneValues& values);

/// `part` is Matrices or Codewords.
PartPicture pictureOfCode(const SceneValues& values, CorrectPart part);
PartPicture pictureOfFactoring(const std::shared_ptr<const Factoring>& factoring, BitOrder order);

}  // namespace crclab
