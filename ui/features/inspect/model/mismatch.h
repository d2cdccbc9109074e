#pragma once

#include <functional>

#include "core/inspect/mismatch/identify.h"
#include "ui/model/scene/scene.h"

namespace crclab {

/// Explains a value seen for `data`, which must be readable.
std::vector<Match> explainMismatch(const TypedBits& data, BitOrder order, const std::vector<SeenValue>& seen,
                                   const std::optional<Model>& expected,
                                   const std::function<bool()>& isCancelled = {});

/// The scene that reproduces a match: its model, with the mistakenly omitted stages switched off, on the data
/// that was really fed in. Unset if the match is a checksum and not a CRC.
std::optional<Scene> sceneFor(const Match& match, const TypedBits& data, BitOrder order);

}  // namespace crclab
