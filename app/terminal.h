#pragma once

#include <QByteArrayView>
#include <QStringList>

#include <optional>
#include <span>

namespace crclab {

/// The command line and the standard streams, implemented in one source file for each platform.

/// Call this before the others. Returns the command line, or nothing if it is not valid Unicode.
std::optional<QStringList> openTerminal(std::span<char*> words);

bool terminalHasColours();
/// Writes whole UTF-8 characters to standard output, whatever the console's code page. False on failure.
bool writeOutput(QByteArrayView text);
/// Writes "crclab: " and the message to standard error as one line, with control characters as their codes;
/// on Windows, to a message box if that fails.
void writeError(const QString& message);

}  // namespace crclab
