#pragma once

#include <QString>

#include <utility>
#include <vector>

#include "core/notation/bit_order.h"
#include "ui/model/scene/staged_message.h"

namespace crclab {

QString hexText(const Bits& bits);
/// The model's name, or "Custom model".
QString titleOf(const Model& model);
QString nameOf(ModelStage stage);
/// The generator in each notation, as pairs of the notation's name and the value.
std::vector<std::pair<QString, QString>> notationsOf(const Generator& generator, BitOrder order);

/// One sentence about a stage other than the division.
QString narrateStage(const StagedMessage& staged, ModelStage stage, BitOrder order);

/// A sentence that gives the last byte of an SD card command with this CRC.
QString endBitSentence(const Bits& crc);

}  // namespace crclab
