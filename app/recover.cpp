#include <QJsonArray>
#include <QJsonObject>

#include <array>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/data_input.h"
#include "app/report.h"
#include "core/standard/routine.h"
#include "ui/features/inspect/model/recover_text.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

QJsonObject findingJson(const Finding& finding) {
    static constexpr std::array notations{"bytes", "hex value", "hex frame"};
    const auto numberOf = [](std::size_t index) { return static_cast<qint64>(index) + 1; };
    return {{"width", static_cast<qint64>(finding.shape.width)},
            {"order", finding.shape.isLittleEndian ? "little" : "big"},
            {"skip", static_cast<qint64>(finding.shape.skip)},
            {"skip_end", static_cast<qint64>(finding.framing.endMark.size())},
            {"notation", notations[finding.framing.notation]},
            {"separator", static_cast<qint64>(finding.framing.separator.size())},
            {"strong", finding.isStrong},
            {"outliers", jsonArrayOf(finding.outliers, numberOf)},
            {"evidence", static_cast<qint64>(finding.evidence)}};
}

QJsonObject recoveredJson(const Recovered& recovered) {
    QJsonArray solutions;
    for (const FoundCrc& crc : recovered.crcs) {
        const Model& model = crc.model;
        QJsonObject json = findingJson(crc.finding);
        json["poly"] = hexText(model.poly());
        json["init"] = hexText(model.init);
        json["refin"] = model.reflectIn;
        json["refout"] = model.reflectOut;
        json["xorout"] = hexText(model.xorOut);
        json["model"] = model.name.empty() ? QJsonValue() : QJsonValue(qString(model.name));
        json["appends_zeros"] = crc.appendsZeros;
        json["unique"] = crc.isUnique;
        solutions.append(json);
    }
    QJsonArray checksums;
    for (const auto& [checksum, constant, xorOut, finding] : recovered.checksums) {
        QJsonObject json = findingJson(finding);
        json["kind"] = checksum.kind == ChecksumKind::Xor ? "xor" : "sum";
        json["inverted"] = checksum.finish == ChecksumFinish::Inverted;
        json["negated"] = checksum.finish == ChecksumFinish::Negated;
        json["constant"] = hexText(Bits::fromNumber(constant, checksum.width));
        json["xorout"] = hexText(Bits::fromNumber(xorOut, checksum.width));
        checksums.append(json);
    }
    return {{"solutions", solutions}, {"checksums", checksums}, {"text", recovered.isText}};
}

void printNotes(Output& output, const Notes& notes) {
    for (const Note& note : notes) {
        output.line();
        output.line({{note.heading}});
        if (!note.text.isEmpty()) {
            output.line({{note.text, Ink::Muted}});
        }
        Facts rows;
        for (const NoteRow& row : note.rows) {
            rows.push_back(
                {"  " + row.name,
                 {{row.value, row.ink}, {row.tail.isEmpty() ? row.tail : u' ' + row.tail, Ink::Remainder}}});
        }
        output.facts(rows);
    }
}

void printFindings(Output& output, const Recovered& recovered, bool withSteps, BitOrder order) {
    const std::vector<FindingText> texts = describe(recovered);
    if (texts.empty()) {
        output.line({{whyNothingFits(recovered, Medium::Terminal)}});
    }
    for (const FindingText& text : texts) {
        const bool isFirst = &text == &texts.front();
        if (!isFirst) {
            output.line();
        }
        output.line({{text.title, Ink::Remainder}});
        output.lines(isFirst && !withSteps ? text.summary + text.caveats : text.summary, "  ");
        if (isFirst && withSteps) {
            printNotes(output, stepsTo(text, recovered, order));
        }
    }
}

ExitStatus runRecover(const Arguments& arguments, Output& output) {
    arguments.required("frames");
    const std::optional<std::size_t> width = arguments.number("width", 1, maxRoutineBits);
    const Recovered recovered =
        orThrow("frames", recoverTyped(typedFrom(arguments, "frames").toStdString(), width));
    warnAboutComment("frames", recovered.droppedComment);
    if (arguments.has("json")) {
        output.json(recoveredJson(recovered));
    } else {
        printFindings(output, recovered, arguments.has("steps"), arguments.order());
    }
    return recovered.isEmpty() ? ErrorDetected : Done;
}

}  // namespace

Command recoverCommand() {
    return {"recover", "--frames S|@PATH [--width W] [--steps]",
            CommandTr::tr("Work out an unknown CRC from frames that end in it."),
            commonOptionsAnd({"frames", "width", "steps"}), runRecover};
}

}  // namespace crclab
