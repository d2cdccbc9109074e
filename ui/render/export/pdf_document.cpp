#include "ui/render/export/pdf_document.h"

namespace crclab {
namespace {

QPageLayout pageLayoutOf(QSizeF points) {
    return {QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}};
}

}  // namespace

PdfDocument::PdfDocument(const QString& title, QSizeF points) : writer_(&buffer_) {
    buffer_.open(QIODevice::WriteOnly);
    writer_.setCreator(QStringLiteral("CRC Lab"));
    writer_.setTitle(title);
    writer_.setResolution(72);
    writer_.setPageLayout(pageLayoutOf(points));
}

void PdfDocument::addPage(const PrintedPage& paintPage, QSizeF points) {
    if (points.isValid()) {
        writer_.setPageLayout(pageLayoutOf(points));
    }
    if (painter_.isActive()) {
        writer_.newPage();
    } else {
        painter_.begin(&writer_);
    }
    painter_.save();
    paintPage(painter_);
    painter_.restore();
}

QByteArray PdfDocument::finish() {
    if (painter_.isActive()) {
        painter_.end();
    }
    return buffer_.data();
}

}  // namespace crclab
