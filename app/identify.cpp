#include <QJsonArray>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/notation/read_model.h"
#include "ui/features/inspect/model/mismatch.h"
#include "ui/features/inspect/model/mismatch_fix.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

/// The JSON keys common to CRC matches and checksum matches.
QJsonObject explanationJson(const Match& match) {
    return {{"causes", jsonArrayOf(match.mistakes, [](Mistake mistake) { return keywordOf(mistake); })},
            {"chance", match.mayBeChance},
            {"read_as", keywordOf(match.form)},
            {"skip", static_cast<int>(match.sample.leadingBytes)},
            {"skip_end", static_cast<int>(match.sample.trailingBytes)}};
}

QJsonObject matchJson(const Match& match) {
    const Model& model = match.crc()->model;
    QJsonObject json = explanationJson(match);
    json["model"] = qString(writeModel(model));
    json["crc"] = hexText(match.crc()->crc);
    json["wire"] = hexText(Model::bytesOf(match.crc()->crc, model.reflectOut));
    if (!match.sample.encoding.empty()) {
        json["encoding"] = qString(match.sample.encoding);
    }
    return json;
}

QJsonObject checksumJson(const Match& match) {
    const Checksum& checksum = *match.checksum();
    QJsonObject json = explanationJson(match);
    json["kind"] = checksum.kind == ChecksumKind::Xor ? "xor" : "sum";
    json["width"] = static_cast<int>(checksum.width);
    json["inverted"] = checksum.finish == ChecksumFinish::Inverted;
    json["negated"] = checksum.finish == ChecksumFinish::Negated;
    return json;
}

void printMatches(Output& output, const Input& input, const std::vector<SeenValue>& seen,
                  const std::vector<Match>& matches, BitOrder order) {
    //: Label: the CRC that another program or device gave
    Facts facts{{CommandTr::tr("Value seen"), {{factsAbout(seen)}}}};
    addReading(facts, input);
    output.facts(facts);
    output.line();
    if (matches.empty()) {
        output.line({{CommandTr::tr(
            "No model of the catalogue gives that value, with or without the usual mistakes.")}});
    }
    for (const Match& match : matches) {
        output.line({{match.crc() != nullptr ? qString(writeModel(match.crc()->model)) : titleOf(match),
                      Ink::Generator}});
        output.lines(explain(match, order) + fixesFor(match), "    ");
    }
}

ExitStatus runIdentify(const Arguments& arguments, Output& output) {
    const Input input = inputFrom(arguments, arguments.order());
    const auto seen = orThrow("crc", readSeenValue(arguments.required("crc").toStdString()));
    const std::vector<Match> matches =
        explainMismatch(input.typed, arguments.order(), seen, modelFrom(arguments));
    if (arguments.has("json")) {
        QJsonArray models;
        QJsonArray checksums;
        for (const Match& match : matches) {
            if (match.crc() != nullptr) {
                models.append(matchJson(match));
            } else {
                checksums.append(checksumJson(match));
            }
        }
        output.json({{"matches", models}, {"checksums", checksums}});
    } else {
        printMatches(output, input, seen, matches, arguments.order());
    }
    return matches.empty() ? ErrorDetected : Done;
}

}  // namespace

Command identifyCommand() {
    return {"identify", "INPUT --crc VALUE [--model NAME]",
            CommandTr::tr("Find the models and mistakes that give a value, likeliest first."),
            dataOptionsAnd({"crc", "model"}), runIdentify};
}

}  // namespace crclab
