#pragma once

#include <QFont>

namespace crclab {

enum class Face { Sans, Mono };

/// Unhinted, so that text keeps its proportions at every scale and layouts can be measured once.
QFont makeFont(Face face, int pixelSize, bool bold = false);

bool canShowLatin();
bool canShowChinese();

}  // namespace crclab
