#include <QFileInfo>
#include <QPainter>
#include <QRegularExpression>
#include <QThread>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/export_scene.h"
#include "app/inputs.h"
#include "app/output.h"
#include "app/terminal.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/render/export/writers.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

std::optional<QSize> sizeFrom(const Arguments& arguments) {
    if (!arguments.has("size")) {
        return std::nullopt;
    }
    static const QRegularExpression pattern(QStringLiteral("^([0-9]+)[xX×]([0-9]+)$"));
    const QRegularExpressionMatch match = pattern.match(arguments.value("size"));
    const QSizeF size(match.captured(1).toDouble(), match.captured(2).toDouble());
    if (size.width() < minPictureSide || size.height() < minPictureSide || !isPictureSizeAllowed(size)) {
        throw UsageError{
            CommandTr::tr(
                "The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and "
                "at most %3 megapixels.")
                .arg(minPictureSide)
                .arg(maxPictureSide)
                .arg(maxPictureMegapixels)};
    }
    return size.toSize();
}

ExportFormat formatFrom(const Arguments& arguments, const ExportSource& source) {
    const QString suffix = outputSuffix(arguments);
    QStringList known;
    for (const ExportFormat format : source.formats) {
        const bool wanted =
            !source.scenes.empty() || arguments.has("slides") == (format == ExportFormat::Slides);
        if (wanted && extensionOf(format) == suffix) {
            return format;
        }
        if (wanted) {
            known.append(extensionOf(format));
        }
    }
    known.append(arguments.has("slides") || !source.scenes.empty() ? QStringList() : QStringList{"crclab"});
    //: %1 is a view's keyword, %2 a list of file extensions
    throw UsageError{
        CommandTr::tr("The file’s extension picks the format; for the view %1 it must be one of: %2.")
            .arg(source.key, known.join(", "))};
}

