#pragma once

#include "ui/features/code/model/code_walk.h"

namespace crclab {

QString narrateCode(const CodeWalk& walk, std::size_t step);
/// Such as "Byte 3 of 9".
QString placeText(const ProgramRun& run, std::size_t step);

}  // namespace crclab
