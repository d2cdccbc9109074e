#pragma once

#include <functional>

#include "ui/render/theme/theme.h"

namespace crclab {

/// Gives the application its widget style, font and palette.
void applyTheme(const Theme& theme, double textScale = 1);

/// Runs `build` with the style sheet off. Qt restyles a tree of widgets each time that it gets a new parent,
/// so a deep one is much quicker to style once, at the end.
void buildUnstyled(const std::function<void()>& build);

/// A window below this width gets the narrow layout: one column, with controls that suit a finger.
inline constexpr int minWideWidth = 940;
/// Returns whether that is a change, after which the window must be rescaled.
bool setNarrow(bool narrow);
bool isNarrow();

const Theme& activeTheme();

/// The user's text size, as a factor of the default.
double activeTextScale();

}  // namespace crclab
