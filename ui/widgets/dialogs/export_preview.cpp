#include "ui/widgets/dialogs/export_preview.h"

#include <QBrush>
#include <QFrame>
#include <QPainter>
#include <QPixmap>

#include "ui/model/language/tr.h"
#include "ui/render/export/figure_pages.h"
#include "ui/render/export/hardware.h"
#include "ui/render/export/writers.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"

namespace crclab {
namespace {

QBrush chequerboard() {
    QImage tile(16, 16, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    painter.fillRect(0, 0, 8, 8, QColor(214, 214, 214));
    painter.fillRect(8, 8, 8, 8, QColor(214, 214, 214));
    painter.end();
    return tile;
}

ExportPreview::Contents textPreview(ExportRequest request) {
    constexpr qsizetype maxLength = 20'000;
    if (auto& hardware = request.source.hardware; hardware && hardware->benchMessage.size() > maxLength) {
        hardware->benchMessage = {};
    }
    const auto text =
        makeExport(request, [](std::size_t done, std::size_t /*total*/) { return done < 1000; });
    if (!text) {
        return {.error = text.failure()};
    }
    return {.text = QString::fromUtf8(text->left(maxLength))};
}

ExportPreview::Contents picturePreview(const ExportRequest& request, QSize room) {
    if (const auto parts =
            request.format == ExportFormat::Pdf ? pagesOnPaper(request) : std::vector<FigurePages>();
        !parts.empty()) {
        const FigurePages& part = parts.front();
        return {.picture =
                    pictureOfPages({[&](QPainter& painter) { part.paint(painter, request, 0); }}, part.points,
                                   qRound(part.points.scaled(room, Qt::KeepAspectRatio).width()), 1)};
    }
    const ExportSource& first = request.source.slides().front();
    const auto layout = isAnimation(request.format) ? ExportLayout::framed(first, request.size)
                                                    : ExportLayout::still(request, 1);
    if (!layout) {
        return {.error = layout.failure()};
    }
    const QSize size = layout->size.scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    const ExportLayout small{layout->figure, size, layout->scale * size.width() / layout->size.width()};
    QImage image(size, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.fillRect(image.rect(), chequerboard());
    small.paint(
        painter, request,
        {isAnimation(request.format) ? first.timeline.stopAt(first.timeline.stopCount() / 2) : request.step});
    painter.end();
    return {.picture = image};
}

}  // namespace

ExportPreview::ExportPreview() : picture_(named<QLabel>("previewPicture")), text_(new QPlainTextEdit) {
    setProperty("role", "card");
    setMinimumSize(400, 260);
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    text_->setReadOnly(true);
    //: Noun: a screen reader's name for the preview area
    text_->setAccessibleName(Tr::tr("Preview"));
    picture_->setAccessibleName(Tr::tr("Preview"));
    text_->setFrameShape(QFrame::NoFrame);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setFont(makeFont(Face::Mono, 14));
    addWidget(picture_);
    addWidget(text_);
}

void ExportPreview::clear() {
    picture_->clear();
    text_->clear();
}

std::function<ExportPreview::Contents()> ExportPreview::drawing(ExportRequest request) const {
    const double density = devicePixelRatio();
    return [request = std::move(request), room = (size() - QSize(16, 16)) * density, density] {
        if (const auto error = checkExport(request)) {
            return Contents{.error = error};
        }
        const bool pictured =
            isPicture(request.format) || (isHardware(request.format) && !isHdl(request.format));
        Contents contents = pictured ? picturePreview(request, room) : textPreview(request);
        contents.picture.setDevicePixelRatio(density);
        contents.note = contents.error ? QString() : describeExport(request);
        return contents;
    };
}

void ExportPreview::present(const Contents& contents) {
    picture_->setPixmap(QPixmap::fromImage(contents.picture));
    text_->setPlainText(contents.text);
    setCurrentIndex(contents.text.isEmpty() ? 0 : 1);
}

}  // namespace crclab
