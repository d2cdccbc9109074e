#pragma once

#include <QFont>

namespace crclab {

enum class Face { Sans, Mono };

/// Unhinted, so that text keeps its proportions at every scale and layouts can be measured once.
QFont makeFont(Face face, int pixelSize, bool bold = false);

/// Puts a fuller font of the same family in place of the bundled Chinese one. False if it cannot be read.
bool replaceChineseFont(const QString& path);
/// Changes when a font is replaced, so that text is shaped again.
int fontGeneration();

bool canShowLatin();
bool canShowChinese();

}  // namespace crclab
