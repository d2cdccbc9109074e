#pragma once

#include <QPainter>

#include "ui/render/export/exporter.h"

/// One function for each format, and what the picture formats share.
namespace crclab {

using ExportResult = Result<QByteArray, FileError>;

/// A figure laid out for a picture of `size` pixels, at `scale` pixels to a unit.
struct ExportLayout {
    /// Lays out a still picture. Without a size it holds the whole figure, up to the limits. With a size it
    /// does so if that is legible, and otherwise shows the part around the active row.
    static Result<ExportLayout, FileError> still(const ExportRequest& request, double naturalScale);
    /// A frame of the animation, 1280x720 unless a size is asked for.
    static ExportLayout framed(const ExportSource& source, std::optional<QSize> wanted);

    /// `painter` works in the picture's pixels.
    void paint(QPainter& painter, const ExportRequest& request, Moment moment) const;

    std::shared_ptr<const Figure> figure;
    QSize size;
    double scale = 1;
    bool isPart = false;
};

/// The figure as it is laid out when no size is asked for.
std::unique_ptr<Figure> naturalFigure(const ExportSource& source);

/// The number of pages that a PDF splits its figures across; 0 if it is one picture.
std::size_t pagedPdfPages(const ExportRequest& request);
std::size_t gifFrameCount(const ExportSource& source);

ExportResult writePng(const ExportRequest& request, const Progress& progress);
ExportResult pngOf(const QImage& image, const Progress& progress = {});
QImage imageOfPng(const QByteArray& png);
ExportResult writeSvg(const ExportRequest& request);
ExportResult writePdf(const ExportRequest& request, const Progress& progress);
ExportResult writeSlides(const ExportRequest& request, const Progress& progress);
/// Makes the figures that writeWebPage would, and draws nothing.
void layOutWebScene(const ExportSource& slide);
ExportResult writeWebPage(const ExportRequest& request, const Progress& progress);
ExportResult writeGif(const ExportRequest& request, const Progress& progress);

/// A one-page LaTeX document cropped to `body`, which can also be pasted into another document.
QByteArray latexDocument(const QString& sceneName, const QString& packages, const QString& body);
inline constexpr const char* tikzPackages = "\\usepackage{tikz}\n\\usetikzlibrary{arrows.meta}\n";
QString tikzPicture(const Drawing& drawing, const Theme& theme, double pointsPerUnit);
ExportResult writeTikz(const ExportRequest& request);

}  // namespace crclab
