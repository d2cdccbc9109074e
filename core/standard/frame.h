#pragma once

#include <string>
#include <vector>

#include "core/standard/model.h"

namespace crclab {

/// A frame in bytes, as a word in transmission order.
struct FrameWord {
    Bits word;
    bool hasEndBit = false;  ///< the end bit is not part of the word
};

/// Converts a frame to a word. The CRC is right-aligned in the last bytes. With one bit spare, it may instead
/// be shifted left and followed by an end bit of 1, as on an SD card. If both fit an SD frame, the one that
/// checks is taken.
Result<FrameWord> wordOfFrame(const Model& model, const Bits& bytes, bool littleEndian);

/// The catalogue's models with this generator for which the frame's CRC is right.
std::vector<std::string> modelsAccepting(const Generator& generator, const Bits& bytes);

/// Whether the model's CRC is sent with an end bit after it.
bool isSdCardModel(const Model& model);

/// The CRC that a word ends in, and the one that its data gives.
struct CrcComparison {
    Bits carried;
    Bits computed;

    bool isSwapped() const {
        return carried != computed && carried.size() % 8 == 0 && swapBytes(carried) == computed;
    }
};

/// `word` is in transmission order, and longer than the model is wide.
CrcComparison compareCrcs(const Model& model, const Bits& word);

}  // namespace crclab
