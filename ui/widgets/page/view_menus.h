#pragma once

#include <QMenu>

#include "ui/model/lesson/lesson.h"

/// The view options as menu entries, for the menu bar and for the buttons on the panels alike.
namespace crclab {

/// The layout and the rows of zeros.
void addPaperOptions(QMenu* menu, Lesson& lesson);
/// Those, and the powers of x.
void addDivisionOptions(QMenu* menu, Lesson& lesson);
void addOrderSwitch(QMenu* menu, Lesson& lesson);
void addCircuitOptions(QMenu* menu, Lesson& lesson);

void addSpeedOptions(QMenu* menu, Lesson& lesson);

QString speedText(double speed);

}  // namespace crclab
