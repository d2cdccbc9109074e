#pragma once

#include <QByteArrayView>
#include <QStringList>

#include <optional>
#include <span>

namespace crclab {

/// What differs between systems in how a command is called and answers. Each has a source file of its own.

/// Call it first. Returns the command line, or nothing if that is not valid text.
std::optional<QStringList> openTerminal(std::span<char*> words);

bool terminalHasColours();
/// To standard output. Whole characters of UTF-8, which a console shows whatever its code page. False on
/// failure.
bool writeOutput(QByteArrayView text);
/// A line on standard error, after the program's name; a message box where nobody could read that.
void writeError(const QString& message);

}  // namespace crclab
