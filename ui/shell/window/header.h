#pragma once

#include <QMenuBar>
#include <QTabBar>

namespace crclab {

/// The tabs and the menu bar: in one row where they fit, to leave the height of a small projector to the
/// figures, and otherwise in two.
QWidget* makeHeader(QTabBar* tabs, QMenuBar* menuBar, QWidget* languageButton);

}  // namespace crclab
