#pragma once

#include "app/arguments.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

/// The value of --length in bits; the option may be written in bits or in bytes.
std::optional<std::size_t> lengthFrom(const Arguments& arguments);

/// Applies the options that describe a chart to the lesson's scene.
void enterAnalysis(const Arguments& arguments, Lesson& lesson);

}  // namespace crclab
