#include "app/commands.h"

#include "app/output.h"
#include "ui/text/tr.h"

namespace crclab {

std::vector<Command> allCommands() {
    return {windowCommand(),  encodeCommand(),  checkCommand(),
            correctCommand(), circuitCommand(), exportCommand()};
}

QStringList inputOptionsAnd(const QStringList& more) {
    return QStringList{"bits", "hex", "text", "file", "generator", "width"} + more +
           QStringList{"lang", "json", "help", "version"};
}

void printHelp(const Command& command) {
    Output output;
    for (const Command& shown : command.name.isEmpty() ? allCommands() : std::vector{command}) {
        output.line({{QStringList{"crclab", shown.name, shown.usage}.join(u' ').simplified()}});
        output.line({{"    " + shown.summary()}});
    }
    output.line();
    output.line({{Tr::tr("INPUT is one of --bits, --hex, --text and --file. CODE is --generator.")}});
    output.line();
    std::vector<std::pair<QString, InkedLine>> rows;
    for (const Option& option : allOptions()) {
        if (command.options.contains(option.name)) {
            rows.push_back({"  " + option.flag() + u' ' + option.value, {{option.help()}}});
        }
    }
    output.facts(rows);
    output.line();
    if (command.name.isEmpty()) {
        output.line({{Tr::tr("crclab COMMAND --help lists the options of a command.")}});
    }
    output.line({{Tr::tr(
        "Exit status: 0 done, 1 an error was detected and not corrected, 2 bad input or a failed write.")}});
    output.finish();
}

}  // namespace crclab