/// The real window, laid out for a screen between 1366x768 and 1920x1080 and scaled from there.
QImage renderWindow(Lesson& lesson, const ExportRequest& request) {
    const QSize size = request.size.value_or(QSize(1366, 768));
    const double ratio = std::min(size.width() / 1366.0, size.height() / 768.0);
    const double scale = ratio / std::clamp(ratio, 0.9, 1920 / 1366.0);
    applyTheme(*request.theme);
    lesson.setView(&ViewOptions::frameInBytes, false);  // the view "frame" has the bytes
    Settings settings;
    MainWindow window(lesson, settings);
    window.resize((QSizeF(size) / scale).toSize().boundedTo({8192, 8192}));

    window.scenes().rename(request.source.sceneName);
    window.setAttribute(Qt::WA_DontShowOnScreen);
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

void enterRange(const Arguments& arguments, Lesson& lesson, const Timeline& timeline) {
    if (arguments.has("from")) {
        startSceneAt(lesson, stepFrom(arguments, "from", timeline).value_or(timeline.last));
    }
    if (!arguments.has("to")) {
        return;
    }
    const std::size_t to = stepFrom(arguments, "to", timeline).value_or(timeline.last);
    if (arguments.has("from") && *lesson.scene().slide.range.from > to) {
        //: %1 and %2 are the options --from and --to
        throw UsageError{CommandTr::tr("%1 must not come after %2.").arg("--from", "--to")};
    }
    endSceneAt(lesson, to);
}

StepSize stepSizeFrom(const Arguments& arguments, StepSize otherwise) {
    return arguments.choice("step", stepWords).value_or(otherwise);
}

ExportRequest requestFor(const Arguments& arguments, const ExportSource& source,
                         std::optional<std::size_t> step) {
    ExportRequest request{source,
                          formatFrom(arguments, source),
                          std::min(step.value_or(source.timeline.last), source.timeline.last),
                          sizeFrom(arguments),
                          &Theme::of(arguments.choice("theme", themeWords).value_or(ThemeKind::Light)),
                          arguments.has("transparent"),
                          arguments.has("testbench"),
                          arguments.has("whole")};
    request.separator = separatorFrom(arguments);
    request.paper = arguments.choice("paper", paperWords).value_or(PaperSize::A4);
    return request;
}

ExportResult wholeLesson(const Arguments& arguments) {
    arguments.checkNeeds({"all-scenes"}, "LESSON", arguments.positional().size() > 1);
    for (const QString& option : inputOptionsAnd(
             {"scene",  "view",      "clock",    "from",    "to",   "parity", "error",     "length",
              "chart",  "compare",   "exercise", "kind",    "part", "format", "low-first", "product",
              "preset", "word-bits", "x-range",  "y-range", "hide", "up-to"})) {
        if (arguments.has(option) && !commonOptionsAnd({}).contains(option)) {
            throw onlyOneError("--all-scenes", "--" + option);
        }
    }
    const QString path = arguments.positional()[1];
    std::vector<SavedScene> scenes = lessonFrom(path);
    for (SavedScene& scene : scenes) {
        scene.viewState.view = SceneView::of(viewFrom(arguments, scene.viewState.view.applyTo({})));
        scene.viewState.view.stepSize = stepSizeFrom(arguments, scene.viewState.view.stepSize);
    }
    const ExportSource source = lessonSource(scenes, {}, QFileInfo(path).completeBaseName());
    if (!source.error.isEmpty()) {
        throw UsageError{source.error};
    }
    for (const ExportSource& scene : source.scenes) {
        if (!scene.notice.isEmpty()) {
            writeError(CommandTr::tr("%1: %2").arg(scene.sceneName, scene.notice));
        }
    }
    return makeExport(requestFor(arguments, arguments.has("last-steps") ? withLastStepsOnly(source) : source,
                                 std::nullopt));
}

ExportResult contentsFor(const Arguments& arguments) {
    const bool fromFile = arguments.positional().size() > 1;
    std::vector<SavedScene> scenes = fromFile ? lessonFrom(arguments.positional()[1])
                                              : std::vector{SavedScene{.scene = examples().front().scene}};
    SavedScene& saved = scenes[arguments.number("scene", 1, scenes.size()).value_or(1) - 1];
    Lesson lesson(saved.scene);
    lesson.setViewState(saved.viewState);
    lesson.setView(viewFrom(arguments, lesson.view()));
    const View& view = prepareScene(arguments, lesson, fromFile);
    lesson.setView(&ViewOptions::stepSize, stepSizeFrom(arguments, lesson.view().stepSize));
    SourceResult source = exportSourceOf(view, lesson, saved.name);
    if (!source) {
        throw UsageError{source.failure()};
    }
    if (arguments.has("from") || arguments.has("to")) {
        enterRange(arguments, lesson, source->timeline);
        source = exportSourceOf(view, lesson, saved.name);
    }
    saved.scene = lesson.scene();
    saved.viewState = lesson.scenes().front().viewState;
    if (arguments.has("clock")) {
        saved.viewState.step = stepFrom(arguments, "clock", source->timeline);
    }
    if (outputSuffix(arguments) == "crclab") {
        return lessonFormat().text(scenes);
    }

    const ExportRequest request = requestFor(arguments, *source, saved.viewState.step);
    if (!source->notice.isEmpty()) {
        writeError(source->notice);
    }
    const bool isWholePage = &view == &pageTypeOf(lesson.page()).views.front();
    if (isWholePage && request.format == ExportFormat::Png && !request.transparent &&
        !arguments.has("whole")) {
        return pngOf(renderWindow(lesson, request));
    }
    if (const auto note = cropNote(request); note && !checkExport(request)) {
        writeError(*note);
    }
    return makeExport(request);
}

ExitStatus runExport(const Arguments& arguments, Output& output) {
    const QString path = arguments.required("output");
    arguments.checkNeeds({"last-steps"}, "--all-scenes", arguments.has("all-scenes"));
    const QByteArray contents =
        orThrow(arguments.has("all-scenes") ? wholeLesson(arguments) : contentsFor(arguments));
    const QJsonObject saved = saveFile(path, contents);
    if (arguments.has("json")) {
        output.json(saved);
    }
    return Done;
}

}  // namespace

Command exportCommand() {
    return {"export",
            "[LESSON] [INPUT] [CODE] [--view VIEW] [--clock T] [--error E] [--size WxH] -o FILE",
            CommandTr::tr("Save a figure or a page; the file’s extension picks the format."),
            inputOptionsAnd({"scene",     "view",   "clock",       "layout",  "zero-rows", "powers",
                             "form",      "parity", "error",       "length",  "chart",     "compare",
                             "theme",     "size",   "transparent", "whole",   "slides",    "testbench",
                             "exercise",  "kind",   "all-scenes",  "part",    "format",    "last-steps",
                             "step",      "from",   "to",          "output",  "low-first", "product",
                             "preset",    "mirror", "word-bits",   "x-range", "y-range",   "hide",
                             "separator", "paper",  "up-to"}),
            runExport,
            1,
            Command::Needs::Painting};
}

}  // namespace crclab
