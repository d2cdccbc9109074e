#include <QJsonArray>
#include <QJsonObject>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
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
        if (outputSuffix(arguments) == extensionOf(language)) {
            return language;
        }
    }
    //: %1 is a list of programming languages
    throw UsageError{
        CommandTr::tr("Choose a language with --format: %1.").arg(codeLanguageWords.all().join(", "))};
}

ExitStatus writeProgram(const Arguments& arguments, Output& output) {
    if (hasInput(arguments) || arguments.has("values")) {
        const QString option =
            hasInput(arguments) ? inputFrom(arguments, arguments.order()).option : "values";
        throw needsError("--" + option, "--check");
    }
    const Routine routine{programmableModel(codeFrom(arguments, arguments.order())),
                          arguments.choice("method", methodWords).value_or(Method::Table)};
    const SourceOptions options{languageFrom(arguments), arguments.value("name").toStdString(),
                                arguments.has("main")};
    if (const auto error = arguments.has("name") ? checkName(options.name, options.language, options.withMain)
                                                 : std::nullopt) {
        throw UsageError{"--name: " + describe(*error, arguments.value("name"))};
    }
    if (options.withMain && routine.method == Method::BitString) {
        throw onlyOneError("--main", "--method bitstring");
    }
    const QString source = qString(textOf(listingOf(Program(routine), options)));
    if (arguments.has("json")) {
        output.json({{"source", source}});
    } else {
        output.write(source.toUtf8());
    }
    return Done;
}

QJsonObject jsonOfCheck(const ValueCheck& check) {
    const auto mistakes =
        jsonArrayOf(check.mistakes, [](CodeMistake one) { return codeMistakeWords.of(one); });
    QJsonObject json{
        {"values", recordedWords.of(check.recorded)},
        {"count", static_cast<qint64>(check.list.values.size())},
        {"right", !check.firstMismatch},
        {"first_wrong",
         check.firstMismatch ? QJsonValue(static_cast<qint64>(check.firstMismatch->place)) : QJsonValue()},
        {"slips", mistakes},
        {"table", QJsonValue()}};
    if (const auto& origin = check.origin) {
        const std::size_t width = origin->generator.degree();
        json["table"] = QJsonObject{{"width", static_cast<qint64>(width)},
                                    {"width_known", origin->widthIsKnown},
                                    {"poly", hexText(origin->generator.bits().lowest(width))},
                                    {"shifts", origin->shiftsRight ? "right" : "left"},
                                    {"models", jsonArrayOf(origin->models, qString)}};
    }
    return json;
}

ValueCheck checkFrom(const Arguments& arguments) {
    const auto readings = orThrow("check", readValues(typedFrom(arguments, "check").toStdString()));
    const std::optional<RecordKind> recorded = arguments.choice("values", recordedWords);
    const bool needsMessage =
        hasInput(arguments) || recorded.value_or(RecordKind::Table) != RecordKind::Table;
    if (!hasCode(arguments) && !needsMessage) {
        const std::optional<ValueCheck> check = checkTable(readings);
        if (!check) {
            throw UsageError{
                CommandTr::tr("These values are not a CRC table. To check register values, give the "
                              "generator or model, and the message.")};
        }
        return *check;
    }
    const Code code = codeFrom(arguments, arguments.order());
    const Bits message = needsMessage ? inputFrom(arguments, arguments.order()).messageFor(code) : Bits();
    if (const auto error =
            recorded == RecordKind::EachByte ? codeLengthError(message.size()) : std::nullopt) {
        throw UsageError{*error};
    }
    return checkValues(readings, programmableModel(code), message, recorded);
}

ExitStatus writeCheck(const Arguments& arguments, Output& output) {
    for (const char* option : {"format", "method", "name", "main"}) {
        if (arguments.has(option)) {
            throw onlyOneError("--check", QStringLiteral("--") + option);
        }
    }
    const ValueCheck check = checkFrom(arguments);
    if (arguments.has("json")) {
        output.json(jsonOfCheck(check));
    } else {
        output.line({{readingOf(check), Ink::Muted}});
        output.line({{titleOf(check), check.firstMismatch ? Ink::Error : Ink::Remainder}});
        output.lines(explain(check));
    }
    return check.firstMismatch ? ErrorDetected : Done;
}

ExitStatus runCode(const Arguments& arguments, Output& output) {
    output.setFile(arguments.optionalValue("output"));
    return arguments.has("check") ? writeCheck(arguments, output) : writeProgram(arguments, output);
}

}  // namespace

Command codeCommand() {
    return {"code",
            "CODE (--format FORMAT [--method METHOD] [--name NAME] [--main] | [INPUT] --check S) [-o FILE]",
            CommandTr::tr("Write a program that computes the CRC, or check the values of your own."),
            inputOptionsAnd({"format", "method", "name", "main", "check", "values", "output"}), runCode};
}

}  // namespace crclab
