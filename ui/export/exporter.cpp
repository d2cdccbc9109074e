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
        return writeLatexDivision(request);
    case ExportFormat::Tikz:
        return writeTikz(request);
    case ExportFormat::Csv:
        return request.subject.chart ? request.subject.chart->csv() : writeCsv(request, report);
    case ExportFormat::Verilog:
    case ExportFormat::Vhdl:
    case ExportFormat::Logisim:
        break;
    }
    return writeHardware(request);
}

}  // namespace crclab
