#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include "ui/render/export/paper.h"

namespace crclab {

/// A PDF in memory, written page by page in points.
class PdfDocument {
public:
    PdfDocument(const QString& title, QSizeF points);

    /// `points`, if valid, is the size of this page and the next ones.
    void addPage(const PrintedPage& paintPage, QSizeF points = {});
    QByteArray finish();

private:
    QBuffer buffer_;
    QPdfWriter writer_;
    QPainter painter_;
};

}  // namespace crclab
