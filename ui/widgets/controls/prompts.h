#pragma once

#include <QDialog>

#include <functional>
#include <optional>

/// No dialog waits in an event loop of its own, which a browser does not allow: each function returns at
/// once.
namespace crclab {

/// Resizes the window as near to `size` as the screen allows, leaving room for a title bar.
void resizeWithinScreen(QWidget* window, QSize size);

/// Opens a dialog over its window, and deletes it when it closes.
void openAndDelete(QDialog* dialog);

/// Shows the error in a message box, as plain text.
void showError(QWidget* parent, const QString& message);

/// Returns why a text is refused, or nothing once it has been used.
using TextTaker = std::function<std::optional<QString>(const QString& text)>;

/// Asks for a line of text, again and again until `take` accepts it or the user cancels.
void askForText(QWidget* parent, const QString& prompt, const QString& text, const TextTaker& take,
                const QString& title = QStringLiteral("CRC Lab"));

}  // namespace crclab
