#pragma once

#include <QDialog>

namespace crclab {

/// Resizes the window as near to `size` as the screen allows, leaving room for a title bar.
void resizeWithinScreen(QWidget* window, QSize size);

/// Opens a dialog over its window, and deletes it when it closes.
void openAndDelete(QDialog* dialog);

/// Shows the error in a message box, as plain text.
void showError(QWidget* parent, const QString& message);

/// Asks for a file to save to, and makes sure of its extension. Empty if the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                       const QString& extension);

}  // namespace crclab
