#pragma once

#include <QStringList>

#include "ui/render/drawing/drawing.h"

/// Wrapping and eliding of text to a given width.
namespace crclab {

/// Splits `text` into lines at Unicode line-break opportunities.
QStringList wrapped(const QString& text, const FontSpec& font, double width);

/// `text` on one line, with an ellipsis if it is cut.
QString elided(QString text, const FontSpec& font, double width);

}  // namespace crclab
