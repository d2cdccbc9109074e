#include "app/export_scene.h"

#include <algorithm>

#include "app/command_tr.h"
#include "app/inputs.h"
#include "core/cyclic/divisors.h"
#include "ui/features/analyse/model/analysis_job.h"
#include "ui/features/analyse/page/analyse_page.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/features/correct/page/correct_page.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/text/names.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/pages/slides.h"

namespace crclab {

namespace {

/// The view to export without --view. An extension that is not a picture's picks the view that has it.
QString defaultViewKey(const Arguments& arguments, const Lesson& lesson, bool fromFile) {
    if (arguments.has("exercise") || arguments.has("kind")) {
        return pageTypeOf(PracticePage::id).views.front().id.key();
    }
    if (arguments.has("word-bits")) {
        return idOf(CorrectPart::Generators).key();
    }
    for (const View& view : pageTypeOf(sendPage).views) {
        for (const ExportFormat format : view.formats) {
            if (!isPicture(format) && extensionOf(format) == outputSuffix(arguments)) {
                return view.id.key();
            }
        }
    }
    if (!fromFile && outputSuffix(arguments) != extensionOf(ExportFormat::Html)) {
        return divisionViewId.key();
    }
    return viewOfPanels(pageTypeOf(arguments.has("error") && !fromFile ? receivePage : lesson.page()),
                        lesson.view().maximized)
        .id.key();
}

/// Selects the view's page. If several have the view, prefers the scene's page, or Receive with --error.
const View& selectView(const Arguments& arguments, Lesson& lesson, bool fromFile) {
    const bool damaged = arguments.has("error");
    QString key = arguments.choice("view", viewKeys()).value_or(defaultViewKey(arguments, lesson, fromFile));
    if (damaged && key == CorrectPage::encoderViewId.key()) {
        key = CorrectPage::decoderViewId.key();
    }
    const auto hasView = [&key](const PageType& type) { return type.findView(key) != nullptr; };
    const PageType& preferred = pageTypeOf(damaged ? receivePage : lesson.page());
    const PageType& page = hasView(preferred) ? preferred : *std::ranges::find_if(pageTypes(), hasView);
    const View& view = *page.findView(key);
    lesson.setPage(page.id);
    if (view.part) {
        lesson.setView(&ViewOptions::part, *view.part);
    }
    return view;
}

void enterExercise(const Arguments& arguments, Lesson& lesson) {
    arguments.checkNeeds({"kind", "exercise"}, "--view practise", lesson.page() == PracticePage::id);
    if (lesson.page() != PracticePage::id) {
        return;
    }
    PracticeSetup setup = lesson.scene().setup<PracticeSetup>();

    const std::optional<ExerciseCode> code = exerciseCodeFrom(arguments);
    if (code && (hasInput(arguments) || hasCode(arguments) || arguments.has("kind"))) {
        throw UsageError{
            CommandTr::tr("Give either --exercise with a code, or your own numbers with --generator.")};
    }
    setup.own = !code && (setup.own || hasInput(arguments) || hasCode(arguments));
    setup.code = code.value_or(setup.code);
    setup.code.kind = arguments.choice("kind", exerciseWords()).value_or(setup.code.kind);
    chooseExercise(lesson, setup);
}

void enterTransmission(const TypedBits& typed, Lesson& lesson) {
    if (typed.format != InputFormat::Text ||
        (typed.encoding != TextEncoding::Utf8 && typed.encoding != TextEncoding::Gb2312)) {
        throw UsageError{CommandTr::tr("The transmission takes --text, in UTF-8 or GB2312.")};
    }
    editTransmission(lesson, &TransmissionSetup::text, typed.text, typingSentText);
    editTransmission(lesson, &TransmissionSetup::encoding, typed.encoding, changingEncoding);
}

void enterData(const Arguments& arguments, Lesson& lesson, const View& view, bool fromFile) {
    const bool exerciseNeedsData = lesson.page() == PracticePage::id &&
                                   !takesOnlyGenerator(lesson.scene().setup<PracticeSetup>().code.kind);
    if (hasInput(arguments) && view.part == idOf(CorrectPart::Transmission)) {
        enterTransmission(inputFrom(arguments, lesson.order()).typed, lesson);
    } else if (hasInput(arguments)) {
        enterMessage(lesson, inputFrom(arguments, lesson.order()).typed);
    } else if (!fromFile && hasCode(arguments)) {
        const bool usesDefault = view.defaultMessage && !exerciseNeedsData;
        enterMessage(
            lesson, usesDefault ? TypedBits{QString(static_cast<qsizetype>(view.defaultMessage->zeros), u'0')}
                                : inputFrom(arguments, lesson.order()).typed);
        if (usesDefault && view.defaultMessage->atStart) {
            lesson.noteStep(0);
        }
    }
    if (hasCode(arguments) || (hasInput(arguments) && !fromFile)) {
        setGenerator(lesson, typedGeneratorFrom(arguments, lesson.order()));
    }
}

void enterCyclicCode(const Arguments& arguments, Lesson& lesson, const View& view) {
    if (const auto wordBits = arguments.number("word-bits", minCycleBits, maxCycleBits)) {
        arguments.checkNeeds({"word-bits"}, "--view generators", view.part == idOf(CorrectPart::Generators));
        setCycleLength(lesson, *wordBits);
    }
    if (arguments.has("length") && view.part && isOfCyclicCode(correctPartOf(*view.part))) {
        if (hasInput(arguments)) {
            throw onlyOneError("--length", "INPUT");
        }
        setMessage(lesson,
                   {digitsText(Bits::fromDigits("1").lowest(*arguments.number("length", 1, maxParallelBits)),
                               lesson.order())});
    }
}

AxisRange axisRangeFrom(const Arguments& arguments, const QString& option, ChartKind kind,
                        Qt::Orientation axis) {
    const QStringList ends = arguments.value(option).split(u':');
    bool hasLow = false;
    bool hasHigh = false;
    const AxisRange range{ends.first().toDouble(&hasLow), ends.last().toDouble(&hasHigh)};
    if (ends.size() != 2 || !hasLow || !hasHigh) {
        throw UsageError{CommandTr::tr("The option %1 takes two numbers, such as 100:1e5, not “%2”.")
                             .arg("--" + option, arguments.value(option))};
    }
    if (const auto error = axisRangeError(range, kind, axis, "--" + option)) {
        throw UsageError{*error};
    }
    return range;
}

QList<int> hiddenFrom(const Arguments& arguments, const AnalysisRequest& request) {
    const int entries = static_cast<int>(request.generators.size());
    AnalysisSetup setup;
    for (const QString& text : arguments.value("hide").replace(u',', u';').split(u';')) {
        const int index = text.toInt() - 1;
        if (index < 0 || index >= entries || setup.hidden.contains(index)) {
            throw UsageError{//: %1 is an option's name, %2 a number
                             CommandTr::tr("%1 takes a list of different numbers from 1 to %2.")
                                 .arg("--hide")
                                 .arg(entries)};
        }
        setup = setup.withToggled(index);
    }
    return setup.hidden;
}

/// Applies the options that describe a chart.
void enterAnalysis(const Arguments& arguments, Lesson& lesson) {
    auto setup = lesson.scene().setup<AnalysisSetup>();
    if (const auto length = lengthFrom(arguments)) {
        setup.length = length;
    }
    setup.chart = arguments.choice("chart", chartWords).value_or(setup.chart);
    if (arguments.has("compare")) {
        setup = setup.withCompared(comparedFrom(arguments, lesson.scene().order));
    }
    arguments.checkNeeds({"x-range", "y-range", "hide"}, "--view chart", lesson.page() == AnalysePage::id);
    ChartZoom zoom = setup.zoom();
    if (arguments.has("x-range")) {
        zoom.x = axisRangeFrom(arguments, "x-range", setup.chart, Qt::Horizontal);
    }
    if (arguments.has("y-range")) {
        zoom.y = axisRangeFrom(arguments, "y-range", setup.chart, Qt::Vertical);
    }
    lesson.editSetup(setup.withZoom(zoom), choosingChart);
    if (arguments.has("hide")) {
        lesson.edit(&AnalysisSetup::hidden, hiddenFrom(arguments, AnalysisRequest::of(lesson)), hidingSeries);
    }
}

void enterCode(const Arguments& arguments, Lesson& lesson) {
    arguments.checkNeeds({"part", "format"}, "--view code", lesson.page() == codePage);
    if (const auto part = arguments.choice("part", codePartWords)) {
        setCodePart(lesson, *part);
    }
    if (const auto language = arguments.choice("format", codeLanguageWords)) {
        setCodeLanguage(lesson, *language);
    }
}

}  // namespace

std::optional<std::size_t> stepFrom(const Arguments& arguments, const char* option,
                                    const Timeline& timeline) {
    if (arguments.value(option) == "end") {
        return std::nullopt;
    }
    const std::size_t steps = timeline.isProgram() ? timeline.linesPerIteration : 1;
    return *arguments.number(option, 0, timeline.clocks / steps) * steps + timeline.lead;
}

void enterCorrectedFlips(const Arguments& arguments, Lesson& lesson) {
    if (arguments.has("up-to")) {
        setCorrectedFlips(
            lesson,
            correctedFlipsFrom(arguments, codedWordOf(lesson, CorrectPart::Decoder).corrector->code()));
    }
}

void enterError(const Arguments& arguments, Lesson& lesson) {
    const Scene& scene = lesson.scene();
    if (lesson.page() == CorrectPage::id && !decodesGivenWord(scene, correctPartOf(lesson.view().part))) {
        const std::size_t length =
            lesson.sending()->codeword().size() + (scene.setup<CorrectSetup>().parity ? 1 : 0);
        lesson.edit(withWordError(scene, errorFrom(arguments, Bits(length), lesson.order())), flipping);
    } else {
        setFlips(lesson, errorFrom(arguments, lesson.receiverState()->reception.received, lesson.order()));
    }
}

const View& prepareScene(const Arguments& arguments, Lesson& lesson, bool fromFile) {
    const View& view = selectView(arguments, lesson, fromFile);
    enterOrder(arguments, lesson);
    enterExercise(arguments, lesson);
    // A saved scene keeps its errors, whichever of its inputs the options replace.
    const Scene saved = lesson.scene();
    enterData(arguments, lesson, view, fromFile);
    if (!saved.word && !lesson.scene().hasErrors()) {
        Scene restored = lesson.scene();
        restored.flips = saved.flips;
        restored.insertedZeros = saved.insertedZeros;
        restored.parityFlipped = saved.parityFlipped;
        lesson.edit(std::move(restored), flipping);
    }
    enterCoding(arguments, lesson);
    enterCyclicCode(arguments, lesson, view);
    if (arguments.has("parity")) {
        setParity(lesson, true);
    }
    enterCorrectedFlips(arguments, lesson);
    enterAnalysis(arguments, lesson);
    enterCode(arguments, lesson);
    if (arguments.has("error")) {
        // --error is checked against the word, so report a problem with the word first.
        if (const SourceResult source = exportSourceOf(view, lesson, {}); !source) {
            throw UsageError{source.failure()};
        }
        enterError(arguments, lesson);
    }
    return view;
}

}  // namespace crclab
