#pragma once

#include "ui/theme/theme.h"

namespace crclab {

/// Gives the application its widget style, font and palette.
void applyTheme(const Theme& theme);

/// The theme that widgets paint with.
const Theme& activeTheme();

}  // namespace crclab
