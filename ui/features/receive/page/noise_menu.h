#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

/// The channel's two small forms, for its buttons and for the menu bar alike.
namespace crclab {

/// The bit error rate and seed; the noise replaces the flips.
void addNoiseForm(QMenu* menu, Lesson& lesson);

void addZerosChoices(QMenu* menu, Lesson& lesson);

}  // namespace crclab
