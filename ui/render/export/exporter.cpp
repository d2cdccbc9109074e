#include "ui/render/export/exporter.h"

#include <algorithm>

#include "ui/model/language/tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/render/export/hardware.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

std::size_t slideCount(const ExportSource& source) {
    std::size_t count = 0;
    for (const ExportSource& slide : source.slides()) {
        count += slide.timeline.stopCount();
    }
    return count;
}

QByteArray writeCircuit(const ExportRequest& request) {
    HardwareModule module = request.source.hardware->module;
    if (request.bitsInAClock > 1 && module.isClocked() && isHdl(request.format)) {
        module = HardwareModule::wide(module.generator, request.bitsInAClock, module.model, module.preset);
    }
    if (request.moduleName) {
        module.name = request.moduleName->toStdString();
    }
    return writeHardware(
        module, request.format,
        request.testBench ? std::optional(request.source.hardware->benchMessage) : std::nullopt);
}

/// Empty for a clocked circuit, which takes a message of any length.
QString widthNote(const HardwareModule& module) {
    return module.block
               ? Tr::tr(
                     "The circuit is for %n data bit(s); for another width, type a message of that length.",
                     nullptr, pluralCount(module.block->dataBits))
               : QString();
}

}  // namespace

bool isPictureSizeAllowed(QSizeF size) {
    return size.width() <= maxPictureSide && size.height() <= maxPictureSide &&
           size.width() * size.height() <= maxPictureMegapixels * 1e6;
}

std::optional<FileError> checkExport(const ExportRequest& request) {
    if (!request.source.error.isEmpty()) {
        return FileError{request.source.error};
    }
#ifdef CRCLAB_WITHOUT_GIF
    if (request.format == ExportFormat::Gif) {
        return FileError{Tr::tr("This site cannot make a GIF. The desktop program can.")};
    }
#endif
    if (isHardware(request.format) && request.moduleName) {
        if (const auto error = checkHardwareName(request.moduleName->toStdString(), request.format)) {
            return FileError{describe(*error, *request.moduleName)};
        }
    }
    if (isAnimation(request.format) && slideCount(request.source) > maxExportPages) {
        return FileError{
            Tr::tr("There are more steps than the limit of %n. Choose a larger step, fewer steps or a "
                   "shorter message.",
                   nullptr, pluralCount(maxExportPages))};
    }
    if (const auto writer = request.source.writers.find(request.format);
        writer != request.source.writers.end() && !writer->second) {
        return writer->second.failure();
    }
    if (request.format == ExportFormat::Pdf && request.source.trace &&
        pagedPdfPages(request) > maxExportPages) {
        return FileError{
            Tr::tr("The figure would take more than the limit of %n page(s). Choose a size, for the part "
                   "around one clock, or export it as text.",
                   nullptr, pluralCount(maxExportPages))};
    }
    if (isPicture(request.format) && request.size && !isPictureSizeAllowed(*request.size)) {
        return FileError{Tr::tr("The size is above the limit of %1 megapixels. Choose a smaller one.")
                             .arg(maxPictureMegapixels)};
    }
    return std::nullopt;
}

bool searchSlides(const ExportSource& source, const Progress& progress) {
    const auto cancelled = [&progress] { return !progress(0, 1); };
    return std::ranges::all_of(source.slides(), [&cancelled](const ExportSource& slide) {
        if (!slide.search) {
            return true;
        }
        slide.search(cancelled);
        return !cancelled();
    });
}

void layOutSlide(const ExportRequest& request, const ExportSource& slide) {
    if (request.format == ExportFormat::Html) {
        layOutWebScene(slide);
    } else if (isAnimation(request.format)) {
        ExportLayout::framed(slide, request.size);
    } else if (isPicture(request.format)) {
        static_cast<void>(ExportLayout::still(request, 1));
        static_cast<void>(request.format == ExportFormat::Pdf ? pagedPdfPages(request) : 0);
    }
}

