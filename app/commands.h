#pragma once

#include <QStringList>

#include "app/arguments.h"

namespace crclab {

enum ExitStatus { Done = 0, ErrorDetected = 1, Refused = 2 };

struct Command {
    enum class Needs { Nothing, Painting, Display };

    QString name;  ///< empty for opening the window
    QString usage;
    QString (*summary)();
    QStringList options;
    Needs needs;
    ExitStatus (*run)(const Arguments&);
    bool takesLesson = false;
};

Command windowCommand();
Command encodeCommand();
Command checkCommand();
Command correctCommand();
Command circuitCommand();
Command exportCommand();

/// The window comes first.
std::vector<Command> allCommands();

/// The options for INPUT and CODE, followed by `more`.
QStringList inputOptionsAnd(const QStringList& more);

/// Of one command; the window's help also lists the others.
void printHelp(const Command& command);

}  // namespace crclab
