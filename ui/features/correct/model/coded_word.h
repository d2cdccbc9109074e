#pragma once

#include <memory>
#include <optional>

#include "core/correct/correction.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/correct/model/correct_setup.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// A word and what a block code's encoder and decoder make of it.
struct CodedWord {
    std::shared_ptr<const Corrector> corrector;
    TransmissionResult transmitted;
    std::optional<Failure> tooLong{};  ///< set if the word is too long; only its first bits are then used
};

/// Which side's input a part of the Correct page uses: the decoder takes a typed word, if there is one.
Side sideOf(const Scene& scene, CorrectPart part);

/// Whether a part decodes the receiver's word as it stands: a typed word, or a codeword with zeros before it.
/// Such a word has no parity bit.
bool decodesGivenWord(const Scene& scene, CorrectPart part);

/// The block code that gives the same codewords as the Send page.
BlockCode blockCodeOf(const SceneValues& values, std::size_t dataBits, bool parity);

/// The code for Transmission::run, which sets the length itself.
BlockCode transmissionCodeOf(const SceneValues& values);

/// The corrector `earlier` is reused if it has the same code.
CodedWord codedWordOf(const SceneValues& values, CorrectPart part,
                      std::shared_ptr<const Corrector> earlier = {});

}  // namespace crclab
