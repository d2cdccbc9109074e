#include "app/commands.h"

#include "app/command_tr.h"
#include "app/data_input.h"
#include "app/output.h"

namespace crclab {

std::vector<Command> allCommands() {
    return {windowCommand(),   encodeCommand(),   checkCommand(),    correctCommand(), solveCommand(),
            circuitCommand(),  codeCommand(),     exportCommand(),   analyseCommand(), cyclicCommand(),
            modelsCommand(),   sumCommand(),      identifyCommand(), inspectCommand(), recoverCommand(),
            practiseCommand(), worksheetCommand()};
}

QStringList commonOptionsAnd(const QStringList& more) {
    return more + QStringList{"lang", "json", "help", "version"};
}

QStringList dataOptionsAnd(const QStringList& more) {
    return commonOptionsAnd(inputOptions() + QStringList{"encoding", "word-order", "reading"} + more);
}

QStringList inputOptionsAnd(const QStringList& more) {
    return dataOptionsAnd(QStringList{"generator", "width", "model"} + more);
}

void printHelp(const Command& command) {
    Output output;
    for (const Command& shown : command.name.isEmpty() ? allCommands() : std::vector{command}) {
        output.line({{QStringList{"crclab", shown.name, shown.usage}.join(u' ').simplified()}});
        output.line({{"    " + shown.summary}});
    }
    output.line();
    const auto uses = [&command](const char* word) {
        return command.name.isEmpty() || command.usage.contains(word);
    };
    if (uses("INPUT")) {
        output.line(
            {{CommandTr::tr("INPUT is one of --bits, --hex, --decimal, --base64, --text and --file.")}});
    }
    if (uses("CODE")) {
        output.line({{CommandTr::tr("CODE is --generator or --model.")}});
    }
    if (uses("INPUT") || uses("CODE")) {
        output.line();
    }
    Facts rows;
    for (const Option& option : allOptions()) {
        if (command.options.contains(option.name)) {
            rows.push_back({"  " + option.flag() + u' ' + option.value, {{option.help}}});
        }
    }
    output.facts(rows);
    output.line();
    if (command.name.isEmpty()) {
        output.line({{CommandTr::tr("crclab COMMAND --help lists the options of a command.")}});
    }
    output.line({{CommandTr::tr(
        "Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.")}});
    output.finish();
}

}  // namespace crclab
