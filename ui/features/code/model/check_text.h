#pragma once

#include <QStringList>

#include "core/code/check_values.h"

namespace crclab {

/// Texts about the values that a student's program printed, shared by the window and the terminal.

QString nameOf(RecordKind recorded);
QString nameOf(const ValueList& list);
/// How the pasted values were interpreted.
QString readingOf(const ValueCheck& check);
QString titleOf(const ValueCheck& check);
QStringList explain(const ValueCheck& check);

}  // namespace crclab
