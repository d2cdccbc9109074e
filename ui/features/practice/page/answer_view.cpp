#include "ui/features/practice/page/answer_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>

#include <algorithm>

#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/keypad.h"

namespace crclab {
namespace {

bool isPlainCharacter(const QKeyEvent& key) {
    return !key.text().isEmpty() && key.text().front().isPrint() &&
           !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
}

}  // namespace

AnswerView::AnswerView(const char* key) : BitView(key), editor_(new QLineEdit(this)) {
    setFocusPolicy(Qt::StrongFocus);
    editor_->setMaxLength(static_cast<int>(Attempt::maxDraftBits));
    editor_->setFocusPolicy(Qt::NoFocus);
    editor_->hide();
    claimKeys(this, [this](const QKeyEvent& event) { return mode_ == Mode::Writing && isEditingKey(event); });
}

void AnswerView::setMode(Mode mode, std::size_t places) {
    cursorShown_ = cursorShown_ && mode == mode_;
    mode_ = mode;
    setKeys(this, mode == Mode::Writing ? Keys::Bits : Keys::None);
    setBitCount(mode == Mode::Idle || mode == Mode::Writing ? 0 : places);
}

void AnswerView::showLine(const Bits& line, LineCursor cursor, bool hasExtraDigits) {
    hasExtraDigits_ = hasExtraDigits;
    if (const QString digits = QString::fromStdString(line.digits()); digits != editor_->text()) {
        editor_->setText(digits);
    }
    select(cursor);
}

void AnswerView::select(LineCursor cursor) {
    const auto anchor = static_cast<int>(cursor.anchor);
    if (cursor.anchor == cursor.caret) {
        editor_->setCursorPosition(anchor);
    } else {
        editor_->setSelection(anchor, static_cast<int>(cursor.caret) - anchor);
    }
}

void AnswerView::report() {
    selectedByUser_ = editor_->hasSelectedText();
    const int caret = editor_->cursorPosition();
    const int anchor =
        editor_->hasSelectedText() ? editor_->selectionStart() + editor_->selectionEnd() - caret : caret;
    emit lineEdited(Bits::fromDigits(editor_->text().toStdString()),
                    {static_cast<std::size_t>(anchor), static_cast<std::size_t>(caret)});
}

void AnswerView::insert(const QString& text) {
    QString digits;
    for (const QChar character : text) {
        if (const int digit = character.digitValue(); digit == 0 || digit == 1) {
            digits += QString::number(digit);
        } else if (!character.isSpace()) {
            emit nonBitTyped();
            return;
        }
    }
    if (isMirrored()) {
        std::ranges::reverse(digits);
    }
    if (!digits.isEmpty()) {
        editor_->insert(digits);
        report();
    }
}

void AnswerView::fill(const QString& text) {
    for (const QChar character : text) {
        if (const int digit = character.digitValue(); digit == 0 || digit == 1) {
            emit placeFilled(bitCursor(), digit == 1);
            advanceCursor();
        }
    }
    update();
}

bool AnswerView::isEditingKey(const QKeyEvent& key) const {
    if (isPlainCharacter(key)) {
        return key.text().front().isDigit();  // a presentation has shortcuts on letters
    }
    if (key.matches(QKeySequence::Undo)) {
        return undoErases_;
    }
    if (key.matches(QKeySequence::Redo)) {
        return editor_->isRedoAvailable();
    }
    QKeyEvent question(QEvent::ShortcutOverride, key.key(), key.modifiers(), key.text());
    question.ignore();
    editor_->event(&question);
    return question.isAccepted();
}

void AnswerView::focusInEvent(QFocusEvent* event) {
    reachedByTab_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    BitView::focusInEvent(event);
}

void AnswerView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && mode_ != Mode::Pointing) {
        if (!event->isAutoRepeat()) {
            emit submitted();
        }
    } else if (const bool choosing = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
               mode_ == Mode::Pointing && !std::exchange(cursorShown_, true) && choosing) {
        update();  // the first press only shows the cursor
    } else if (mode_ == Mode::Filling && event->matches(QKeySequence::Paste)) {
        fill(QGuiApplication::clipboard()->text());
    } else if (mode_ == Mode::Filling && isPlainCharacter(*event)) {
        fill(event->text());  // a space between rows must not flip a bit
    } else if (mode_ != Mode::Writing) {
        // Drop Shift, with which BitView would choose a burst of bits.
        event->setModifiers(event->modifiers() & ~Qt::ShiftModifier);
        BitView::keyPressEvent(event);
    } else if (isPlainCharacter(*event)) {
        insert(event->text());
    } else if (event->matches(QKeySequence::Paste)) {
        insert(QGuiApplication::clipboard()->text());
    } else if (isEditingKey(*event)) {
        if (key == Qt::Key_Backspace && hasExtraDigits_ && !selectedByUser_) {
            editor_->end(false);
        }
        QKeyEvent turned(event->type(), unmirrored(key), event->modifiers(), event->text());
        editor_->event(&turned);
        event->accept();
        report();
    } else {
        BitView::keyPressEvent(event);
    }
}

std::optional<std::size_t> AnswerView::gapAt(QPointF point) const {
    const std::optional<Target> target = targetAt(point);
    return target && target->kind == Target::Kind::Gap ? std::optional(target->index) : std::nullopt;
}

void AnswerView::mousePressEvent(QMouseEvent* event) {
    const std::optional<Target> target =
        event->button() == Qt::LeftButton ? targetAt(event->position()) : std::nullopt;
    if (!target || target->isButton()) {
        BitView::mousePressEvent(event);
        return;
    }
    if (event->type() == QEvent::MouseButtonDblClick) {
        editor_->selectAll();
    } else {
        dragStart_ = {target->index, event->position().y()};
        select({target->index, target->index + (target->kind == Target::Kind::WrongDigit ? 1 : 0)});
    }
    report();
}

void AnswerView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<std::size_t> gap =
        gapAt({event->position().x(), dragStart_ ? dragStart_->second : event->position().y()});
    if (!gap) {
        BitView::mouseMoveEvent(event);
        return;
    }
    setCursor(Qt::IBeamCursor);
    if (dragStart_) {
        select({dragStart_->first, *gap});
        report();
    }
}

void AnswerView::mouseReleaseEvent(QMouseEvent* event) {
    dragStart_.reset();
    BitView::mouseReleaseEvent(event);
}

std::optional<Target> AnswerView::highlighted() const {
    // Before any key is pressed, a highlighted bit would look like the answer.
    return mode_ == Mode::Pointing && !cursorShown_ ? pointedTarget() : BitView::highlighted();
}

}  // namespace crclab
