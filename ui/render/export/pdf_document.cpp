#include "ui/render/export/pdf_document.h"

#include <utility>

namespace crclab {

PdfDocument::PdfDocument(const QString& title, QSizeF points) : writer_(&buffer_) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setCreator(QStringLiteral("CRC Lab"));
    writer_.setTitle(title);
    writer_.setResolution(72);
    writer_.setPageLayout(
        {QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    painter_.begin(&writer_);
}

void PdfDocument::addPage(const std::function<void(QPainter&)>& paintPage) {
    if (std::exchange(started_, true)) {
        writer_.newPage();
    }
    painter_.save();
    paintPage(painter_);
    painter_.restore();
}

QByteArray PdfDocument::finish() {
    painter_.end();
    return buffer_.data();
}

}  // namespace crclab
