#include <QJsonArray>

#include <algorithm>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "core/analyse/best.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/features/receive/model/missed_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QJsonObject analysisJson(const Analysis& analysis, BitOrder order) {
    const Algebra& algebra = analysis.algebra;
    QJsonArray profile;
    for (const ProfileStep& step : analysis.profile) {
        const QJsonArray witness = jsonArrayOf(step.witness, integerJson);
        profile.append(QJsonObject{{"hd", static_cast<int>(step.distance)},
                                   {"max_length", integerJson(step.maxLength)},
                                   {"exact", step.isExact()},
                                   {"witness", step.isExact() ? QJsonValue(witness) : QJsonValue()}});
    }
    const auto primitive = algebra.isPrimitive();
    QJsonObject json{{"degree", static_cast<int>(analysis.generator.degree())},
                     {"factors", digitsJson(algebra.factors, order)},
                     {"irreducible", algebra.isIrreducible()},
                     {"primitive", primitive ? QJsonValue(*primitive) : QJsonValue()},
                     {"period", algebra.shift == 0 && algebra.corePeriod ? integerJson(*algebra.corePeriod)
                                                                         : QJsonValue()},
                     {"profile", profile}};
    if (analysis.weights) {
        QJsonObject weights;
        for (std::size_t weight = 1; weight < analysis.weights->counts.size(); ++weight) {
            if (!analysis.weights->counts[weight].isZero() || !analysis.weights->isComplete()) {
                weights[QString::number(weight)] = integerJson(analysis.weights->counts[weight]);
            }
        }
        json["hd"] = static_cast<int>(analysis.distance().value);
        json["hd_exact"] = !analysis.distance().witness.empty();
        json["weights"] = weights;
        json["weights_complete"] = analysis.weights->isComplete();
    }
    return json;
}

void printAnalysis(Output& output, const Code& code, const Analysis& analysis, BitOrder order) {
    Facts facts = factsOf(code, order);
    facts.push_back({CommandTr::tr("Factors"), {{factorsText(analysis.algebra, order), Ink::Generator}}});
    output.facts(facts);
    for (const Guarantee& property : propertiesOf(analysis.algebra, order)) {
        output.line({{paragraphOf({property.claim, property.why})}});
    }
    output.line();
    //: Column heading: the Hamming distance
    std::vector<QStringList> rows{
        {CommandTr::tr("Distance"), CommandTr::tr("Data bits"),
         //: Column heading: an undetected error in a message one bit longer than "Data bits"
         CommandTr::tr("Missed at one bit longer")}};
    for (const ProfileStep& step : analysis.profile) {
        rows.push_back({QString::number(step.distance),
                        (step.isExact() ? "" : "≥ ") + numberText(step.maxLength),
                        witnessText(step.witness)});
    }
    output.table(rows);
    output.line();
    for (const Guarantee& guarantee :
         analysis.weights ? guaranteesOf(analysis) : guaranteesOf(analysis.algebra)) {
        output.line({{guarantee.claim, guarantee.holds == Guarantee::Holds::No ? Ink::Error : Ink::Remainder},
                     {u' ' + guarantee.why}});
    }
    if (!analysis.weights) {
        return;
    }
    output.line();
    for (std::size_t weight = 1; weight < analysis.weights->counts.size(); ++weight) {
        if (const Integer& count = analysis.weights->counts[weight]; !count.isZero()) {
            //: %1 is the number of flipped bits, %2 how many such errors are undetected
            output.line(
                {{CommandTr::tr("Missed errors of weight %1: %2").arg(weight).arg(numberText(count))}});
        }
    }
}

void printBest(Output& output, QJsonObject& json, std::size_t degree, std::size_t length, bool asJson,
               BitOrder order) {
    constexpr std::size_t shown = 10;
    const std::vector<Ranked> ranking = rankGenerators(degree, length);
    QJsonArray best;
    std::vector<QStringList> rows{{CommandTr::tr("Polynomial"), CommandTr::tr("Distance"),
                                   CommandTr::tr("Missed errors of that weight")}};
    for (const Ranked& one : std::span(ranking).first(std::min(ranking.size(), shown))) {
        best.append(QJsonObject{{"generator", digitsText(one.generator.bits(), order)},
                                {"hd", static_cast<int>(one.distance)},
                                {"count", integerJson(one.missedCount)}});
        rows.push_back({polynomialText(one.generator.bits(), order), QString::number(one.distance),
                        numberText(one.missedCount)});
    }
    json["best"] = best;
    if (!asJson) {
        output.line();
        output.table(rows);
    }
}

