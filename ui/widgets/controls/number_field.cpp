#include "ui/widgets/controls/number_field.h"

#include <QKeyEvent>
#include <QLineEdit>

#include <algorithm>
#include <utility>

#include "ui/widgets/controls/controls.h"

namespace crclab {

NumberField::NumberField() {
    setInputMethodHints(Qt::ImhPreferNumbers);
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] { readText(false); });
    connect(this, &QAbstractSpinBox::editingFinished, this, &NumberField::finishTyping);
    // Enter on refused text must not reach a dialog's default button, or close a menu.
    filterEvents(this, this, [this](QEvent* event) {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        return (key == Qt::Key_Return || key == Qt::Key_Enter) && !finishTyping();
    });
    whenEvent(this, {QEvent::LanguageChange}, [this] { showValue(); });
}

void NumberField::setRule(const NumberRule& rule) {
    rule_ = rule;
    value_ = std::clamp(value_, rule.low, rule.high);
    showValue();
    updateGeometry();
}

void NumberField::setValue(double value) {
    const double allowed = std::clamp(value, rule_.low, rule_.high);
    if (std::exchange(value_, allowed) != allowed) {
        showValue();
        emit valueChanged();
    }
}

void NumberField::showValue() {
    pause_.stop();
    valueBeforeTyping_ = value_;
    if (const QString written = rule_.write(value_); written != text()) {
        lineEdit()->setText(written);
    }
    take(value_, std::nullopt);
    showRefusal();
}

bool NumberField::finishTyping() {
    if (pause_.isActive()) {
        readText(true);
    }
    if (!refusal_) {  // shows how the text was understood
        showValue();
    }
    return !refusal_;
}

void NumberField::stepBy(int steps) {
    finishTyping();
    setValue(rule_.stepped(value_, steps));
    showValue();
    selectAll();
}

QSize NumberField::sizeHint() const {
    constexpr double longPercentage = 1e-6;
    const QString widest = rule_.write(rule_.isPercentage ? longPercentage : rule_.high) + u'0';
    return QAbstractSpinBox::sizeHint() + QSize(fontMetrics().horizontalAdvance(widest), 0);
}

void NumberField::readText(bool isFinished) {
    if (isFinished) {
        pause_.stop();
    } else {
        pause_.start();
    }
    if (const auto read = rule_.read(text())) {
        take(isFinished || keyboardTracking() ? *read : value_, std::nullopt);
    } else {
        take(valueBeforeTyping_, read.failure());
    }
    if (isFinished || !note_.isNull()) {
        showRefusal();
    }
}

void NumberField::take(double value, const std::optional<QString>& refusal) {
    const bool isNewRefusal = std::exchange(refusal_, refusal) != refusal;
    if (std::exchange(value_, value) != value) {
        emit valueChanged();
    }
    if (isNewRefusal) {
        emit refusalChanged();
    }
}

void NumberField::showRefusal() {
    setStyleProperty(this, "wrong", refusal_.has_value());
    updateDescription(this, refusal_.value_or(QString()));
    if (!refusal_) {
        // Qt may be passing an event down a list of the window's children, so the note must outlive this
        // call.
        if (QLabel* note = std::exchange(note_, nullptr)) {
            note->setObjectName(QString());
            note->hide();
            note->deleteLater();
        }
        return;
    }
    if (note_.isNull()) {
        note_ = makeLabel(nullptr, "numberRefusal");
        note_->setParent(window());
        note_->setAttribute(Qt::WA_TransparentForMouseEvents);
        for (QWidget* holder = this; holder != window()->parentWidget(); holder = holder->parentWidget()) {
            filterEvents(holder, note_, [this](const QEvent* event) {
                if (QList{QEvent::Move, QEvent::Resize, QEvent::Show, QEvent::Hide}.contains(event->type()) &&
                    !note_.isNull()) {
                    placeNote();
                }
                return false;
            });
        }
    }
    note_->setText(*refusal_);
    placeNote();
}

void NumberField::placeNote() {
    constexpr int gap = 2;
    const QRect room = window()->rect().adjusted(gap, gap, -gap, -gap);
    const QRect field(mapTo(window(), QPoint()), size());
    note_->setWordWrap(false);
    QSize wanted = note_->sizeHint();
    if (wanted.width() > room.width()) {
        note_->setWordWrap(true);
        wanted = {room.width(), note_->heightForWidth(room.width())};
    }
    const bool fitsBelow = field.bottom() + gap + wanted.height() <= room.bottom();
    note_->setGeometry({{std::max(room.left(), std::min(field.left(), room.right() - wanted.width())),
                         fitsBelow ? field.bottom() + gap : std::max(0, field.top() - gap - wanted.height())},
                        wanted});
    note_->setVisible(isVisibleTo(window()));
    note_->raise();
}

std::optional<QString> refusalIn(const QWidget* form) {
    for (const NumberField* field : form->findChildren<NumberField*>()) {
        if (field->refusal() && field->isVisibleTo(form)) {
            return field->refusal();
        }
    }
    return std::nullopt;
}

}  // namespace crclab
