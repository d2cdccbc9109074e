#include "ui/render/export/paper.h"

#include <QLocale>

#include "ui/render/theme/theme.h"

namespace crclab {

QSizeF pointsOf(PaperSize paper) {
    return paper == PaperSize::A4 ? QSizeF(595, 842) : QSizeF(612, 792);
}

QString nameOf(PaperSize paper) {
    return paper == PaperSize::A4 ? QStringLiteral("A4") : QStringLiteral("Letter");
}

PaperSize localPaper() {
    const QList letterCountries{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico};
    return letterCountries.contains(QLocale::system().territory()) ? PaperSize::Letter : PaperSize::A4;
}

QImage pictureOfPages(const std::vector<PrintedPage>& pages, QSizeF points, int width, std::size_t maxPages,
                      const Progress& progress) {
    constexpr int gap = 8;
    // Paint large and scale down: pixel snapping would ruin thin lines and small text.
    constexpr double enlarged = 2;
    const std::size_t count = std::min(pages.size(), maxPages);
    const QSize shown = (points * (std::max(1, width) / points.width())).toSize();
    QImage all(shown.width(), (shown.height() + gap) * static_cast<int>(count) - gap, QImage::Format_RGB32);
    all.fill(Theme::light()[Ink::Line]);
    QPainter stacker(&all);
    QImage page((points * enlarged).toSize(), QImage::Format_RGB32);
    for (std::size_t index = 0; index < count && (!progress || progress(index, count)); ++index) {
        page.fill(Qt::white);
        QPainter painter(&page);
        painter.scale(enlarged, enlarged);
        pages[index](painter);
        painter.end();
        stacker.drawImage(0, (shown.height() + gap) * static_cast<int>(index),
                          page.scaled(shown, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    stacker.end();
    return all;
}

}  // namespace crclab
