#include <QJsonArray>

#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "core/notation/read_model.h"
#include "ui/lesson/mismatch.h"
#include "ui/text/model_text.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

QJsonObject matchJson(const Match& match) {
    QJsonArray causes;
    for (const Slip slip : match.slips) {
        causes.append(keywordOf(slip));
    }
    QJsonObject json{{"model", qString(writeModel(match.model))},
                     {"causes", causes},
                     {"crc", hexText(match.crc)},
                     {"chance", match.mayBeChance}};
    if (!match.sample.detail.empty()) {
        json["encoding"] = qString(match.sample.detail);
    }
    return json;
}

ExitStatus runIdentify(const Arguments& arguments) {
    const Input input = inputFrom(arguments);
    const auto seen = readSeenValue(arguments.required("crc").toStdString());
    if (!seen) {
        refuse("crc", seen.failure());
    }
    const std::vector<Match> matches = explainMismatch(input.typed, *seen, modelFrom(arguments));
    Output output;
    if (arguments.has("json")) {
        QJsonArray list;
        for (const Match& match : matches) {
            list.append(matchJson(match));
        }
        output.json({{"matches", list}});
    } else if (matches.empty()) {
        output.line(
            {{Tr::tr("No model of the catalogue gives that value, with or without the usual slips.")}});
    } else {
        for (const Match& match : matches) {
            output.line({{qString(writeModel(match.model)), Ink::Generator}});
            for (const QString& sentence : explain(match)) {
                output.line({{"    " + sentence}});
            }
        }
    }
    output.finish();
    return matches.empty() ? ErrorDetected : Done;
}

}  // namespace

Command identifyCommand() {
    return {"identify",
            "INPUT --crc VALUE [--model NAME]",
            [] { return Tr::tr("Find the models and slips that give a value, likeliest first."); },
            commonOptionsAnd({"bits", "hex", "text", "encoding", "file", "crc", "model"}),
            Command::Needs::Nothing,
            runIdentify};
}

}  // namespace crclab
