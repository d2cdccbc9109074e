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
    std::size_t count() const { return (rows * columns + stacked - 1) / stacked; }
    void paint(QPainter& painter, const ExportRequest& request, std::size_t page) const;

    std::shared_ptr<const Figure> figure;
    QStringList heading;
    QSizeF points;
    double scale = 1;
    QSizeF view{};
    QSizeF stride{};
    std::size_t rows = 1;
    std::size_t columns = 1;
    std::size_t stacked = 1;  ///< how many views of a low figure share a page
};

/// The figure, or each figure of a page. Empty if the PDF is one picture: because the request has a size,
/// because that is legible on the paper, or because the whole is beyond the limits and only a part is shown.
std::vector<FigurePages> pagesOnPaper(const ExportRequest& request);

}  // namespace crclab
