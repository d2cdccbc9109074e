#include "ui/widgets/controls/elided_label.h"

namespace crclab {

ElidedLabel::ElidedLabel(Qt::TextElideMode mode) : mode_(mode) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ElidedLabel::setFullText(const QString& text) {
    full_ = text;
    setText(fontMetrics().elidedText(full_, mode_, width() - 2 - std::max(indent(), 0)));
}

void ElidedLabel::resizeEvent(QResizeEvent* /*event*/) {
    setFullText(full_);
}

}  // namespace crclab
