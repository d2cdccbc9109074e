#pragma once

#include <QMenu>

#include "ui/shell/window/main_window.h"

namespace crclab {

/// A menu of the languages under their native names. Its title includes the English word.
QMenu* makeLanguageMenu(MainWindow& window);
/// A globe button that opens `menu`, for someone who cannot read the current language.
QWidget* makeLanguageButton(QMenu* menu);

}  // namespace crclab
