#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

/// The Noise and Zeros menus, for both the channel card's buttons and the menu bar.
namespace crclab {

/// Adds a form for the bit error rate and the seed. Applying it replaces the current flips.
void addNoiseForm(QMenu* menu, Lesson& lesson);

void addZerosChoices(QMenu* menu, Lesson& lesson);

}  // namespace crclab
