#pragma once

#include <array>

namespace crclab {

enum class ThemeKind { Light, Dark, Contrast };

inline constexpr std::array themeKinds{ThemeKind::Light, ThemeKind::Dark, ThemeKind::Contrast};

}  // namespace crclab
