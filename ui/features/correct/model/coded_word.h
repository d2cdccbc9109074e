#pragma once

#include <memory>
#include <optional>

#include "core/correct/correction.h"
#include "ui/features/correct/model/correct_setup.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// A word in a block code's circuits.
struct CodedWord {
    std::shared_ptr<const Corrector> corrector;
    Passage passage;
    std::optional<Failure> tooLong{};  ///< then the passage is that of its first bits
};

/// The side whose field a part of the Correct page works on: the decoder takes a typed word, if there is one.
Side sideOf(const Scene& scene, CorrectPart part);

/// `earlier` is used again if it has the same code.
CodedWord codedWordOf(const SceneValues& values, Side side, std::shared_ptr<const Corrector> earlier = {});

}  // namespace crclab
