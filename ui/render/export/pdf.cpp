#include <algorithm>
#include <cmath>

#include "ui/model/language/tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/render/export/pdf_document.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

constexpr double pointsPerPixel = 0.75;
constexpr double pageMargin = 28;

/// A tall figure split into pages. Each is a scrolled view, so it repeats the header and last line.
struct BrokenFigure {
    /// Unset if the request is exported as a single page of its own size.
    static std::optional<BrokenFigure> of(const ExportRequest& request) {
        constexpr double tallestUnbroken = 1100;
        constexpr double smallestScale = 0.46;
        constexpr double largestScale = 0.62;
        const std::shared_ptr<const Figure> figure = request.size ? nullptr : naturalFigure(request.subject);
        if (!figure || !figure->repeatedHeight() || figure->size().height() <= tallestUnbroken) {
            return std::nullopt;
        }
        QSizeF page(595, 842);
        if ((page.width() - 2 * pageMargin) / figure->size().width() < smallestScale) {
            page.transpose();
        }
        const QSizeF room = page - QSizeF(2 * pageMargin, 2 * pageMargin);
        const double scale = std::clamp(room.width() / figure->size().width(), smallestScale, largestScale);
        const QSizeF view = room / scale;
        const double stride = view.height() - *figure->repeatedHeight();
        const double bottom = figure->viewAt(Moment{request.step}, view).top();
        return BrokenFigure{figure, page,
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

Written writeBroken(const ExportRequest& request, const BrokenFigure& broken, const Progress& progress) {
    const Figure& figure = *broken.figure;
    PdfDocument pdf(request.subject.sceneName, broken.page);
    for (std::size_t index = 0; index < broken.count && progress(index, broken.count); ++index) {
        const double top = static_cast<double>(index) * broken.stride;
        const double left =
            figure.viewAt(QPointF(figure.leftFor(top, broken.view).value_or(0), 0), broken.view).left();
        pdf.addPage([&](QPainter& painter) {
            painter.fillRect(QRectF({}, broken.page), (*request.theme)[Ink::Paper]);
            painter.translate(pageMargin, pageMargin);
            painter.scale(broken.scale, broken.scale);
            paint(painter, figure.draw({{request.step}, {QPointF(left, top), broken.view}}), *request.theme,
                  {left, top}, 1);
        });
    }
    return pdf.finish();
}

void addShot(PdfDocument& pdf, const ExportRequest& request, const Shot& shot, std::size_t step) {
    pdf.addPage([&](QPainter& painter) {
        painter.scale(pointsPerPixel, pointsPerPixel);
        shot.paint(painter, request, {step});
    });
}

}  // namespace

std::size_t brokenPageCount(const ExportRequest& request) {
    const std::optional<BrokenFigure> broken = BrokenFigure::of(request);
    return broken ? broken->count : 0;
}

Written writePdf(const ExportRequest& request, const Progress& progress) {
    if (const auto broken = BrokenFigure::of(request)) {
        return writeBroken(request, *broken, progress);
    }
    const auto shot = Shot::still(request, 1);
    if (!shot) {
        return shot.failure();
    }
    PdfDocument pdf(request.subject.sceneName, QSizeF(shot->size) * pointsPerPixel);
    addShot(pdf, request, *shot, request.step);
    return pdf.finish();
}

Written writeSlides(const ExportRequest& request, const Progress& progress) {
    const QSize size = request.size.value_or(QSize(1280, 720));
    const std::span<const Subject> slides = request.subject.slides();
    PdfDocument pdf(request.subject.sceneName, QSizeF(size) * pointsPerPixel);
    for (std::size_t slide = 0; slide < slides.size(); ++slide) {
        const Shot shot = Shot::framed(slides[slide], size);
        const Timeline& timeline = slides[slide].timeline;
        const std::size_t count = timeline.stopCount();
        for (std::size_t stop = 0; stop < count && progress(slide * count + stop, slides.size() * count);
             ++stop) {
            addShot(pdf, request, shot, timeline.stopAt(stop));
        }
    }
    return pdf.finish();
}

}  // namespace crclab
