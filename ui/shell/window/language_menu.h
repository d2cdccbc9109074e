#pragma once

#include <QMenu>

#include "ui/shell/window/main_window.h"

namespace crclab {

/// Each language under its own name. Its title has the English word too.
QMenu* makeLanguageMenu(MainWindow& window);
/// A globe that opens the menu, for someone who cannot read the present language.
QWidget* makeLanguageButton(QMenu* menu);

}  // namespace crclab
