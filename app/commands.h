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
    qsizetype mostWords = 0;  ///< after its name, apart from options

    static constexpr qsizetype anyNumber = 1 << 30;
};

Command windowCommand();
Command encodeCommand();
Command checkCommand();
Command correctCommand();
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

/// The window comes first.
std::vector<Command> allCommands();

QStringList commonOptionsAnd(const QStringList& more);
/// The same with those for INPUT.
QStringList dataOptionsAnd(const QStringList& more);
/// The same with those for INPUT and CODE.
QStringList inputOptionsAnd(const QStringList& more);

/// Of one command; the window's help also lists the others.
void printHelp(const Command& command);

}  // namespace crclab