Result<QByteArray, FileError> makeExport(const ExportRequest& request, const Progress& progress) {
    if (const auto error = checkExport(request)) {
        return *error;
    }
    const Progress report =
        progress ? progress : [](std::size_t /*done*/, std::size_t /*total*/) { return true; };
    if (!searchSlides(request.source, report)) {
        return QByteArray();
    }
    switch (request.format) {
    case ExportFormat::Png:
        return writePng(request, report);
    case ExportFormat::Svg:
        return writeSvg(request);
    case ExportFormat::Pdf:
        return writePdf(request, report);
    case ExportFormat::Gif:
#ifndef CRCLAB_WITHOUT_GIF
        return writeGif(request, report);
#endif
    case ExportFormat::Slides:
        return writeSlides(request, report);
    case ExportFormat::Html:
        return writeWebPage(request, report);
    case ExportFormat::Tikz:
        return writeTikz(request);
    case ExportFormat::Text:
    case ExportFormat::Latex:
        return (*request.source.writers.at(request.format))(request.step, report);
    case ExportFormat::Csv:
        return csvWith(request.separator, (*request.source.writers.at(request.format))(request.step, report));
    case ExportFormat::Verilog:
    case ExportFormat::Vhdl:
    case ExportFormat::Logisim:
    case ExportFormat::LogisimEvolution:
        break;
    }
    return writeCircuit(request);
}

std::vector<ExportFormat> offeredFormats(const ExportSource& source) {
    std::vector<ExportFormat> formats = source.formats;
    std::erase_if(formats, [&source](ExportFormat format) {
        if (format == ExportFormat::Tikz) {
            return !writeTikz({source, format});
        }
        return (format == ExportFormat::Latex || isHardware(format)) &&
               checkExport({source, format}).has_value();
    });
    return formats;
}

QString describeExport(const ExportRequest& request) {
    const auto pages = [](std::size_t count) {
        return Tr::tr("The file will have %n page(s).", nullptr, pluralCount(count));
    };
    switch (request.format) {
    case ExportFormat::Slides:
        return pages(slideCount(request.source));
    case ExportFormat::Html:
        return Tr::tr("One file with %n step(s), which opens in any browser and needs no network.", nullptr,
                      pluralCount(slideCount(request.source)));
#ifndef CRCLAB_WITHOUT_GIF
    case ExportFormat::Gif:
        return Tr::tr("The animation will have %n frame(s).", nullptr,
                      pluralCount(gifFrameCount(request.source)));
#endif
    case ExportFormat::Logisim:
    case ExportFormat::LogisimEvolution:
        return paragraphOf({widthNote(request.source.hardware->module),
                            request.source.hardware->module.isDecoder
                                ? Tr::tr("The file has this decoder, its encoder, and a top circuit that "
                                         "joins them through error switches.")
                                : Tr::tr("The file has this circuit, built from Logisim’s own parts.")});
    case ExportFormat::Verilog:
    case ExportFormat::Vhdl:
        return widthNote(request.source.hardware->module);
    case ExportFormat::Pdf:
        return cropNote(request).value_or(pages(std::max<std::size_t>(pagedPdfPages(request), 1)));
    default:
        return cropNote(request).value_or(QString());
    }
}

std::optional<QString> cropNote(const ExportRequest& request) {
    const bool onePicture =
        isPicture(request.format) && !isAnimation(request.format) &&
        (request.format != ExportFormat::Pdf || !request.source.trace || pagedPdfPages(request) == 0);
    // Only a division can be arbitrarily large.
    if (!onePicture || request.size || !request.source.trace) {
        return std::nullopt;
    }
    if (const auto layout = ExportLayout::still(request, 1); !layout || !layout->isPart) {
        return std::nullopt;
    }
    return Tr::tr(
        "The whole figure is too large for one picture, so this shows the part around the chosen step.");
}

}  // namespace crclab
