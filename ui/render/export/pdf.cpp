#include <algorithm>
#include <cmath>

#include "ui/render/drawing/painter.h"
#include "ui/render/export/pdf_document.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

constexpr double pointsPerPixel = 0.75;
constexpr double pageMargin = 28;

/// A tall figure split into pages. Each is a scrolled view, so it repeats the header and last line.
struct PagedFigure {
    /// Unset if the request is exported as a single page of its own size.
    static std::optional<PagedFigure> of(const ExportRequest& request) {
        constexpr double maxUnpagedHeight = 1100;
        constexpr double minScale = 0.46;
        constexpr double maxScale = 0.62;
        const std::shared_ptr<const Figure> figure = request.size ? nullptr : naturalFigure(request.source);
        if (!figure || !figure->repeatedHeight() || figure->size().height() <= maxUnpagedHeight) {
            return std::nullopt;
        }
        QSizeF page(595, 842);
        if ((page.width() - 2 * pageMargin) / figure->size().width() < minScale) {
            page.transpose();
        }
        const QSizeF room = page - QSizeF(2 * pageMargin, 2 * pageMargin);
        const double scale = std::clamp(room.width() / figure->size().width(), minScale, maxScale);
        const QSizeF view = room / scale;
        const double stride = view.height() - *figure->repeatedHeight();
        const double bottom = figure->viewAt(Moment{request.step}, view).top();
        return PagedFigure{figure, page,
                           view,   scale,
                           stride, static_cast<std::size_t>(std::ceil(std::max(0.0, bottom) / stride)) + 1};
    }

    std::shared_ptr<const Figure> figure;
    QSizeF page;
    QSizeF view;
    double scale;
    double stride;
    std::size_t count;
};

ExportResult writePaged(const ExportRequest& request, const PagedFigure& paged, const Progress& progress) {
    const Figure& figure = *paged.figure;
    PdfDocument pdf(request.source.sceneName, paged.page);
    for (std::size_t index = 0; index < paged.count && progress(index, paged.count); ++index) {
        const double top = static_cast<double>(index) * paged.stride;
        const double left =
            figure.viewAt(QPointF(figure.leftFor(top, paged.view).value_or(0), 0), paged.view).left();
        pdf.addPage([&](QPainter& painter) {
            painter.fillRect(QRectF({}, paged.page), (*request.theme)[Ink::Paper]);
            painter.translate(pageMargin, pageMargin);
            painter.scale(paged.scale, paged.scale);
            paint(painter, figure.draw({{request.step}, {QPointF(left, top), paged.view}}), *request.theme,
                  {left, top}, 1);
        });
    }
    return pdf.finish();
}

void addPicturePage(PdfDocument& pdf, const ExportRequest& request, const ExportLayout& layout,
                    std::size_t step) {
    pdf.addPage([&](QPainter& painter) {
        painter.scale(pointsPerPixel, pointsPerPixel);
        layout.paint(painter, request, {step});
    });
}

}  // namespace

std::size_t pagedPdfPages(const ExportRequest& request) {
    const std::optional<PagedFigure> paged = PagedFigure::of(request);
    return paged ? paged->count : 0;
}

ExportResult writePdf(const ExportRequest& request, const Progress& progress) {
    if (const auto paged = PagedFigure::of(request)) {
        return writePaged(request, *paged, progress);
    }
    const auto layout = ExportLayout::still(request, 1);
    if (!layout) {
        return layout.failure();
    }
    PdfDocument pdf(request.source.sceneName, QSizeF(layout->size) * pointsPerPixel);
    addPicturePage(pdf, request, *layout, request.step);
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
