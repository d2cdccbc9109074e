#pragma once

#include <QString>

#include <utility>
#include <vector>

#include "ui/model/scene/staged_message.h"

namespace crclab {

QString hexText(const Bits& bits);
/// Its name, or that it is a custom one.
QString titleOf(const Model& model);
QString nameOf(ModelStage stage);
/// The generator in each notation, by its name.
std::vector<std::pair<QString, QString>> notationsOf(const Generator& generator, BitOrder order);

/// One sentence about a stage other than the division.
QString narrateStage(const StagedMessage& staged, ModelStage stage, BitOrder order);

/// The last byte of an SD card's command with this CRC.
QString endBitSentence(const Bits& crc);

}  // namespace crclab