void printMissed(Output& output, QJsonObject& json, const Arguments& arguments, const Generator& generator,
                 const MissedErrors& missed) {
    if (arguments.has("json")) {
        json["missed"] = QJsonObject{{"count", missed.count ? integerJson(*missed.count) : QJsonValue()},
                                     {"examples", digitsJson(missed.examples, arguments.order())}};
        return;
    }
    output.line();
    output.line({{describe(missed, generator)}});
    for (const Bits& error : missed.examples) {
        output.line({{"  " + typedPolynomial(error, arguments.order()), Ink::Error}});
    }
}

void printFewestCheckBits(Output& output, const Arguments& arguments, std::size_t length) {
    constexpr std::size_t shown = 20;
    arguments.checkNeeds({"best", "missed-weight", "missed-burst", "compare"}, "CODE", false);
    std::vector<Bits> generators;
    for (const Generator& generator : generatorsThatCorrect(length, shown)) {
        generators.push_back(generator.bits());
    }
    if (arguments.has("json")) {
        output.json({{"least_degree", static_cast<int>(leastDegreeToCorrect(length))},
                     {"generators", digitsJson(generators, arguments.order())}});
        return;
    }
    output.line({{fewestCheckBitsText(length)}});
    output.line({{correctingGeneratorsText()}});
    Facts rows;
    for (const Bits& generator : generators) {
        rows.push_back({"  " + digitsText(generator, arguments.order()),
                        {{polynomialText(generator, arguments.order()), Ink::Generator}}});
    }
    output.facts(rows);
}

Analysis analysisOf(const Generator& generator, std::optional<std::size_t> length) {
    if (length) {
        return analyse(generator, *length);
    }
    Analysis analysis{generator, 1, Algebra(generator)};
    analysis.profile = distanceProfile(analysis.algebra, Budget());
    return analysis;
}

void printCompared(Output& output, QJsonObject& json, const Arguments& arguments, const QStringList& compared,
                   std::optional<std::size_t> length) {
    QJsonArray all;
    for (const QString& text : compared) {
        const Code code = orThrow("compare", readCode(text, BitOrder::HighFirst));
        const Analysis analysis = analysisOf(code.generator(), length);
        QJsonObject one = analysisJson(analysis, arguments.order());
        one["generator"] = digitsText(code.generator().bits(), arguments.order());
        all.append(one);
        if (!arguments.has("json")) {
            output.line();
            printAnalysis(output, code, analysis, arguments.order());
        }
    }
    json["compared"] = all;
}

ExitStatus runAnalyse(const Arguments& arguments, Output& output) {
    const BitOrder order = arguments.order();
    const auto length = lengthFrom(arguments);
    if (length && !hasCode(arguments)) {
        printFewestCheckBits(output, arguments, *length);
        return Done;
    }
    const Code code = codeFrom(arguments, order);
    arguments.checkNeeds({"missed-weight", "missed-burst"}, "--length", length.has_value());
    // Bad values are refused before anything is printed.
    const ErrorShape shape{arguments.number("missed-weight", 1, maxMessageBits + maxDegree),
                           arguments.number("missed-burst", 1, maxMessageBits + maxDegree)};
    const QStringList compared = arguments.has("compare") ? comparedFrom(arguments, order) : QStringList();
    const std::size_t degree = code.generator().degree();
    if (arguments.has("best") && (!length || degree > maxRankedDegree)) {
        throw UsageError{
            CommandTr::tr("The option --best needs --length, and a generator of degree %1 or less.")
                .arg(maxRankedDegree)};
    }
    const Analysis analysis = analysisOf(code.generator(), length);
    QJsonObject json = analysisJson(analysis, order);
    if (!arguments.has("json")) {
        printAnalysis(output, code, analysis, order);
    }
    if (arguments.has("best")) {
        printBest(output, json, degree, *length, arguments.has("json"), order);
    }
    if (shape.weight || shape.burst) {
        printMissed(output, json, arguments, code.generator(),
                    findMissedErrors(code.generator(), *length, shape));
    }
    if (!compared.isEmpty()) {
        printCompared(output, json, arguments, compared, length);
    }
    if (arguments.has("json")) {
        output.json(json);
    }
    return Done;
}

}  // namespace

Command analyseCommand() {
    return {"analyse", "[CODE] [--length K] [--best] [--missed-weight W] [--missed-burst L] [--compare G;G]",
            CommandTr::tr("Tell what a generator guarantees, or without one how few check bits correct an "
                          "error; also spelled analyze."),
            commonOptionsAnd({"generator", "width", "model", "length", "best", "missed-weight",
                              "missed-burst", "compare"}),
            runAnalyse};
}

}  // namespace crclab
