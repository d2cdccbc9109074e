#include "ui/widgets/sentence_label.h"

#include "ui/figures/figure.h"
#include "ui/widgets/helpers.h"

namespace crclab {

SentenceLabel::SentenceLabel(const char* name, Qt::Alignment alignment) : label_(makeLabel()) {
    label_->setParent(this);
    label_->setObjectName(name);
    label_->setAlignment(alignment);
    label_->setWordWrap(true);
}

void SentenceLabel::setText(const QString& text) {
    if (text != label_->text()) {
        label_->setText(text);
        fit();
    }
}

void SentenceLabel::setLargestType(int pixelSize) {
    largest_ = pixelSize;
    fit();
}

void SentenceLabel::resizeEvent(QResizeEvent* /*event*/) {
    label_->resize(size());
    fit();
}

void SentenceLabel::fit() {
    const auto fits = [this](int size) {
        const QRect needed =
            QFontMetrics(makeFont(Face::Sans, size)).boundingRect(rect(), Qt::TextWordWrap, label_->text());
        return needed.height() <= height() && needed.width() <= width();
    };
    int size = largest_;
    while (size > smallestType && !fits(size)) {
        --size;
    }
    if (label_->font().pixelSize() != size) {
        label_->setFont(makeFont(Face::Sans, size));
    }
}

}  // namespace crclab
