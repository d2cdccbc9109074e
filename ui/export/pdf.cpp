#include <algorithm>
#include <cmath>

#include "ui/export/pdf_document.h"
#include "ui/export/writers.h"
#include "ui/figures/painter.h"
#include "ui/language/tr.h"

namespace crclab {
namespace {

constexpr double pointsPerPixel = 0.75;
constexpr double pageMargin = 28;

/// `paintPage` works in points.
QByteArray writePages(const ExportRequest& request, QSizeF points, std::size_t count,
                      const Progress& progress,
                      const std::function<void(QPainter&, std::size_t)>& paintPage) {
    PdfDocument pdf(request.subject.sceneName, points);
    for (std::size_t page = 0; page < count && progress(page, count); ++page) {
        pdf.addPage([&](QPainter& painter) { paintPage(painter, page); });
    }
    return pdf.finish();
}

/// Each page is the figure scrolled further down, so it repeats the header and the line before.
Written writeBroken(const ExportRequest& request, const Figure& figure, const Progress& progress) {
    constexpr double smallestScale = 0.46;
    constexpr double largestScale = 0.62;
    QSizeF page(595, 842);
    if ((page.width() - 2 * pageMargin) / figure.size().width() < smallestScale) {
        page.transpose();
    }
    const QSizeF room = page - QSizeF(2 * pageMargin, 2 * pageMargin);
    const double scale = std::clamp(room.width() / figure.size().width(), smallestScale, largestScale);
    const QSizeF view = room / scale;
    const double stride = view.height() - *figure.repeatedHeight();
    const Moment moment{request.step};
    const double bottom = figure.viewAt(moment, view).top();
    const auto count = static_cast<std::size_t>(std::ceil(std::max(0.0, bottom) / stride)) + 1;
    if (count > maxExportPages) {
        return FileError{Tr::tr(
            "The figure would take more than the limit of %n page(s). Choose a size, for the part around one "
            "clock, or export it as text.",
            nullptr, howMany(maxExportPages))};
    }
    return writePages(request, page, count, progress, [&](QPainter& painter, std::size_t index) {
        const double top = static_cast<double>(index) * stride;
        const double left = figure.viewAt(QPointF(figure.leftFor(top, view).value_or(0), 0), view).left();
        painter.fillRect(QRectF({}, page), (*request.theme)[Ink::Paper]);
        painter.translate(pageMargin, pageMargin);
        painter.scale(scale, scale);
        paint(painter, figure.draw({moment, {QPointF(left, top), view}}), *request.theme, {left, top}, 1);
    });
}

QByteArray writeShots(const ExportRequest& request, const Shot& shot, std::size_t first, std::size_t count,
                      const Progress& progress) {
    return writePages(request, QSizeF(shot.size) * pointsPerPixel, count, progress,
                      [&](QPainter& painter, std::size_t page) {
                          painter.scale(pointsPerPixel, pointsPerPixel);
                          shot.paint(painter, request, {first + page});
                      });
}

}  // namespace

bool breaksIntoPages(const Figure& figure) {
    constexpr double tallestUnbroken = 1100;
    return figure.repeatedHeight() && figure.size().height() > tallestUnbroken;
}

Written writePdf(const ExportRequest& request, const Progress& progress) {
    if (!request.size && !request.subject.chart) {
        const std::unique_ptr<Figure> figure = naturalFigure(request.subject);
        if (breaksIntoPages(*figure)) {
            return writeBroken(request, *figure, progress);
        }
    }
    const auto shot = Shot::still(request, 1);
    return shot ? Written(writeShots(request, *shot, request.step, 1, progress)) : shot.failure();
}

Written writeSlides(const ExportRequest& request, const Progress& progress) {
    return writeShots(request, Shot::framed(request), 0, request.subject.timeline.last + 1, progress);
}

}  // namespace crclab
