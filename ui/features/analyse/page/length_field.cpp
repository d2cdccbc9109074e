#include "ui/features/analyse/page/length_field.h"

#include <QLineEdit>

#include <algorithm>
#include <utility>

#include "core/bounds.h"
#include "core/notation/read_length.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"

namespace crclab {

LengthField::LengthField() {
    setFocusPolicy(Qt::StrongFocus);
    setInputMethodHints(Qt::ImhNone);
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] { readText(false); });
    connect(this, &QAbstractSpinBox::editingFinished, this, [this] {
        if (pause_.isActive()) {
            readText(true);
        }
        if (!failure_) {  // shows how the text was understood
            showBits();
        }
    });
    whenTranslated(this, [this] {
        setToolTip(AnalyseTr::tr("In bits or bytes, such as 12000 or 1500 B"));
        if (!failure_) {
            showBits();
        }
    });
}

void LengthField::setBits(std::size_t bits) {
    if (std::exchange(bits_, bits) != bits) {
        showBits();
    }
}

void LengthField::showBits() {
    pause_.stop();
    lineEdit()->setText(countOfBits(bits_));
    setFailure(std::nullopt);
}

void LengthField::stepBy(int steps) {
    bits_ = static_cast<std::size_t>(
        std::clamp(static_cast<int>(bits_) + steps, 1, static_cast<int>(maxMessageBits)));
    showBits();
    emit bitsChosen(bits_);
}

QSize LengthField::sizeHint() const {
    return QAbstractSpinBox::sizeHint() +
           QSize(fontMetrics().horizontalAdvance(countOfBits(maxMessageBits)), 0);
}

void LengthField::readText(bool isFinished) {
    pause_.stop();
    const Result<std::size_t> read = readLength(text().toStdString());
    if (read) {
        bits_ = *read;
        setFailure(std::nullopt);
        emit bitsChosen(bits_);
    } else if (isFinished || failure_) {
        setFailure(read.failure());
    } else {
        pause_.start();
    }
}

void LengthField::setFailure(const std::optional<Failure>& failure) {
    if (failure || failure_) {
        failure_ = failure;
        setStyleProperty(this, "wrong", failure_.has_value());
        emit failureChanged();
    }
}

}  // namespace crclab
