#include "ui/model/scene/staged_message.h"

#include <algorithm>
#include <array>

namespace crclab {

bool StageSwitches::* switchOf(ModelStage stage) {
    constexpr std::array<bool StageSwitches::*, 7> all{
        nullptr, &StageSwitches::reflectIn,  &StageSwitches::init,
        nullptr, &StageSwitches::reflectOut, &StageSwitches::xorOut,
        nullptr};
    return all[static_cast<std::size_t>(stage)];
}

bool StagedMessage::has(ModelStage stage) const {
    const std::array all{true, model.reflectIn && isBytes, !model.init.isZero(),
                         true, model.reflectOut,           !model.xorOut.isZero(),
                         true};
    return all[static_cast<std::size_t>(stage)];
}

bool StagedMessage::applies(ModelStage stage) const {
    return has(stage) && (switchOf(stage) == nullptr || switches.*switchOf(stage));
}

std::size_t StagedMessage::stepOf(ModelStage stage) const {
    return static_cast<std::size_t>(stage) + (stage >= ModelStage::Division ? trace->clockCount() : 0);
}

ModelStage StagedMessage::stageAt(std::size_t step) const {
    if (step <= stepsBefore) {
        return static_cast<ModelStage>(step);
    }
    return step <= stepOf(ModelStage::Division)
               ? ModelStage::Division
               : static_cast<ModelStage>(std::min(step, lastStep()) - trace->clockCount());
}

Bits StagedMessage::valueAfter(ModelStage stage) const {
    const Bits& remainder = trace->division().remainder();
    Bits crc = applied().finish(remainder);
    switch (stage) {
    case ModelStage::Input:
        return typed;
    case ModelStage::ReflectIn:
        return trace->word();
    case ModelStage::Init:
        return trace->division().dividend();
    case ModelStage::Division:
        return remainder;
    case ModelStage::ReflectOut:
        return crc ^ applied().xorOut;
    case ModelStage::XorOut:
        return crc;
    case ModelStage::Wire:
        return endsInBytes() ? Model::bytesOf(crc, applied().reflectOut) : applied().checkBitsOf(crc);
    }
    return {};
}

Bits StagedMessage::dividendAfter(ModelStage stage) const {
    return stage < ModelStage::Init ? concatenate(valueAfter(stage), Bits(model.width()))
                                    : valueAfter(ModelStage::Init);
}

}  // namespace crclab
