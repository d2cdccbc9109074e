#include "ui/widgets/answer_view.h"

#include <QKeyEvent>

namespace crclab {
namespace {

bool isPlainCharacter(const QKeyEvent& key) {
    return !key.text().isEmpty() && key.text().front().isPrint() &&
           !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
}

}  // namespace

void AnswerView::setMode(Mode mode, std::size_t places) {
    mode_ = mode;
    setBitCount(mode == Mode::Placing || mode == Mode::Pointing ? places : 0);
}

bool AnswerView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && mode_ == Mode::Writing) {
        // A presentation has shortcuts on 0 and 1.
        const auto& key = *static_cast<QKeyEvent*>(event);
        if ((isPlainCharacter(key) && key.text().front().isDigit()) ||
            (undoErases_ && key.matches(QKeySequence::Undo))) {
            event->accept();
            return true;
        }
    }
    return BitView::event(event);
}

void AnswerView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && mode_ != Mode::Pointing) {
        if (!event->isAutoRepeat()) {
            emit submitted();
        }
    } else if (mode_ != Mode::Writing) {
        // Shift would make a burst of choices.
        event->setModifiers(event->modifiers() & ~Qt::ShiftModifier);
        BitView::keyPressEvent(event);
    } else if (key == Qt::Key_Backspace || key == Qt::Key_Delete || event->matches(QKeySequence::Undo)) {
        emit erased(key == Qt::Key_Delete ? SIZE_MAX : 1);
    } else if (isPlainCharacter(*event)) {
        const int digit = event->text().front().digitValue();
        if (digit == 0 || digit == 1) {
            emit digitTyped(digit == 1);
        } else {
            emit strayTyped();
        }
    } else {
        BitView::keyPressEvent(event);
    }
}

}  // namespace crclab
