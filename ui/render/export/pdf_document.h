#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <functional>

namespace crclab {

/// A PDF in memory, written page by page in points.
class PdfDocument {
public:
    PdfDocument(const QString& title, QSizeF points);

    void addPage(const std::function<void(QPainter&)>& paintPage);
    QByteArray finish();

private:
    QBuffer buffer_;
    QPdfWriter writer_;
    QPainter painter_;
    bool started_ = false;
};

}  // namespace crclab
