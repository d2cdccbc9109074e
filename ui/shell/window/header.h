#pragma once

#include <QMenuBar>
#include <QTabBar>

namespace crclab {

/// The tabs and the menu bar: in one row where they fit, to leave the height of a small projector to the
/// figures, and otherwise in two.
QWidget* makeHeader(QTabBar* tabs, QMenuBar* menuBar, QWidget* languageButton, QWidget* shareButton);

/// The header of a narrow window: the tabs fold into one menu, and the menu bar into another. Call it once
/// they are complete.
QWidget* makeNarrowHeader(QTabBar* tabs, const QMenuBar* menuBar, QMenu* language, QWidget* shareButton);

}  // namespace crclab
