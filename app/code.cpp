#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "ui/features/code/model/check_text.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/model/code_text.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

constexpr Keywords<RecordKind, 4> recordedWords{{{{"table", RecordKind::Table},
                                                  {"bytes", RecordKind::EachByte},
                                                  {"bits", RecordKind::EachBit},
                                                  {"crc", RecordKind::Result}}}};
constexpr Keywords<CodeMistake, 8> codeMistakeWords{
    {{{"wrong-direction", CodeMistake::WrongDirection},
      {"unreversed-polynomial", CodeMistake::UnreversedPolynomial},
      {"missing-mask", CodeMistake::MissingMask},
      {"sign-extension", CodeMistake::SignExtension},
      {"wrong-init", CodeMistake::WrongInit},
      {"shift-count", CodeMistake::ShiftCount},
      {"late-test", CodeMistake::LateTest},
      {"swapped-bytes", CodeMistake::SwappedBytes}}}};

Model programmableModel(const Code& code) {
    if (const auto error = codeWidthError(code.generator())) {
        throw UsageError{*error};
    }
    return code.model.value_or(plainModel(code.generator()));
}

CodeLanguage languageFrom(const Arguments& arguments) {
    if (const auto language = arguments.choice("format", codeLanguageWords)) {
        return *language;
    }
    for (const auto& [word, language] : codeLanguageWords.entries) {
        if (QFileInfo(arguments.value("output")).suffix().toLower() == extensionOf(language)) {
            return language;
        }
    }
    //: %1 is a list of programming languages
    throw UsageError{
        CommandTr::tr("Choose a language with --format: %1.").arg(codeLanguageWords.all().join(", "))};
}

ExitStatus writeProgram(const Arguments& arguments, Output& output) {
    if (hasInput(arguments) || arguments.has("values")) {
        throw UsageError{
            CommandTr::tr("The option %1 needs %2.")
                .arg("--" + (hasInput(arguments) ? inputFrom(arguments, arguments.order()).option : "values"),
                     "--check")};
    }
    const Routine routine{programmableModel(codeFrom(arguments, arguments.order())),
                          arguments.choice("method", methodWords).value_or(Method::Table)};
    const SourceOptions options{languageFrom(arguments), arguments.value("name").toStdString(),
                                arguments.has("main")};
    if (const auto error = arguments.has("name") ? checkName(options.name, options.language) : std::nullopt) {
        throw UsageError{"--name: " + describe(*error, arguments.value("name"))};
    }
    if (options.withMain && routine.method == Method::BitString) {
        //: %1 and %2 are command-line options
        throw UsageError{CommandTr::tr("Give only one of %1 and %2.").arg("--main", "--method bitstring")};
    }
    const QString source = qString(textOf(listingOf(Program(routine), options)));
    if (arguments.has("json")) {
        output.json({{"source", source}});
    } else {
        output.line({{source.trimmed()}});
    }
    return Done;
}

QJsonObject jsonOfCheck(const ValueCheck& check) {
    QJsonArray mistakes;
    for (const CodeMistake mistake : check.mistakes) {
        mistakes.append(codeMistakeWords.of(mistake));
    }
    QJsonObject json{
        {"values", recordedWords.of(check.recorded)},
        {"count", static_cast<qint64>(check.list.values.size())},
        {"right", !check.firstMismatch},
        {"first_wrong",
         check.firstMismatch ? QJsonValue(static_cast<qint64>(check.firstMismatch->place)) : QJsonValue()},
        {"slips", mistakes},
        {"table", QJsonValue()}};
    if (const auto& origin = check.origin) {
        QJsonArray models;
        for (const std::string& name : origin->models) {
            models.append(qString(name));
        }
        const std::size_t width = origin->generator.degree();
        json["table"] = QJsonObject{{"width", static_cast<qint64>(width)},
                                    {"width_known", origin->widthIsKnown},
                                    {"poly", hexText(origin->generator.bits().lowest(width))},
                                    {"shifts", origin->shiftsRight ? "right" : "left"},
                                    {"models", models}};
    }
    return json;
}

ValueCheck checkFrom(const Arguments& arguments) {
    const auto readings = readValues(typedFrom(arguments, "check").toStdString());
    if (!readings) {
        throwOptionError("check", readings.failure());
    }
    const std::optional<RecordKind> recorded = arguments.choice("values", recordedWords);
    if (!hasCode(arguments) && !hasInput(arguments) &&
        recorded.value_or(RecordKind::Table) == RecordKind::Table) {
        const std::optional<ValueCheck> check = checkTable(*readings);
        if (!check) {
            throw UsageError{
                CommandTr::tr("These values are not a CRC table. To check register values, give the "
                              "generator or model, and the message.")};
        }
        return *check;
    }
    const Code code = codeFrom(arguments, arguments.order());
    const Bits message = hasInput(arguments) || recorded.value_or(RecordKind::Table) != RecordKind::Table
                             ? inputFrom(arguments, arguments.order()).messageFor(code)
                             : Bits();
    if (const auto error =
            recorded == RecordKind::EachByte ? codeLengthError(message.size()) : std::nullopt) {
        throw UsageError{*error};
    }
    return checkValues(*readings, programmableModel(code), message, recorded);
}

ExitStatus writeCheck(const Arguments& arguments, Output& output) {
    for (const char* option : {"format", "method", "name", "main"}) {
        if (arguments.has(option)) {
            throw UsageError{
                CommandTr::tr("Give only one of %1 and %2.").arg("--check", QStringLiteral("--") + option)};
        }
    }
    const ValueCheck check = checkFrom(arguments);
    if (arguments.has("json")) {
        output.json(jsonOfCheck(check));
    } else {
        output.line({{readingOf(check), Ink::Muted}});
        output.line({{titleOf(check), check.firstMismatch ? Ink::Error : Ink::Remainder}});
        for (const QString& sentence : explain(check)) {
            output.line({{sentence}});
        }
    }
    return check.firstMismatch ? ErrorDetected : Done;
}

ExitStatus runCode(const Arguments& arguments) {
    Output output(arguments.has("output") ? std::optional(arguments.value("output")) : std::nullopt);
    const ExitStatus status =
        arguments.has("check") ? writeCheck(arguments, output) : writeProgram(arguments, output);
    output.finish();
    return status;
}

}  // namespace

Command codeCommand() {
    return {
        "code",
        "CODE (--format FORMAT [--method METHOD] [--name NAME] [--main] | [INPUT] --check S) [-o FILE]",
        [] {
            return CommandTr::tr("Write a program that computes the CRC, or check the values of your own.");
        },
        inputOptionsAnd({"format", "method", "name", "main", "check", "values", "output"}),
        Command::Needs::Nothing,
        runCode};
}

}  // namespace crclab
