#pragma once

#include <QStringList>

#include "ui/render/drawing/drawing.h"

/// Text that must keep to a width.
namespace crclab {

/// Breaks where the language allows.
QStringList wrapped(const QString& text, const Type& type, double width);

/// On one line, with an ellipsis if it is cut.
QString elided(QString text, const Type& type, double width);

}  // namespace crclab
