#pragma once

#include <QStringList>

#include "core/code/check_values.h"

namespace crclab {

/// What is said of a student's values, in the window and the terminal alike.

QString nameOf(Recorded recorded);
QString nameOf(const ValueList& list);
/// How the text was read.
QString readingOf(const ValueCheck& check);
QString titleOf(const ValueCheck& check);
QStringList explain(const ValueCheck& check);

}  // namespace crclab
