#pragma once

#include <vector>

#include "ui/render/export/exporter.h"

/// Fitting a figure, or a page of figures, to paper.
namespace crclab {

inline constexpr double pointsPerPixel = 0.75;

/// The points to a pixel at which a picture fits both A4 and Letter, upright or on its side.
double scaleForAnyPaper(QSizeF pixels);

/// One figure on as many pages as it needs. Each page is a scrolled view, so it repeats the figure's header
/// and a little of the page before.
struct FigurePages {
    std::size_t count() const { return rows * columns; }
    void paint(QPainter& painter, const ExportRequest& request, std::size_t page) const;

    std::shared_ptr<const Figure> figure;
    QStringList heading;
    QSizeF points;
    double scale = 1;
    QSizeF view{};
    QSizeF stride{};
    std::size_t rows = 1;
    std::size_t columns = 1;
};

/// Empty if the request has a size, or is legible as one picture that fits the paper. Otherwise the figure,
/// or each figure of a page.
std::vector<FigurePages> pagesOnPaper(const ExportRequest& request);

}  // namespace crclab
