#include <QBuffer>
#include <QImageReader>

#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/render/export/svg_canvas.h"
#include "ui/render/export/writers.h"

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
    return subject.whole(subject.naturalPanel);
}

Result<Shot, FileError> Shot::still(const ExportRequest& request, double naturalScale) {
    if (!request.size) {
        const std::shared_ptr<const Figure> figure = naturalFigure(request.subject);
        for (const double scale : {naturalScale, 1.0}) {
            if (const QSizeF size = withMargin(figure->size()) * scale; isPictureSizeAllowed(size)) {
                return Shot{figure, size.toSize(), scale};
            }
        }
        if (!request.wholeOrNothing) {
            ExportRequest part = request;
            part.size = QSize(1280, 720) * naturalScale;
            return still(part, naturalScale);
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
    Shot part = request.subject.isPage ? framed(request.subject, size) : Shot{figure, size, usual};
    part.isPart = true;
    return part;
}

Shot Shot::framed(const Subject& subject, std::optional<QSize> wanted) {
    const QSize size = wanted.value_or(QSize(1280, 720));
    // A single small figure is laid out for a smaller panel, so that it comes out larger.

    const bool roomy = subject.isPage || !subject.trace || isWide(subject.trace->degree());
    const QSizeF least = roomy ? QSizeF(1280, 720) : QSizeF(1024, 576);
    const double scale = std::min(size.width() / least.width(), size.height() / least.height());
    return {sheetFigure(subject.plan, SheetFit::Framed)(QSizeF(size) / scale), size, scale};
}

void Shot::paint(QPainter& painter, const ExportRequest& request, Moment moment) const {
    if (!request.transparent) {
        painter.fillRect(QRect({}, size), (*request.theme)[Ink::Paper]);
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

QImage imageOfPng(const QByteArray& png) {
    // By default Qt refuses to read a picture of half the size that can be exported.
    QImageReader::setAllocationLimit(4 * maxPictureMegapixels);
    return QImage::fromData(png, "PNG");
}

Written writeSvg(const ExportRequest& request) {
    const auto shot = Shot::still(request, 1);
    if (!shot) {
        return shot.failure();
    }
    SvgShapes shapes;
    SvgCanvas canvas(shapes, shot->size);
    QPainter painter(&canvas);
    shot->paint(painter, request, {request.step});
    painter.end();
    return canvas.document();
}

}  // namespace crclab
