#include "ui/render/export/figure_pages.h"
#include "ui/render/export/pdf_document.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

void addPicturePage(PdfDocument& pdf, const ExportRequest& request, const ExportLayout& layout,
                    std::size_t step, double scale = pointsPerPixel) {
    pdf.addPage([&](QPainter& painter) {
        painter.scale(scale, scale);
        layout.paint(painter, request, {step});
    });
}

}  // namespace

std::size_t pagedPdfPages(const ExportRequest& request) {
    std::size_t count = 0;
    for (const FigurePages& part : pagesOnPaper(request)) {
        count += part.count();
    }
    return count;
}

ExportResult writePdf(const ExportRequest& request, const Progress& progress) {
    if (const std::vector<FigurePages> parts = pagesOnPaper(request); !parts.empty()) {
        PdfDocument pdf(request.source.sceneName, parts.front().points);
        for (const FigurePages& part : parts) {
            for (std::size_t index = 0; index < part.count() && progress(index, part.count()); ++index) {
                pdf.addPage([&](QPainter& painter) { part.paint(painter, request, index); }, part.points);
            }
        }
        return pdf.finish();
    }
    const auto layout = ExportLayout::still(request, 1);
    if (!layout) {
        return layout.failure();
    }
    const double scale = request.size ? pointsPerPixel : scaleForAnyPaper(layout->size);
    PdfDocument pdf(request.source.sceneName, QSizeF(layout->size) * scale);
    addPicturePage(pdf, request, *layout, request.step, scale);
    return pdf.finish();
}

ExportResult writeSlides(const ExportRequest& request, const Progress& progress) {
    const QSize size = request.size.value_or(QSize(1280, 720));
    const std::span<const ExportSource> slides = request.source.slides();
    PdfDocument pdf(request.source.sceneName, QSizeF(size) * pointsPerPixel);
    for (std::size_t slide = 0; slide < slides.size(); ++slide) {
        const ExportLayout layout = ExportLayout::framed(slides[slide], size);
        const Timeline& timeline = slides[slide].timeline;
        const std::size_t count = timeline.stopCount();
        for (std::size_t stop = 0; stop < count && progress(slide * count + stop, slides.size() * count);
             ++stop) {
            addPicturePage(pdf, request, layout, timeline.stopAt(stop));
        }
    }
    return pdf.finish();
}

}  // namespace crclab
