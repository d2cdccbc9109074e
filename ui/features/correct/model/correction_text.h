#pragma once

#include <QString>

#include <cstddef>

#include "core/correct/correction.h"
#include "core/correct/syndrome_table.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/correct/model/transmission.h"
#include "ui/model/scene/view_options.h"

namespace crclab {

inline constexpr std::size_t encoderSteps = 3;
inline constexpr std::size_t decoderSteps = 4;

/// D₁ for the rightmost data bit, C₁ for the rightmost check bit, P for the parity bit. A product has
/// neither data nor check bits, and counts from B₁.
QString positionName(const BlockCode& code, std::size_t power);
/// positionName without subscripts, which would be too small to read in a sentence.
QString plainName(const BlockCode& code, std::size_t power);
/// A value in binary if it has at most `maxBits` bits, otherwise in hex.
QString shortValue(const Bits& bits, BitOrder order, std::size_t maxBits = 16);

QString titleOf(const TransmissionResult& transmitted);
/// What the decoder did and why.
QString explain(const BlockCode& code, const Decoding& decoding, BitOrder order);
/// What the decoder did and why, and whether the result was right.
QString explain(const BlockCode& code, const TransmissionResult& transmitted, BitOrder order);
/// Whether the code can correct every single error, and why.
QString describe(const BlockCode& code);
/// How many errors a code of this distance detects, and how many it corrects.
QString strengthText(const MinDistance& distance);
/// Says that the sender adds a code's offset to each word.
QString offsetText(const Bits& offset, BitOrder order);

QString countOf(DecodeOutcome outcome, std::size_t count);

// One sentence for each step; step 0 is the start.
QString narrateConstants(const BlockCode& code, std::size_t step, BitOrder order);
QString narrateEncoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order);
QString narrateDecoder(const BlockCode& code, const TransmissionResult& transmitted, std::size_t step,
                       BitOrder order);
QString narrateTransmission(const Transmission& transmission, std::size_t step);

/// A hint on what can be clicked in a part, shown only in the window; empty if nothing can.
QString clickHintFor(CorrectPart part);

}  // namespace crclab
