#include "ui/export/exporter.h"

#include "ui/export/writers.h"
#include "ui/language/tr.h"

namespace crclab {
namespace {

QByteArray writeHardware(const ExportRequest& request) {
    const HardwareModule& module = *request.subject.hardware;
    const auto bench =
        request.testBench ? module.benchCases(request.subject.message) : std::vector<BenchCase>();
    if (request.format == ExportFormat::Logisim) {
        return QByteArray::fromStdString(writeLogisim(module, bench));
    }
    return QByteArray::fromStdString(
        (request.format == ExportFormat::Verilog ? writeVerilog : writeVhdl)(module, bench));
}

}  // namespace

QString extensionOf(ExportFormat format) {
    static constexpr std::array extensions{"png", "svg", "pdf", "gif", "pdf", "txt",
                                           "tex", "csv", "v",   "vhd", "circ"};
    return QLatin1String(extensions[static_cast<std::size_t>(format)]);
}

QString nameOf(ExportFormat format) {
    switch (format) {
    case ExportFormat::Gif:
        return Tr::tr("GIF animation");
    case ExportFormat::Slides:
        return Tr::tr("PDF slides, one step a page");
    case ExportFormat::Text:
        return Tr::tr("Plain text");
    case ExportFormat::Latex:
        return QStringLiteral("LaTeX");
    case ExportFormat::Verilog:
        return QStringLiteral("Verilog");
    case ExportFormat::Vhdl:
        return QStringLiteral("VHDL");
    case ExportFormat::Logisim:
        return QStringLiteral("Logisim");
    default:
        return extensionOf(format).toUpper();
    }
}

std::vector<ExportFormat> formatsFor(const Subject& subject) {
    using enum ExportFormat;
    if (subject.chart) {
        return {Png, Svg, Pdf, Csv};
    }
    if (subject.timeline.last == 0) {
        return {Png, Svg, Pdf};
    }
    std::vector formats{Png, Svg, Pdf, Gif, Slides};
    if (subject.key == "division") {
        formats.insert(formats.end(), {Text, Latex});
    } else if (subject.key == "table") {
        formats.push_back(Csv);
    } else if (subject.hardware) {
        formats.insert(formats.end(), {Latex, Verilog, Vhdl, Logisim});
    } else if (subject.key == "decoder") {
        formats.push_back(Latex);
    }
    return formats;
}

bool isPictureSizeAllowed(QSizeF size) {
    return size.width() <= maxPictureSide && size.height() <= maxPictureSide &&
           size.width() * size.height() <= maxPictureMegapixels * 1e6;
}

std::optional<FileError> checkExport(const ExportRequest& request) {
    if (isAnimation(request.format) && request.subject.timeline.last >= maxExportPages) {
        return FileError{
            Tr::tr("The animation has more than the limit of %n step(s). Use a shorter message, or export a "
                   "still picture.",
                   nullptr, howMany(maxExportPages))};
    }
    if (isPicture(request.format) && request.size && !isPictureSizeAllowed(*request.size)) {
        return FileError{Tr::tr("The size is above the limit of %1 megapixels. Choose a smaller one.")
                             .arg(maxPictureMegapixels)};
    }
    return std::nullopt;
}

Result<QByteArray, FileError> makeExport(const ExportRequest& request, const Progress& progress) {
    if (const auto refusal = checkExport(request)) {
        return *refusal;
    }
    const Progress report =
        progress ? progress : [](std::size_t /*done*/, std::size_t /*total*/) { return true; };
    switch (request.format) {
    case ExportFormat::Png:
        return writePng(request);
    case ExportFormat::Svg:
        return writeSvg(request);
    case ExportFormat::Pdf:
        return writePdf(request, report);
    case ExportFormat::Gif:
        return writeGif(request, report);
    case ExportFormat::Slides:
        return writeSlides(request, report);
    case ExportFormat::Text:
        return writePlainDivision(request, report);
    case ExportFormat::Latex:
        return request.subject.key == "division" ? writeLatexDivision(request) : writeTikz(request);
    case ExportFormat::Csv:
        return request.subject.chart ? request.subject.chart->csv() : writeCsv(request, report);
    default:
        return writeHardware(request);
    }
}

}  // namespace crclab
