#pragma once

#include "ui/features/correct/model/factoring.h"
#include "ui/model/scene/scene_values.h"
#include "ui/render/export/subject.h"

namespace crclab {

/// A part of the Correct page, for the window and exports alike.
struct PartPicture {
    std::size_t steps = 0;
    FigureMaker maker{};
    Narration narration{};
    std::function<void(const LineSink&)> text{};
};

/// The scene's generator at the length of its message, or of as much of it as the page takes.
CyclicCode cyclicCodeOf(const SceneValues& values);

/// Of the matrices or the codewords.
PartPicture pictureOfCode(const SceneValues& values, CorrectPart part);
PartPicture pictureOfFactoring(const std::shared_ptr<const Factoring>& factoring, BitOrder order);

}  // namespace crclab
