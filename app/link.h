#pragma once

#include "ui/shell/window/main_window.h"

namespace crclab {

bool isLink(const QString& text);

/// Opens what a link's fragment describes, without replacing the user's work. Throws a UsageError, and then
/// has changed nothing. A lesson that the link names arrives later, and a failure is then shown in the
/// window.
void openLink(MainWindow& window, const QString& fragment);

/// Like openLink(), but shows every failure in the window.
void openLinkOrSayWhy(MainWindow& window, const QString& fragment);

}  // namespace crclab
