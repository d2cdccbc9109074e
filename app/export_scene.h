#pragma once

#include "app/arguments.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// Makes the lesson's scene what the options of `export` ask for, by the window's own edits, and turns to the
/// page of the view that they name. `fromFile`: the scene is one of a lesson file. Throws a Refusal.
const View& prepareScene(const Arguments& arguments, Lesson& lesson, bool fromFile);

/// The output's extension, in lower case.
QString outputSuffix(const Arguments& arguments);

}  // namespace crclab
