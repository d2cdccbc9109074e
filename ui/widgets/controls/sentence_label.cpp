#include "ui/widgets/controls/sentence_label.h"

#include <QRegularExpression>

#include <utility>

#include "ui/render/figure/figure.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

SentenceLabel::SentenceLabel(const char* name, Qt::Alignment alignment) : label_(makeParagraph()) {
    label_->setParent(this);
    label_->setObjectName(name);
    label_->setAlignment(alignment);
    whenEvent(this, {QEvent::Show}, [this] { fit(); });
}

void SentenceLabel::setText(const QString& text) {
    if (text != text_) {
        text_ = text;
        fit();
    }
}

void SentenceLabel::setMaxFontSize(int pixelSize) {
    maxFontSize_ = pixelSize;
    fit();
}

void SentenceLabel::resizeEvent(QResizeEvent* /*event*/) {
    label_->resize(size());
    fit();
}

void SentenceLabel::fit() {
    label_->setText(text_);
    const auto needed = [this](int size) {
        return QFontMetrics(makeFont(Face::Sans, size))
            .boundingRect(rect(), Qt::TextWordWrap, label_->text())
            .size();
    };
    const auto fits = [this](QSize text) { return text.height() <= height() && text.width() <= width(); };
    if (const int wanted = hasHeightHint_ ? needed(maxFontSize_).height() : 0;
        std::exchange(wantedHeight_, wanted) != wanted) {
        updateGeometry();
    }
    int size = maxFontSize_;
    while (size > minFontSize && !fits(needed(size))) {
        --size;
    }
    if (size <= minFontSize && isVisible() && needed(size).width() > width()) {
        static const QRegularExpression digits(QStringLiteral("([0-9A-F]{8})(?=[0-9A-F])"));
        label_->setText(
            QString(text_).replace(digits, QStringLiteral("\\1\u200B")));  // lets a long word wrap
    }
    const bool isTight = size <= minFontSize || hasHeightHint_;
    const int smallest = isTight && isVisible() ? needed(static_cast<int>(minFontSize)).height() : 0;
    const int minHeight =
        isNarrow() ? std::max(smallest, wantedHeight_) : smallest;  // a narrow page scrolls instead
    if (std::exchange(minHeight_, minHeight) != minHeight) {
        updateGeometry();
    }
    if (label_->font().pixelSize() != size) {
        label_->setFont(makeFont(Face::Sans, size));
    }
}

}  // namespace crclab
