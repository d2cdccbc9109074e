#pragma once

#include "app/arguments.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// Applies the options of `export` to the lesson's scene, using the same edits as the window, and selects the
/// named view's page. `fromFile`: the scene comes from a lesson file. Throws a UsageError.
const View& prepareScene(const Arguments& arguments, Lesson& lesson, bool fromFile);

}  // namespace crclab
