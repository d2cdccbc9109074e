#pragma once

#include <QImage>

#include <functional>

#include "ui/model/files/input_file.h"
#include "ui/model/jobs/progress.h"
#include "ui/render/export/subject.h"

namespace crclab {

inline constexpr int smallestPictureSide = 64;
inline constexpr int maxPictureSide = 16'384;
inline constexpr int maxPictureMegapixels = 64;
inline constexpr std::size_t maxExportPages = 1000;  ///< of a PDF, and steps of an animation

bool isPictureSizeAllowed(QSizeF size);

struct ExportRequest {
    Subject subject;
    ExportFormat format = ExportFormat::Png;
    std::size_t step = 0;
    std::optional<QSize> size{};  ///< unset: as large as the figure needs
    const Theme* theme = &Theme::light();
    bool transparent = false;
    bool testBench = false;
    bool wholeOrNothing = false;          ///< a figure that is too large is refused, instead of shown in part
    std::optional<QString> moduleName{};  ///< of hardware; unset leaves it "crc"
    std::size_t bitsInAClock = 1;         ///< more makes a serial circuit wide, in an HDL
};

/// Runs the searches of all its slides. Returns false if `progress` cancelled them.
bool searchSlides(const Subject& subject, const Progress& progress);

/// Lays out the figures of one of the request's slides in every size that its format will ask for.
void layOutSlide(const ExportRequest& request, const Subject& slide);

/// The contents of the file. Off the main thread, each slide that has a search must have been laid out
/// before.
Result<QByteArray, FileError> makeExport(const ExportRequest& request, const Progress& progress = {});

/// What can be said against a request without making it.
std::optional<FileError> checkExport(const ExportRequest& request);

/// Those of its formats that can hold it.
std::vector<ExportFormat> offeredFormats(const Subject& subject);

/// How many pages or frames will come, or that a picture shows only a part; empty when there is nothing to
/// say.
QString describeExport(const ExportRequest& request);

/// Set when a picture that was given no size cannot hold its whole figure.
std::optional<QString> noteOnPart(const ExportRequest& request);

}  // namespace crclab
