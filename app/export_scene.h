#pragma once

#include "app/arguments.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// Applies the options of `export` to the lesson's scene, using the same edits as the window, and selects the
/// named view's page. `fromFile`: the scene comes from a lesson file. Throws a UsageError.
const View& prepareScene(const Arguments& arguments, Lesson& lesson, bool fromFile);

/// Applies --up-to, once the scene has its word and generator.
void enterCorrectedFlips(const Arguments& arguments, Lesson& lesson);
/// Applies --error. The Correct page's own codeword may end in a parity bit.
void enterError(const Arguments& arguments, Lesson& lesson);
/// The step after the clock that `option` names; unset for "end".
std::optional<std::size_t> stepFrom(const Arguments& arguments, const char* option, const Timeline& timeline);

}  // namespace crclab
