#include <QFileInfo>
#include <QPainter>
#include <QRegularExpression>
#include <QThread>

#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "ui/charts/chart_subjects.h"
#include "ui/correction/transmission.h"
#include "ui/export/writers.h"
#include "ui/files/safe_write.h"
#include "ui/language/tr.h"
#include "ui/lesson/lesson_file.h"
#include "ui/pages/examples.h"
#include "ui/practice/chosen_exercise.h"
#include "ui/practice/exercise_wording.h"
#include "ui/text/failure_text.h"
#include "ui/widgets/style.h"
#include "ui/window/main_window.h"

namespace crclab {
namespace {

/// Each view, and the page that it belongs to.
QString pageOf(const QString& view, const QString& otherwise) {
    if (QStringList{"constants", "parallel", "decoder", "transmission", "correct"}.contains(view)) {
        return "correct";
    }
    if (view == "practise") {
        return view;
    }
    if (view == "chart" || view == "analyse") {
        return "analyse";
    }
    if (view == "send" || view == "stages" || view == "receive" || view == "word") {
        return view == "send" || view == "stages" ? "send" : "receive";
    }
    return otherwise == "receive" ? "receive" : "send";
}

std::optional<QSize> sizeFrom(const Arguments& arguments) {
    if (!arguments.has("size")) {
        return std::nullopt;
    }
    static const QRegularExpression pattern(QStringLiteral("^([0-9]+)[xX×]([0-9]+)$"));
    const QRegularExpressionMatch match = pattern.match(arguments.value("size"));
    const QSizeF size(match.captured(1).toDouble(), match.captured(2).toDouble());
    if (size.width() < smallestPictureSide || size.height() < smallestPictureSide ||
        !isPictureSizeAllowed(size)) {
        throw Refusal{
            Tr::tr("The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and "
                   "at most %3 megapixels.")
                .arg(smallestPictureSide)
                .arg(maxPictureSide)
                .arg(maxPictureMegapixels)};
    }
    return size.toSize();
}

/// Whether the picture is of the scene's typed word, and not of its message.
bool showsTypedWord(const SavedScene& saved, const QString& view) {
    const bool decoding =
        view == "decoder" || (view == "correct" && saved.applyTo({}).correctPart == CorrectPart::Decoder);
    return saved.scene.word && (saved.page == "receive" || decoding);
}

/// A lesson keeps inputs that cannot be read, but they cannot be pictured.
void checkReadable(const Lesson& lesson, bool typedWord) {
    if (const auto& failure = (typedWord ? lesson.word() : lesson.message()).failure) {
        throw Refusal{Tr::tr("Message: %1").arg(describe(*failure, Medium::Terminal))};
    }
    if (const auto& failure = lesson.generator().failure) {
        throw Refusal{Tr::tr("Generator: %1").arg(describe(*failure, Medium::Terminal))};
    }
}

void adjustAnalysis(const Arguments& arguments, AnalysisSetup& setup) {
    if (arguments.has("length")) {
        setup.length = arguments.number("length", 1, maxMessageBits);
    }
    setup.chart = arguments.choice("chart", chartWords).value_or(setup.chart);
    setup.compared = arguments.has("compare") ? arguments.value("compare").split(u';') : setup.compared;
    if (setup.compared.size() > AnalysisSetup::mostCompared) {
        throw Refusal{
            Tr::tr("%1 must be a list of at most %2.").arg("--compare").arg(AnalysisSetup::mostCompared)};
    }
    for (const QString& text : std::as_const(setup.compared)) {
        if (const auto generator = readCode(text); !generator) {
            refuse("compare", generator.failure());
        }
    }
}

void adjustPractice(const Arguments& arguments, PracticeSetup& setup) {
    const std::optional<ExerciseCode> code = exerciseCodeFrom(arguments);
    if (code && (hasInput(arguments) || hasCode(arguments) || arguments.has("kind"))) {
        throw Refusal{Tr::tr("Give either --exercise with a code, or your own numbers with --generator.")};
    }
    setup.own = !code && (setup.own || hasInput(arguments) || hasCode(arguments));
    setup.code = code.value_or(setup.code);
    setup.code.kind = arguments.choice("kind", exerciseWords()).value_or(setup.code.kind);
}

/// The Analyse page can be pictured as the window shows it; in any other format it is its chart.
std::vector<Subject> exportSubjects(const Lesson& lesson, const SavedScene& saved, const QString& view,
                                    bool asWindow) {
    if (saved.page != "analyse") {
        return subjectsOf(lesson, saved.page, saved.name);
    }
    const bool page = view == "analyse" && asWindow;
    std::vector<Subject> charts =
        chartSubjects(page ? AnalysisAnswer() : answerTo(AnalysisQuestion::of(lesson)),
                      saved.scene.analysis.chart, saved.name);
    charts.front().key = view;
    charts.front().isPage = page;
    return charts;
}

void adjustInputs(const Arguments& arguments, SavedScene& saved, const QString& view, bool fromFile) {
    Scene& scene = saved.scene;
    if (hasInput(arguments) && view == "transmission") {
        const TypedBits typed = inputFrom(arguments).typed;
        if (typed.format != InputFormat::Text ||
            (typed.encoding != TextEncoding::Utf8 && typed.encoding != TextEncoding::Gb2312)) {
            throw Refusal{Tr::tr("The transmission takes --text, in UTF-8 or GB2312.")};
        }
        scene.transmission.text = typed.text;
        scene.transmission.encoding = typed.encoding;
    } else if (hasInput(arguments)) {
        scene.message = inputFrom(arguments).typed;
        scene.word.reset();
    } else if (!fromFile && hasCode(arguments)) {
        // A circuit can be pictured without a message.
        const bool bare =
            saved.page == "analyse" || (view == "practise" && takesOnlyGenerator(scene.practice.code.kind)) ||
            view == "circuit" || view == "transmission" || view == "parallel" || view == "constants";
        scene.message =
            bare ? TypedBits{QString(view == "circuit" ? 1 : 16, u'0')} : inputFrom(arguments).typed;
        saved.step = view == "circuit" ? std::optional<std::size_t>(0) : std::nullopt;
    }
    if (hasCode(arguments) || (hasInput(arguments) && !fromFile)) {
        scene.generator = typedGeneratorFrom(arguments);
    }
}

/// Applies the options to the scene, and returns the key of the subject that is asked for.
QString adjustScene(const Arguments& arguments, SavedScene& saved, bool fromFile) {
    Scene& scene = saved.scene;
    const bool damaged = arguments.has("error");
    const QString suffix = QFileInfo(arguments.value("output")).suffix().toLower();
    const QMap<QString, QString> usualViews{{"csv", "table"}, {"txt", "division"}, {"tex", "division"},
                                            {"v", "circuit"}, {"vhd", "circuit"},  {"circ", "circuit"}};
    const bool practising = arguments.has("exercise") || arguments.has("kind");
    QString view =
        arguments.choice("view", exportViews())
            .value_or(practising ? "practise" : usualViews.value(suffix, fromFile ? saved.page : "division"));
    saved.page = pageOf(view, damaged ? "receive" : saved.page);

    if (view == "practise") {
        adjustPractice(arguments, scene.practice);
    } else if (practising) {
        throw Refusal{Tr::tr("The option %1 needs %2.")
                          .arg(arguments.has("kind") ? "--kind" : "--exercise", "--view practise")};
    }
    adjustInputs(arguments, saved, view, fromFile);
    scene.parity = scene.parity || arguments.has("parity");

    adjustAnalysis(arguments, scene.analysis);
    const Lesson lesson(scene);
    view = damaged && view == "parallel" ? "decoder" : view;
    const bool typedWord = showsTypedWord(saved, view);
    checkReadable(lesson, typedWord);
    if (damaged) {
        const bool coded = saved.page == "correct" && !typedWord;
        const std::size_t length = coded ? lesson.sending()->division().dividend().size()
                                         : lesson.arrival()->reception.received.size();
        const Bits error = errorFrom(arguments, Bits(length + (coded && scene.parity ? 1 : 0)));
        if (coded) {
            scene.setWordError(error);
        } else {
            scene.flips = error;
        }
    }
    if (view != "correct") {
        saved.part = correctPartWords.find(view == "parallel" ? "encoder" : view)
                         .value_or(saved.part.value_or(CorrectPart::Decoder));
    }
    return view;
}

ExportFormat formatFrom(const Arguments& arguments, const Subject& subject) {
    const QString suffix = QFileInfo(arguments.value("output")).suffix().toLower();
    QStringList known;
    for (const ExportFormat format : formatsFor(subject)) {
        const bool wanted = arguments.has("slides") == (format == ExportFormat::Slides);
        if (wanted && extensionOf(format) == suffix) {
            return format;
        }
        if (wanted) {
            known.append(extensionOf(format));
        }
    }
    known.append(arguments.has("slides") ? QStringList() : QStringList{"crclab"});
    throw Refusal{Tr::tr("The file’s extension picks the format; for the view %1 it must be one of: %2.")
                      .arg(subject.key, known.join(", "))};
}

/// The real window, laid out for a screen between 1366x768 and 1920x1080 and scaled from there.
QImage renderWindow(Lesson& lesson, const ExportRequest& request) {
    const QSize size = request.size.value_or(QSize(1366, 768));
    const double ratio = std::min(size.width() / 1366.0, size.height() / 768.0);
    const double scale = ratio / std::clamp(ratio, 0.9, 1920 / 1366.0);
    applyTheme(*request.theme);
    Settings settings;
    MainWindow window(lesson, settings);
    window.resize((QSizeF(size) / scale).toSize().boundedTo({8192, 8192}));
    window.showPage(request.subject.key);
    window.scenes().rename(request.subject.sceneName);
    window.show();
    window.currentPage()->playback().seek(static_cast<double>(request.step));
    do {
        QThread::msleep(1);
        QCoreApplication::processEvents();
    } while (window.currentPage()->isBusy());
    QCoreApplication::processEvents();

    QImage image(size, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(window.palette().window().color());
    window.render(&image);
    return image;
}

Written contentsFor(const Arguments& arguments) {
    const bool fromFile = arguments.positional().size() > 1;
    std::vector<SavedScene> scenes = fromFile ? lessonFrom(arguments.positional()[1])
                                              : std::vector{SavedScene{.scene = examples().front().scene}};
    SavedScene& saved = scenes[arguments.number("scene", 1, scenes.size()).value_or(1) - 1];
    const QString view = adjustScene(arguments, saved, fromFile);

    Lesson lesson(saved.scene, viewFrom(arguments, saved.applyTo({})));
    const bool asWindow = arguments.value("output").endsWith(".png", Qt::CaseInsensitive) &&
                          !arguments.has("transparent") && !arguments.has("whole");
    const std::vector<Subject> subjects = exportSubjects(lesson, saved, view, asWindow);
    const auto subject = std::ranges::find(subjects, view, &Subject::key);
    if (subject == subjects.end() && view == "practise") {
        throw Refusal{chosenExercise(lesson).failure()};
    }
    if (subject == subjects.end() && view == "stages") {
        throw Refusal{Tr::tr("The option %1 needs %2.").arg("--view stages", "--model")};
    }
    if (subject == subjects.end()) {
        const auto sent =
            Transmission::run(saved.scene.transmission, lesson.generator().value.generator, false);
        refuse("view", saved.part == CorrectPart::Transmission
                           ? sent.failure()
                           : *checkDataBits(lesson.message().value.bits.size()));
    }
    if (arguments.value("clock") == "end") {
        saved.step.reset();
    } else if (arguments.has("clock")) {
        saved.step = *arguments.number("clock", 0, subject->timeline.clocks) + subject->timeline.lead;
    }
    if (QFileInfo(arguments.value("output")).suffix().toLower() == "crclab") {
        saved.takeFrom(lesson.view());
        return lessonText(scenes);
    }

    const ExportRequest request{*subject,
                                formatFrom(arguments, *subject),
                                std::min(saved.step.value_or(subject->timeline.last), subject->timeline.last),
                                sizeFrom(arguments),
                                &Theme::of(arguments.choice("theme", themeWords).value_or(ThemeKind::Light)),
                                arguments.has("transparent"),
                                arguments.has("testbench")};
    if (subject->isPage && asWindow) {
        return pngOf(renderWindow(lesson, request));
    }
    return makeExport(request);
}

ExitStatus runExport(const Arguments& arguments) {
    const QString path = arguments.required("output");
    const Written contents = contentsFor(arguments);
    if (const auto error = contents ? writeFile(path, *contents) : contents.failure()) {
        throw Refusal{error->message};
    }
    if (arguments.has("json")) {
        Output output;
        output.json({{"file", path}, {"bytes", contents->size()}});
        output.finish();
    }
    return Done;
}

}  // namespace

QStringList exportViews() {
    return {"division",     "circuit", "table", "word",    "stages",  "constants", "parallel", "decoder",
            "transmission", "chart",   "send",  "receive", "correct", "analyse",   "practise"};
}

Command exportCommand() {
    return {"export",
            "[LESSON] [INPUT] [CODE] [--view VIEW] [--clock T] [--error E] [--size WxH] -o FILE",
            [] { return Tr::tr("Save a figure or a page; the file’s extension picks the format."); },
            inputOptionsAnd({"scene",       "view",  "clock",  "layout",    "zero-rows", "powers", "form",
                             "parity",      "error", "length", "chart",     "compare",   "theme",  "size",
                             "transparent", "whole", "slides", "testbench", "exercise",  "kind",   "output"}),
            Command::Needs::Painting,
            runExport,
            1};
}

}  // namespace crclab
