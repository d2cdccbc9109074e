#include "ui/widgets/elided_label.h"

namespace crclab {

ElidedLabel::ElidedLabel() {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::setFullText(const QString& text) {
    full_ = text;
    setText(fontMetrics().elidedText(full_, Qt::ElideMiddle, width() - 2 - std::max(indent(), 0)));
}

void ElidedLabel::resizeEvent(QResizeEvent* /*event*/) {
    setFullText(full_);
}

}  // namespace crclab
