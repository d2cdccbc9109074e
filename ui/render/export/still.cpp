#include <QBuffer>
#include <QImageReader>

#include "ui/model/language/tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/render/export/svg_canvas.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

/// Lets a long compression be cancelled.
class WatchedBuffer : public QBuffer {
public:
    explicit WatchedBuffer(Progress progress) : progress_(std::move(progress)) {}

protected:
    qint64 writeData(const char* bytes, qint64 count) override {
        return !progress_ || progress_(0, 1) ? QBuffer::writeData(bytes, count) : -1;
    }

private:
    Progress progress_;
};

QSizeF withMargin(QSizeF size) {
    return size + QSizeF(24, 24);
}

FileError outOfMemory() {
    return {Tr::tr("There is not enough memory to make the picture.")};
}

}  // namespace

std::unique_ptr<Figure> naturalFigure(const ExportSource& source) {
    return source.whole(source.naturalPanel);
}

Result<ExportLayout, FileError> ExportLayout::still(const ExportRequest& request, double naturalScale) {
    if (!request.size) {
        const std::shared_ptr<const Figure> figure = naturalFigure(request.source);
        for (const double scale : {naturalScale, 1.0}) {
            if (const QSizeF size = withMargin(figure->size()) * scale; isPictureSizeAllowed(size)) {
                return ExportLayout{figure, size.toSize(), scale};
            }
        }
        if (!request.requireWhole) {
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
    constexpr double minLegibleScale = 0.6;
    const QSize size = *request.size;
    const double defaultScale = std::max(1.0, std::min(size.width() / 1280.0, size.height() / 540.0));
    const std::shared_ptr<const Figure> figure = request.source.isPage
                                                     ? naturalFigure(request.source)
                                                     : request.source.whole(QSizeF(size) / defaultScale);
    const QSizeF whole = withMargin(figure->size());
    const double fitting = std::min(size.width() / whole.width(), size.height() / whole.height());
    if (fitting >= minLegibleScale) {
        return ExportLayout{figure, size, fitting};
    }
    ExportLayout part =
        request.source.isPage ? framed(request.source, size) : ExportLayout{figure, size, defaultScale};
    part.isPart = true;
    return part;
}

ExportLayout ExportLayout::framed(const ExportSource& source, std::optional<QSize> wanted) {
    const QSize size = wanted.value_or(QSize(1280, 720));
    // A single small figure is laid out for a smaller panel, so that it comes out larger.

    const bool roomy = source.isPage || !source.trace || source.hasLongRows;
    const QSizeF minSize = roomy ? QSizeF(1280, 720) : QSizeF(1024, 576);
    const double scale = std::min(size.width() / minSize.width(), size.height() / minSize.height());
    return {sheetFigure(source.plan, SheetFit::Framed)(QSizeF(size) / scale), size, scale};
}

void ExportLayout::paint(QPainter& painter, const ExportRequest& request, Moment moment) const {
    if (!request.transparent) {
        painter.fillRect(QRect({}, size), (*request.theme)[Ink::Paper]);
    }

    const QRectF visible = figure->viewAt(moment, QSizeF(size) / scale);
    crclab::paint(painter, figure->draw({moment, visible}), *request.theme, visible.topLeft(), scale);
}

ExportResult writePng(const ExportRequest& request, const Progress& progress) {
    const auto layout = ExportLayout::still(request, 2);
    if (!layout) {
        return layout.failure();
    }
    QImage image(layout->size,
                 request.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        return outOfMemory();
    }
    image.fill(Qt::transparent);
    QPainter painter(&image);
    layout->paint(painter, request, {request.step});
    painter.end();
    return pngOf(image, progress);
}

ExportResult pngOf(const QImage& image, const Progress& progress) {
    WatchedBuffer buffer(progress);
    return image.save(&buffer, "PNG") ? ExportResult(buffer.data()) : outOfMemory();
}

QImage imageOfPng(const QByteArray& png) {
    // By default Qt refuses to read a picture of half the size that can be exported.
    QImageReader::setAllocationLimit(4 * maxPictureMegapixels);
    return QImage::fromData(png, "PNG");
}

ExportResult writeSvg(const ExportRequest& request) {
    const auto layout = ExportLayout::still(request, 1);
    if (!layout) {
        return layout.failure();
    }
    SvgShapes shapes;
    SvgCanvas canvas(shapes, layout->size);
    QPainter painter(&canvas);
    layout->paint(painter, request, {request.step});
    painter.end();
    return canvas.document();
}

}  // namespace crclab
