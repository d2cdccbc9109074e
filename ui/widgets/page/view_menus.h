#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

/// The view options as menu entries, for the menu bar and for the buttons on the panels alike.
namespace crclab {

/// Adds the choice of paper layout, and the switch for rows of zeros.
void addPaperOptions(QMenu* menu, Lesson& lesson);
/// Adds the paper options, and the switches for powers of x, multiplication and bit order.
void addDivisionOptions(QMenu* menu, Lesson& lesson);
void addOrderSwitch(QMenu* menu, Lesson& lesson);
void addCircuitOptions(QMenu* menu, Lesson& lesson);

void addSpeedOptions(QMenu* menu, Lesson& lesson);

QString speedText(double speed);

}  // namespace crclab
