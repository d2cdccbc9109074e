#pragma once

#include <QImage>
#include <QLabel>
#include <QScrollArea>

namespace crclab {

/// Shows a picture of printed pages, which scrolls downwards.
class PagePreview : public QScrollArea {
public:
    explicit PagePreview(const QString& name);

    /// The width in pixels at which a picture fills the view.
    int pictureWidth() const { return qRound(viewport()->width() * devicePixelRatio()); }
    /// A null picture shows nothing.
    void present(QImage pages);

private:
    QLabel* label_;
};

}  // namespace crclab
