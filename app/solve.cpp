#include "app/command_tr.h"
#include "app/commands.h"
#include "app/export_scene.h"
#include "app/inputs.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/model/text/data_advice.h"
#include "ui/model/text/names.h"
#include "ui/render/report/report_formats.h"
#include "ui/shell/solution/solution.h"

namespace crclab {
namespace {

/// The scene with --received as its typed word: a frame in hex if there is a model, unless it looks like
/// bits.
Scene withReceivedWord(const Arguments& arguments, Scene scene) {
    const TypedBits asHex{typedFrom(arguments, "received"), InputFormat::Hex};
    const bool isFrame = SceneValues(scene).model() && readTyped(asHex, scene.order) && !mayBeBits(asHex);
    scene.word = isFrame ? asHex : TypedBits{asHex.text};
    if (const auto failure = SceneValues(scene).word().failure) {
        throwOptionError("received", *failure);
    }
    return scene;
}

/// A received word as long as the codeword is that codeword with an error, whose reason can be given.
Scene receptionOf(const Arguments& arguments, const SolutionRequest& request) {
    Scene typed = withReceivedWord(arguments, request.scene);
    const Bits word = SceneValues(typed).word().value.bits;
    const Bits codeword = SceneValues(request.scene, request.view).sending()->codeword();
    Bits sent = codeword;
    if (arguments.has("parity")) {
        sent.append(codeword.weight() % 2 == 1);
        if (word.size() != sent.size()) {
            throw UsageError{"--received: " +
                             CommandTr::tr("With the parity bit, the word must have %n bit(s).", nullptr,
                                           pluralCount(sent.size()))};
        }
        typed.word = {digitsText(codeword, typed.order)};
    }
    return word.size() == sent.size() && word != sent ? request.withError(word ^ sent) : typed;
}

std::set<Section> sectionsFrom(const Arguments& arguments, const SolutionRequest& request) {
    std::set<Section> sections;
    if (!arguments.has("sections")) {
        sections = request.sections;
        sections.erase(Section::Equations);
        const bool asked = arguments.has("parity") || arguments.has("up-to");
        if (!asked && (request.receptions.empty() || !request.correctsOneError())) {
            sections.erase(Section::Correction);
        }
        return sections;
    }
    for (const QString& word : arguments.value("sections").split(u',')) {
        const std::optional<Section> section = sectionWords.find(word.trimmed());
        if (!section) {
            throw UsageError{CommandTr::tr("The option %1 takes one of %2, not “%3”.")
                                 .arg("--sections", sectionWords.all().join(", "), word)};
        }
        if (const auto reason = request.whyNot(*section)) {
            throw UsageError{"--sections " + word.trimmed() + ": " + *reason};
        }
        sections.insert(*section);
    }
    return sections;
}

SolutionRequest requestFrom(const Arguments& arguments) {
    Scene scene;
    scene.message.text = u'0';
    scene.order = arguments.order();
    scene.generator = typedGeneratorFrom(arguments, scene.order);
    const Code code = codeFrom(arguments, scene.order);
    scene.coding = codingFrom(arguments, code, scene.order);
    const bool sends = hasInput(arguments) || !arguments.has("received");
    if (sends) {
        scene.message = inputFrom(arguments, scene.order).typed;
    } else {
        arguments.checkNeeds({"parity"}, "INPUT", false);
        scene = withReceivedWord(arguments, scene);
    }
    Lesson lesson(scene);
    lesson.setView(viewFrom(arguments));
    setParity(lesson, arguments.has("parity"));
    enterCorrectedFlips(arguments, lesson);
    const auto shown = SolutionRequest::of(lesson, correctPage);
    if (!shown) {
        throw UsageError{shown.failure()};
    }
    SolutionRequest request = *shown;
    if (const auto reason = request.whyNot(Section::Correction);
        reason && (arguments.has("parity") || arguments.has("up-to"))) {
        throw UsageError{(arguments.has("parity") ? "--parity: " : "--up-to: ") + *reason};
    }
    for (const QString& value : arguments.values("error")) {
        if (const Bits error = errorFrom(typedFrom(value), Bits(request.wordBits()), scene.order);
            !error.isZero()) {
            request.receptions.push_back(request.withError(error));
        }
    }
    if (sends && arguments.has("received")) {
        request.receptions.push_back(receptionOf(arguments, request));
    }
    if (request.receptions.size() > maxSolvedErrors) {
        throw UsageError{
            CommandTr::tr("A solution checks at most %n error(s).", nullptr, pluralCount(maxSolvedErrors))};
    }
    request.sections = sectionsFrom(arguments, request);
    request.title = arguments.value("title");
    request.author = arguments.value("author");
    if (std::max(request.title.size(), request.author.size()) > Report::maxTitleLength) {
        throw UsageError{
            CommandTr::tr("A title has at most %n character(s).", nullptr, Report::maxTitleLength)};
    }
    request.paper = arguments.choice("paper", paperWords).value_or(PaperSize::A4);
    return request;
}

ExitStatus runSolve(const Arguments& arguments, Output& output) {
    const QString path = arguments.required("output");
    const std::optional<ReportFormat> format = reportExtensions.find(outputSuffix(arguments));
    if (!format) {
        //: %1 is a list of file extensions
        throw UsageError{CommandTr::tr("The file’s extension picks the format; it must be one of: %1.")
                             .arg(reportExtensions.all().join(", "))};
    }
    const QByteArray contents = writeReport(solve(requestFrom(arguments)), *format);
    const QJsonObject saved = saveFile(path, contents);
    if (arguments.has("json")) {
        output.json(saved);
    }
    return Done;
}

}  // namespace

Command solveCommand() {
    return {"solve",
            "INPUT CODE [--error E]... [--received S] [--sections LIST] [--title T] [--author S] [--paper "
            "a4|letter] -o FILE",
            CommandTr::tr("Write a worked solution as PDF, ODT, HTML or LaTeX."),
            inputOptionsAnd({"error", "received", "sections", "title", "author", "paper", "output", "layout",
                             "zero-rows", "powers", "form", "low-first", "product", "preset", "mirror",
                             "parity", "up-to"}),
            runSolve,
            0,
            Command::Needs::Painting,
            {"error"}};
}

}  // namespace crclab
