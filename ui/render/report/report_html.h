#pragma once

#include "ui/render/report/report.h"

namespace crclab {

/// Who will read the HTML.
enum class HtmlReader {
    Browser,  ///< or a word processor, through the clipboard; pictures are embedded
    Qt,       ///< QTextDocument, which paints it in the program's own fonts
};

/// For a QTextDocument, a picture's source is pictureName() of its block.
QString htmlOf(const Report& report, HtmlReader reader);
QString pictureName(std::size_t block);

}  // namespace crclab
