#pragma once

#include <QJsonArray>

#include "ui/shell/window/main_window.h"

namespace crclab {

/// Makes the window fill the web page, and connects the two. Needs a Browser.
void showInBrowser(MainWindow& window);

/// Replaces the shortcuts that browsers use themselves, or else removes them.
void avoidBrowserKeys(QWidget& window);

/// Keeps the page's own text, which screen readers read, in step with the window.
void mirrorTextInPage(MainWindow& window);

/// Fetches the full Chinese font once a character is shown that the small one lacks.
void fetchFontWhenNeeded(MainWindow& window);

/// The name, text and place of whatever can be used, for tests that drive the page: to a browser it is all
/// one picture.
QJsonArray visibleControls();

/// Offers to finish the work that ThreadlessJobs has postponed.
void offerPostponedWork(MainWindow& window);

}  // namespace crclab
