#pragma once

#include <QStringList>

#include "app/arguments.h"
#include "app/output.h"

namespace crclab {

enum ExitStatus { Done = 0, ErrorDetected = 1, BadInput = 2 };

struct Command {
    enum class Needs { Nothing, Painting, Display };

    QString name;  ///< empty for opening the window
    QString usage;
    QString summary;
    QStringList options;
    ExitStatus (*run)(const Arguments&, Output&);
    qsizetype maxWords = 0;  ///< positional arguments after the command's name
    Needs needs = Needs::Nothing;
    QStringList repeatable{};  ///< options that may be given more than once

    static constexpr qsizetype unlimited = 1 << 30;
};

Command windowCommand();
Command encodeCommand();
Command checkCommand();
Command correctCommand();
Command solveCommand();
Command circuitCommand();
Command codeCommand();
Command exportCommand();

Command analyseCommand();
Command cyclicCommand();
Command modelsCommand();
Command sumCommand();
Command identifyCommand();
Command inspectCommand();
Command recoverCommand();
Command practiseCommand();
Command worksheetCommand();

/// The command that opens the window comes first.
std::vector<Command> allCommands();

QStringList commonOptionsAnd(const QStringList& more);
/// The common options, those for INPUT, and `more`.
QStringList dataOptionsAnd(const QStringList& more);
/// The common options, those for INPUT and CODE, and `more`.
QStringList inputOptionsAnd(const QStringList& more);

/// Prints one command's help. For the window's command, it also lists all the others.
void printHelp(const Command& command);

}  // namespace crclab
