#include "ui/widgets/controls/marked_edit.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>

#include <algorithm>
#include <limits>
#include <utility>

#include "ui/model/language/tr.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr qsizetype maxEditableLength = 16'384;
constexpr qsizetype previewLength = 200;

/// The core counts code points; Qt counts UTF-16 units.
qsizetype unitsIn(const QString& text, std::size_t codePoints) {
    qsizetype units = 0;
    for (; codePoints > 0 && units < text.size(); --codePoints) {
        units += text[units].isHighSurrogate() ? 2 : 1;
    }
    return std::min(units, text.size());
}

}  // namespace

MarkedEdit::MarkedEdit(FontSpec type) {
    setMaxLength(std::numeric_limits<int>::max());
    whenScaled(this, [this, type] {
        setFont(makeFont(type.face, qRound(type.size * activeTextScale()), type.bold));
    });
    setAcceptDrops(false);  // the window handles dropped files
    setMouseTracking(true);
    connect(this, &QLineEdit::textEdited, this, &MarkedEdit::replaceValue);
}

void MarkedEdit::setValue(const QString& value) {
    value_ = value;
    const bool tooLong = value.size() > maxEditableLength;
    const QString shown = tooLong ? value.left(previewLength) + u'…' : value;
    if (isReadOnly() != tooLong) {
        setReadOnly(tooLong);
    }
    setToolTip(tooLong ? Tr::tr("Too long to edit here. Paste to replace it, or press Delete to clear it.")
                       : QString());
    if (shown != text()) {
        edited_ = false;
        setText(shown);
        setCursorPosition(hasFocus() && !tooLong ? static_cast<int>(shown.size()) : 0);
    }
}

void MarkedEdit::replaceValue(const QString& value) {
    setValue(value);
    edited_ = true;
    emit valueEdited(QString(value_));
}

void MarkedEdit::setErrorSpan(std::optional<Span> span) {
    if (std::exchange(errorSpan_, span) != span) {
        update();
    }
}

void MarkedEdit::setTerms(std::vector<TermSpan> terms) {
    if (terms != terms_) {
        terms_ = std::move(terms);
        update();
    }
}

void MarkedEdit::setPointed(std::optional<Target> target) {
    if (std::exchange(pointed_, target) != target && !terms_.empty()) {
        update();
    }
}

QRectF MarkedEdit::boundsOf(Span span) const {
    const QString shown = displayText();
    const QFontMetricsF metrics(font());
    const auto advance = [&](qsizetype units) { return metrics.horizontalAdvance(shown.left(units)); };
    // QLineEdit reveals the screen position of its cursor only, so measure from there.
    const double origin = QRectF(cursorRect()).center().x() - advance(cursorPosition());
    const double left = origin + advance(unitsIn(shown, span.begin));
    const double right = std::max(origin + advance(unitsIn(shown, span.begin + span.length)), left + 9);
    return {left, (height() - metrics.height()) / 2, right - left, metrics.height()};
}

bool MarkedEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isHistoryKey(static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return false;
    }
    return QLineEdit::event(event);
}

void MarkedEdit::keyPressEvent(QKeyEvent* event) {
    if (isHistoryKey(event)) {
        return;
    }
    if (event->matches(QKeySequence::Paste)) {
        const QString pasted = QGuiApplication::clipboard()->text();
        if (isReadOnly()) {
            replaceValue(pasted);
            return;
        }
        if (pasted.size() > maxEditableLength) {
            const int start = hasSelectedText() ? selectionStart() : cursorPosition();
            replaceValue(text().replace(start, selectionLength(), pasted));
            return;
        }
    }
    if (isReadOnly() && (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)) {
        replaceValue({});
    } else if (isReadOnly() && event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(value_);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void MarkedEdit::paintEvent(QPaintEvent* event) {
    const Theme& theme = activeTheme();
    for (const TermSpan& term : terms_) {
        if (pointed_ == Target::term(term.power)) {
            QPainter(this).fillRect(boundsOf(term.span), theme[Ink::Highlight]);
        }
    }
    QLineEdit::paintEvent(event);
    if (errorSpan_ && !isReadOnly()) {
        QPainter painter(this);
        const QRectF box = boundsOf(*errorSpan_);
        QColor tint = theme[Ink::Error];
        painter.fillRect(QRectF(box.left(), box.bottom() - 2, box.width(), 2.5), tint);
        tint.setAlphaF(0.16F);
        painter.fillRect(box, tint);
    }
}

void MarkedEdit::mouseMoveEvent(QMouseEvent* event) {
    QLineEdit::mouseMoveEvent(event);
    std::optional<Target> target;
    for (const TermSpan& term : terms_) {
        const QRectF box = boundsOf(term.span);
        if (event->position().x() >= box.left() && event->position().x() < box.right()) {
            target = Target::term(term.power);
        }
    }
    emit pointed(target);
}

void MarkedEdit::focusInEvent(QFocusEvent* event) {
    enteredByClick_ = event->reason() == Qt::MouseFocusReason;
    QLineEdit::focusInEvent(event);
}

void MarkedEdit::mouseReleaseEvent(QMouseEvent* event) {
    QLineEdit::mouseReleaseEvent(event);
    // The first click selects an example's text, or typed digits would be added to it unnoticed.
    if (std::exchange(enteredByClick_, false) && !edited_ && !hasSelectedText()) {
        selectAll();
    }
}

void MarkedEdit::leaveEvent(QEvent* /*event*/) {
    emit pointed(std::nullopt);
}

}  // namespace crclab
