#pragma once

#include <QString>

#include <functional>
#include <vector>

#include "ui/model/text/ink.h"

namespace crclab {

struct InkedText {
    QString text;
    Ink ink = Ink::None;
};
using InkedLine = std::vector<InkedText>;
using LineSink = std::function<void(const InkedLine&)>;

/// Passes on the mirror image of ASCII art that is at most `width` columns wide. Names stay readable.
LineSink mirroredSink(LineSink sink, std::size_t width);

/// All that `write` gives its sink, as the lines of a text file.
QByteArray plainText(const std::function<void(const LineSink&)>& write);

}  // namespace crclab
