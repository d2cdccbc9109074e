#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "app/report.h"
#include "core/analyse/analysis.h"
#include "core/correct/correction.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

void listGenerators(Output& output, const Arguments& arguments) {
    const BitOrder order = arguments.order();
    const Factoring factoring(*arguments.number("word-bits", minCycleBits, maxCycleBits),
                              Factoring::maxListedInCli);
    if (!arguments.has("json")) {
        writeGenerators(factoring, output.sink(), order);
        return;
    }
    output.json({{"n", static_cast<qint64>(factoring.wordBits)},
                 {"factors", digitsJson(factoring.factors, order)},
                 {"count", static_cast<qint64>(factoring.count)},
                 {"generators", digitsJson(factoring.listed, order)}});
}

void describeCode(Output& output, const Arguments& arguments) {
    const BitOrder order = arguments.order();
    const Code chosen = codeFrom(arguments, order);
    arguments.required("length");
    const CyclicCode code{chosen.generator(), *arguments.number("length", 1, maxMatrixDataBits)};
    const CodewordList list(code, arguments.has("product"), Bits(code.dataBits));
    // The codewords listed are the polynomial's own; a model's differ from them by this offset.
    const Bits offset =
        blockCodeOf(Trace(Side::Sender, Bits(1), code.generator, SerialForm::Divider, chosen.model),
                    code.dataBits, false)
            .offset;
    const MinDistance distance = minDistanceOf(code.generator, code.dataBits);
    if (arguments.has("json")) {
        const std::optional<Bits> check = code.checkPolynomial();
        QJsonObject json{
            {"generator", digitsText(code.generator.bits(), order)},
            {"n", static_cast<qint64>(code.wordBits())},
            {"k", static_cast<qint64>(code.dataBits)},
            {"cyclic", check.has_value()},
            {"check_polynomial", check ? QJsonValue(digitsText(*check, order)) : QJsonValue()},
            {"generator_matrix", digitsJson(rowsAsWritten(code.generatorMatrix(), order), order)},
            {"check_matrix", digitsJson(rowsAsWritten(code.checkMatrix(), order), order)},
            {"distance", static_cast<qint64>(distance.value)},
            {"distance_exact", distance.isExact}};
        if (!list.words.empty()) {
            json["codewords"] = digitsJson(list.words, order);
        }
        if (!offset.empty()) {
            json["offset"] = digitsText(offset, order);
        }
        output.json(json);
        return;
    }

    Facts facts = factsOf({chosen.reading}, order);
    facts.push_back(
        {CommandTr::tr("Distance"), {{(distance.isExact ? "" : "≥ ") + QString::number(distance.value)}}});
    output.facts(facts);
    output.line();
    //: %1 is a title or label, %2 its text; change only the punctuation
    output.line({{CommandTr::tr("%1: %2").arg(titleOf(code), describe(code, order))}});
    output.line();
    writeMatrices(code, output.sink(), order);
    output.line();
    if (!list.words.empty()) {
        output.line({{listOfFacts({CommandTr::tr("message"), CommandTr::tr("codeword"),
                                   //: Column heading: the number of ones in a codeword
                                   CommandTr::tr("weight")})}});
    }
    writeCodewords(list, output.sink(), order);
    if (!offset.empty()) {
        output.line({{offsetText(offset, order)}});
    }
}

ExitStatus runCyclic(const Arguments& arguments, Output& output) {
    if (arguments.has("word-bits") == (hasCode(arguments) || arguments.has("length"))) {
        throw UsageError{CommandTr::tr("Give either --generator with --length, or --word-bits.")};
    }
    if (arguments.has("word-bits")) {
        listGenerators(output, arguments);
    } else {
        describeCode(output, arguments);
    }
    return Done;
}

}  // namespace

Command cyclicCommand() {
    return {"cyclic", "CODE --length K | --word-bits N  [--low-first]",
            CommandTr::tr("Show a code’s matrices and codewords, or list the cyclic codes of one length."),
            commonOptionsAnd({"generator", "width", "model", "length", "word-bits", "low-first", "product"}),
            runCyclic};
}

}  // namespace crclab
