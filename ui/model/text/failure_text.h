#pragma once

#include <QString>

#include "core/code/names.h"
#include "core/result.h"

namespace crclab {

/// Where an error is shown. The advice differs: a menu in the window, an option in the terminal.
enum class Medium { Window, Terminal };

/// The cause as a translated sentence, with its position where it has one.
QString describe(const Failure& failure, Medium medium);
QString describe(NameError error, const QString& name);

}  // namespace crclab
