#include "ui/lesson/staging.h"

#include <algorithm>
#include <array>

namespace crclab {

bool Stages::* switchOf(Stage stage) {
    constexpr std::array<bool Stages::*, 7> all{
        nullptr, &Stages::reflectIn, &Stages::init, nullptr, &Stages::reflectOut, &Stages::xorOut, nullptr};
    return all[static_cast<std::size_t>(stage)];
}

bool Staging::has(Stage stage) const {
    const std::array all{true, model.reflectIn && isBytes, !model.init.isZero(),
                         true, model.reflectOut,           !model.xorOut.isZero(),
                         true};
    return all[static_cast<std::size_t>(stage)];
}

bool Staging::applies(Stage stage) const {
    return has(stage) && (switchOf(stage) == nullptr || switches.*switchOf(stage));
}

std::size_t Staging::stepOf(Stage stage) const {
    return static_cast<std::size_t>(stage) + (stage >= Stage::Division ? trace->clockCount() : 0);
}

Stage Staging::stageAt(std::size_t step) const {
    if (step <= stepsBefore) {
        return static_cast<Stage>(step);
    }
    return step <= stepOf(Stage::Division)
               ? Stage::Division
               : static_cast<Stage>(std::min(step, lastStep()) - trace->clockCount());
}

Bits Staging::valueAfter(Stage stage) const {
    const Bits& remainder = trace->division().remainder();
    Bits crc = applied().finish(remainder);
    switch (stage) {
    case Stage::Input:
        return typed;
    case Stage::ReflectIn:
        return trace->word();
    case Stage::Init:
        return trace->division().dividend();
    case Stage::Division:
        return remainder;
    case Stage::ReflectOut:
        return crc ^ applied().xorOut;
    case Stage::XorOut:
        return crc;
    case Stage::Wire:
        return endsInBytes() ? Model::bytesOf(crc, applied().reflectOut) : applied().checkBitsOf(crc);
    }
    return {};
}

}  // namespace crclab
