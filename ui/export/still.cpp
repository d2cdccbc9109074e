#include <QBuffer>
#include <QSvgGenerator>

#include "ui/export/writers.h"
#include "ui/figures/painter.h"
#include "ui/figures/trace_figures.h"
#include "ui/language/tr.h"

namespace crclab {
namespace {

QSizeF withMargin(QSizeF size) {
    return size + QSizeF(24, 24);
}

FileError outOfMemory() {
    return {Tr::tr("There is not enough memory to make the picture.")};
}

}  // namespace

std::unique_ptr<Figure> naturalFigure(const Subject& subject) {
    return subject.whole(subject.isPage ? QSizeF(1366, 720) : QSizeF(1320, 600));
}

Result<Shot, FileError> Shot::still(const ExportRequest& request, double naturalScale) {
    if (request.subject.chart) {
        const QSize size = request.size.value_or(QSize(960, 540) * naturalScale);
        return Shot{nullptr, size, std::min(size.width() / 960.0, size.height() / 540.0)};
    }
    if (!request.size) {
        const std::shared_ptr<const Figure> figure = naturalFigure(request.subject);
        for (const double scale : {naturalScale, 1.0}) {
            if (const QSizeF size = withMargin(figure->size()) * scale; isPictureSizeAllowed(size)) {
                return Shot{figure, size.toSize(), scale};
            }
        }
        return FileError{
            Tr::tr(
                "The whole figure is beyond the limit of %1 pixels a side and %2 megapixels. Choose a size, "
                "for the part around one clock, or export the division as PDF, which breaks into pages.")
                .arg(maxPictureSide)
                .arg(maxPictureMegapixels)};
    }
    constexpr double smallestLegible = 0.6;
    const QSize size = *request.size;
    const double usual = std::max(1.0, std::min(size.width() / 1280.0, size.height() / 540.0));
    const std::shared_ptr<const Figure> figure =
        request.subject.isPage ? naturalFigure(request.subject) : request.subject.whole(QSizeF(size) / usual);
    const QSizeF whole = withMargin(figure->size());
    const double fitting = std::min(size.width() / whole.width(), size.height() / whole.height());
    if (fitting >= smallestLegible) {
        return Shot{figure, size, fitting};
    }
    return request.subject.isPage ? framed(request) : Shot{figure, size, usual};
}

Shot Shot::framed(const ExportRequest& request) {
    const QSize size = request.size.value_or(QSize(1280, 720));
    // A small figure alone has room to be drawn larger.
    const Subject& subject = request.subject;
    const bool roomy = subject.isPage || !subject.trace || isWide(subject.trace->degree());
    const QSizeF least = roomy ? QSizeF(1280, 720) : QSizeF(1024, 576);
    const double scale = std::min(size.width() / least.width(), size.height() / least.height());
    return {request.subject.framed(QSizeF(size) / scale), size, scale};
}

void Shot::paint(QPainter& painter, const ExportRequest& request, Moment moment) const {
    if (!request.transparent) {
        painter.fillRect(QRect({}, size), (*request.theme)[Ink::Paper]);
    }
    if (request.subject.chart) {
        painter.scale(scale, scale);
        request.subject.chart->paint(painter, *request.theme, QSizeF(size) / scale);
        return;
    }
    const QRectF visible = figure->viewAt(moment, QSizeF(size) / scale);
    crclab::paint(painter, figure->draw({moment, visible}), *request.theme, visible.topLeft(), scale);
}

Written writePng(const ExportRequest& request) {
    const auto shot = Shot::still(request, 2);
    if (!shot) {
        return shot.failure();
    }
    QImage image(shot->size,
                 request.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        return outOfMemory();
    }
    image.fill(Qt::transparent);
    QPainter painter(&image);
    shot->paint(painter, request, {request.step});
    painter.end();
    return pngOf(image);
}

Written pngOf(const QImage& image) {
    QBuffer buffer;
    return image.save(&buffer, "PNG") ? Written(buffer.data()) : outOfMemory();
}

Written writeSvg(const ExportRequest& request) {
    const auto shot = Shot::still(request, 1);
    if (!shot) {
        return shot.failure();
    }
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(shot->size);
    svg.setViewBox(QRect({}, shot->size));
    svg.setTitle(QStringLiteral("CRC Lab"));
    svg.setDescription({});
    QPainter painter(&svg);
    shot->paint(painter, request, {request.step});
    painter.end();
    return buffer.data();
}

}  // namespace crclab
