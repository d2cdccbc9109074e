#pragma once

#include "ui/theme/theme.h"

namespace crclab {

/// Gives the application its widget style, font and palette.
void applyTheme(const Theme& theme, double textScale = 1);

/// The theme that widgets paint with.
const Theme& activeTheme();

/// How much larger than usual the user wants text.
double activeTextScale();

}  // namespace crclab
