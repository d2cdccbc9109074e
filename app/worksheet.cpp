#include "ui/features/practice/worksheet/worksheet.h"

#include <QJsonArray>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"

namespace crclab {
namespace {

WorksheetPlan planFrom(const Arguments& arguments) {
    WorksheetPlan plan;
    plan.count = arguments.number("count", 1, WorksheetPlan::maxExercises).value_or(plan.count);
    plan.variants = arguments.number("variants", 1, WorksheetPlan::maxVariants).value_or(plan.variants);
    plan.seed =
        static_cast<std::uint32_t>(arguments.number("seed", 0, WorksheetPlan::maxSeed).value_or(plan.seed));
    plan.level = static_cast<int>(arguments.number("level", 1, exerciseLevels).value_or(1));
    plan.even = arguments.has("even");
    if (arguments.has("kinds")) {
        plan.kinds.clear();
        for (const QString& word : arguments.value("kinds").split(u',')) {
            const auto kind = exerciseWords().find(word.trimmed());
            if (!kind || std::ranges::count(plan.kinds, *kind) > 0) {
                throw UsageError{
                    //: %1 is a list of keywords
                    CommandTr::tr(
                        "The option --kinds takes some of these, each once and with commas between: %1.")
                        .arg(exerciseWords().all().join(", "))};
            }
            plan.kinds.push_back(*kind);
        }
    }
    return plan;
}

WorksheetPart partFrom(const Arguments& arguments) {
    if (arguments.has("key") && arguments.has("key-only")) {
        throw onlyOneError("--key", "--key-only");
    }
    if (arguments.has("key-only")) {
        return WorksheetPart::Key;
    }
    return arguments.has("key") ? WorksheetPart::Both : WorksheetPart::Exercises;
}

QJsonArray variantsJson(const std::vector<Variant>& variants, BitOrder order) {
    const auto jsonOfCode = [order](ExerciseCode code) {
        return exerciseJson(exerciseOf(code), code, true, order);
    };
    return jsonArrayOf(variants, [&](const Variant& variant) { return jsonArrayOf(variant, jsonOfCode); });
}

QByteArray contentsOf(const Worksheet& worksheet, WorksheetPart part, const QString& suffix,
                      std::optional<CsvSeparator> separator) {
    if (suffix == "csv") {
        return writeAnswersCsv(worksheet, separator);
    }
    return suffix == "pdf" ? writeWorksheetPdf(worksheet, part) : writeMoodleXml(worksheet);
}

ExitStatus runWorksheet(const Arguments& arguments, Output& output) {
    const QString path = arguments.required("output");
    const QString suffix = outputSuffix(arguments);
    if (suffix != "pdf" && suffix != "xml" && suffix != "csv") {
        throw UsageError{CommandTr::tr(
            "The file’s extension picks the format: pdf to print, xml for Moodle, or csv for the answers.")};
    }
    arguments.checkNeeds({"group"}, "-o FILE.xml", suffix == "xml");
    if (arguments.value("title").size() > Worksheet::maxTitleLength) {
        throw UsageError{
            CommandTr::tr("A title has at most %n character(s).", nullptr, Worksheet::maxTitleLength)};
    }
    const WorksheetPlan plan = planFrom(arguments);
    const WorksheetPart part = partFrom(arguments);
    const auto variants = drawVariants(plan);
    if (!variants) {
        throw UsageError{describe(variants.failure())};
    }
    const Worksheet worksheet{*variants,
                              arguments.order(),
                              plan.seed,
                              arguments.value("title"),
                              arguments.choice("paper", paperWords).value_or(PaperSize::A4),
                              viewFrom(arguments),
                              !arguments.has("no-codes"),
                              arguments.has("two-sided"),
                              !arguments.has("short-key"),
                              arguments.choice("group", groupingWords).value_or(Grouping::ByVariant)};
    QJsonObject saved = saveFile(path, contentsOf(worksheet, part, suffix, separatorFrom(arguments)));
    if (arguments.has("json")) {
        saved["variants"] = variantsJson(*variants, arguments.order());
        output.json(saved);
    }
    return Done;
}

}  // namespace

Command worksheetCommand() {
    return {
        "worksheet",
        "[--count N] [--seed S] [--kinds LIST] [--level 1|2|3] [--variants V] [--key] -o FILE",
        CommandTr::tr("Make exercises for a class: FILE.pdf to print, FILE.xml for Moodle, or FILE.csv of "
                      "answers."),
        commonOptionsAnd({"count", "seed", "kinds", "level", "variants", "key", "key-only", "title", "paper",
                          "no-codes", "two-sided", "even", "short-key", "group", "layout", "zero-rows",
                          "low-first", "separator", "output"}),
        runWorksheet,
        0,
        Command::Needs::Painting};
}

}  // namespace crclab
