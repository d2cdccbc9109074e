#pragma once

#include <QImage>

#include "ui/model/text/csv.h"
#include "ui/render/export/export_source.h"
#include "ui/render/export/paper.h"

namespace crclab {

inline constexpr int minPictureSide = 64;
inline constexpr int maxPictureSide = 16'384;
#ifdef Q_OS_WASM
inline constexpr int maxPictureMegapixels = 9;  // 3840 x 2160 fits, in the memory that a phone allows a page
#else
inline constexpr int maxPictureMegapixels = 64;
#endif
inline constexpr std::size_t maxExportPages = 1000;  ///< of a PDF; also limits an animation's steps

bool isPictureSizeAllowed(QSizeF size);

struct ExportRequest {
    ExportSource source;
    ExportFormat format = ExportFormat::Png;
    std::size_t step = 0;
    std::optional<QSize> size{};  ///< unset: as large as the figure needs
    const Theme* theme = &Theme::light();
    bool transparent = false;
    bool testBench = false;
    bool requireWhole = false;            ///< fail on a figure that is too large, instead of cropping it
    std::optional<QString> moduleName{};  ///< of the hardware module; unset: "crc"
    std::size_t bitsInAClock = 1;         ///< above 1, an HDL gets the parallel form of a serial circuit
    std::optional<CsvSeparator> separator{};
    PaperSize paper = PaperSize::A4;  ///< for a PDF that takes several pages
};

/// Runs the chart search of every slide. Returns false if `progress` cancelled it.
bool searchSlides(const ExportSource& source, const Progress& progress);

/// Lays out the figures of one of the request's slides in every size that its format will ask for.
void layOutSlide(const ExportRequest& request, const ExportSource& slide);

/// The contents of the file. Off the main thread, each slide that has a search must have been laid out
/// before.
Result<QByteArray, FileError> makeExport(const ExportRequest& request, const Progress& progress = {});

/// The error in a request, if one can be found without running the export.
std::optional<FileError> checkExport(const ExportRequest& request);

/// The source's formats, without those that it is too large for or declines.
std::vector<ExportFormat> offeredFormats(const ExportSource& source);

/// A sentence with the number of pages or frames, or a warning that the picture is cropped; empty if there is
/// nothing to report.
QString describeExport(const ExportRequest& request);

/// A warning, if the request has no size and the whole figure is too large for one picture.
std::optional<QString> cropNote(const ExportRequest& request);

}  // namespace crclab
