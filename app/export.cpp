#include <QFileInfo>
#include <QRegularExpression>

#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "ui/export/picture.h"
#include "ui/figures/parallel_figures.h"
#include "ui/figures/trace_figures.h"
#include "ui/lesson/examples.h"
#include "ui/text/correction_text.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"
#include "ui/window/main_window.h"

namespace crclab {
namespace {

std::optional<QSize> sizeFrom(const Arguments& arguments) {
    if (!arguments.has("size")) {
        return std::nullopt;
    }
    constexpr int smallestSide = 64;
    static const QRegularExpression pattern(QStringLiteral("^([0-9]+)[xX×]([0-9]+)$"));
    const QRegularExpressionMatch match = pattern.match(arguments.value("size"));
    const QSizeF size(match.captured(1).toDouble(), match.captured(2).toDouble());
    if (size.width() < smallestSide || size.height() < smallestSide || !isPictureSizeAllowed(size)) {
        throw Refusal{
            Tr::tr("The option --size takes WxH, such as 1280x720, with sides from %1 to %2 pixels and "
                   "at most %3 megapixels.")
                .arg(smallestSide)
                .arg(maxPictureSide)
                .arg(maxPictureMegapixels)};
    }
    return size.toSize();
}

std::size_t stepFrom(const Arguments& arguments, std::size_t lastClock, std::size_t lastStep) {
    return arguments.number("clock", 0, lastClock).value_or(lastStep);
}

QImage renderPage(const Arguments& arguments, Lesson& lesson, const QString& key) {
    // Laid out for a screen between 1366x768 and 1920x1080, and scaled from there.
    const QSize size = sizeFrom(arguments).value_or(QSize(1366, 768));
    const double ratio = std::min(size.width() / 1366.0, size.height() / 768.0);
    const double scale = ratio / std::clamp(ratio, 0.9, 1920 / 1366.0);
    MainWindow window(lesson);
    window.resize((QSizeF(size) / scale).toSize().boundedTo({8192, 8192}));
    window.showPage(key);
    window.show();
    Playback& playback = window.currentPage()->playback();
    playback.seek(static_cast<double>(
        stepFrom(arguments, playback.lastStep() - (key == "correct" ? 0 : 1), playback.lastStep())));
    QCoreApplication::processEvents();
    return renderWidget(window, size);
}

bool isParallel(const QString& key) {
    return QStringList{"constants", "parallel", "decoder", "correct"}.contains(key);
}

std::pair<FigureMaker, Moment> figureFrom(const Arguments& arguments, const Lesson& lesson,
                                          const QString& key) {
    const bool received = arguments.has("error");
    if (!isParallel(key)) {
        const std::shared_ptr<const Trace> trace = received ? lesson.arrival()->trace : lesson.sending();
        const TraceFigures figures(trace, lesson.scene().flips, lesson.view());
        const std::map<QString, FigureMaker> makers{
            {"division", figures.division}, {"circuit", figures.circuit}, {"table", figures.table}};
        return {makers.at(key), {stepFrom(arguments, trace->clockCount(), trace->clockCount() + 1)}};
    }
    const Bits& data = lesson.message().value.bits;
    const auto corrector = std::make_shared<const Corrector>(
        BlockCode{lesson.generator().value.generator, data.size(), lesson.scene().parity});
    const auto word =
        std::make_shared<CodedWord>(CodedWord{corrector, corrector->pass(data, lesson.scene().wordError())});
    if (key == "constants") {
        return {constantsFigure(corrector->code()), {stepFrom(arguments, data.size(), data.size())}};
    }
    if (key == "decoder" || received) {
        return {decoderFigure(word), {stepFrom(arguments, decoderStages, decoderStages)}};
    }
    return {encoderFigure(word), {stepFrom(arguments, encoderStages, encoderStages)}};
}

QImage renderFigure(const Arguments& arguments, const Lesson& lesson, const QString& key) {
    const auto [maker, moment] = figureFrom(arguments, lesson, key);
    if (const auto size = sizeFrom(arguments)) {
        return renderFitted(maker, moment, *size);
    }
    QImage image = renderWhole(maker, moment, {1320, 600});
    if (image.isNull()) {
        throw Refusal{Tr::tr("The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. "
                             "Give --size and --clock for a part of it.")
                          .arg(maxPictureSide)
                          .arg(maxPictureMegapixels)};
    }
    return image;
}

ExitStatus runExport(const Arguments& arguments) {
    const QString path = arguments.required("output");
    if (QFileInfo(path).suffix().toLower() != "png") {
        throw Refusal{Tr::tr("The file’s extension picks the format, and must be one of: %1.").arg("png")};
    }
    const QString key = arguments
                            .choice("view", {"division", "circuit", "table", "constants", "parallel",
                                             "decoder", "send", "receive", "correct"})
                            .value_or("division");

    Scene scene = examples().front().scene;
    if (hasInput(arguments) || arguments.has("generator")) {
        // A circuit can be pictured without a message; it is then shown empty.
        const bool bare = key == "circuit" && !hasInput(arguments);
        scene = {bare ? TypedBits{"0"} : inputFrom(arguments).typed, typedGeneratorFrom(arguments)};
    }
    const std::size_t length = readTyped(scene.message)->bits.size();
    if (const auto failure = isParallel(key) ? checkDataBits(length) : std::nullopt) {
        refuse("view", *failure);
    }
    scene.parity = arguments.has("parity");
    const std::size_t added =
        readGenerator(scene.generator.toStdString())->generator.degree() + (scene.parity ? 1 : 0);
    scene.setWordError(errorFrom(arguments, Bits(length + added)));
    Lesson lesson(scene, viewFrom(arguments));

    const bool page = key == "send" || key == "receive" || key == "correct";
    const QImage image = page ? renderPage(arguments, lesson, key) : renderFigure(arguments, lesson, key);
    if (const auto error = savePng(image, path)) {
        throw Refusal{error->message};
    }
    if (arguments.has("json")) {
        Output output;
        output.json({{"file", path}, {"width", image.width()}, {"height", image.height()}});
        output.finish();
    }
    return Done;
}

}  // namespace

Command exportCommand() {
    return {"export",
            "[INPUT CODE] [--view VIEW] [--clock T] [--error E] [--size WxH] -o FILE",
            [] { return Tr::tr("Save a figure or a page as a picture."); },
            inputOptionsAnd({"view", "clock", "layout", "zero-rows", "powers", "form", "parity", "error",
                             "size", "output"}),
            Command::Needs::Painting,
            runExport};
}

}  // namespace crclab
