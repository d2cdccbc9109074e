#include "ui/widgets/dialogs/page_preview.h"

#include <QPixmap>

namespace crclab {

PagePreview::PagePreview(const QString& name) : label_(new QLabel) {
    setWidget(label_);
    setAccessibleName(name);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void PagePreview::present(QImage pages) {
    pages.setDevicePixelRatio(devicePixelRatio());
    label_->setPixmap(QPixmap::fromImage(pages));
    label_->adjustSize();
    label_->setVisible(!pages.isNull());
}

}  // namespace crclab
