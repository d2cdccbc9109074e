#include "ui/export/picture.h"

#include <QBuffer>

#include "ui/export/safe_write.h"
#include "ui/figures/painter.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

constexpr double pictureMargin = 12;

QSizeF withMargin(QSizeF size) {
    return size + QSizeF(2 * pictureMargin, 2 * pictureMargin);
}

QImage render(const Figure& figure, Moment moment, QSize size, double scale) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(Theme::light()[Ink::Paper]);
    const QRectF visible = figure.viewAt(moment, QSizeF(size) / scale);
    QPainter painter(&image);
    paint(painter, figure.draw({moment, visible}), Theme::light(), visible.topLeft(), scale);
    return image;
}

}  // namespace

bool isPictureSizeAllowed(QSizeF size) {
    return size.width() <= maxPictureSide && size.height() <= maxPictureSide &&
           size.width() * size.height() <= maxPictureMegapixels * 1e6;
}

QImage renderWhole(const FigureMaker& maker, Moment moment, QSizeF panel) {
    const std::unique_ptr<Figure> figure = maker(panel);
    for (const double scale : {2.0, 1.0}) {
        if (const QSizeF size = withMargin(figure->size()) * scale; isPictureSizeAllowed(size)) {
            return render(*figure, moment, size.toSize(), scale);
        }
    }
    return {};
}

QImage renderFitted(const FigureMaker& maker, Moment moment, QSize size) {
    constexpr double smallestLegible = 0.6;
    const double usual = std::max(1.0, std::min(size.width() / 1280.0, size.height() / 540.0));
    const std::unique_ptr<Figure> figure = maker(QSizeF(size) / usual);
    const QSizeF whole = withMargin(figure->size());
    const double fitting = std::min(size.width() / whole.width(), size.height() / whole.height());
    return render(*figure, moment, size, fitting >= smallestLegible ? fitting : usual);
}

QImage renderWidget(QWidget& widget, QSize size) {
    QImage image(size, QImage::Format_RGB32);
    image.setDevicePixelRatio(std::min(static_cast<double>(size.width()) / widget.width(),
                                       static_cast<double>(size.height()) / widget.height()));
    image.fill(widget.palette().window().color());
    widget.render(&image);
    image.setDevicePixelRatio(1);
    return image;
}

std::optional<FileError> savePng(const QImage& image, const QString& path) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        return FileError{Tr::tr("There is not enough memory to make the picture.")};
    }
    return writeFile(path, buffer.data());
}

}  // namespace crclab
