#include "ui/widgets/controls/bit_view.h"

#include <QKeyEvent>

#include <algorithm>

#include "ui/widgets/controls/accessible_figure.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

BitView::BitView(const char* key) : FigureView(key) {
    connect(this, &FigureView::bitClicked, this, [this](std::size_t index) { cursor_ = index; });
    claimKeys(this, [this](const QKeyEvent& event) {
        return !event.modifiers().testFlag(Qt::ControlModifier) && cursorAfter(event.key());
    });
}

void BitView::setBitCount(std::size_t count) {
    count_ = count;
    cursor_ = std::min(cursor_, std::max<std::size_t>(count, 1) - 1);
}

std::optional<Target> BitView::highlighted() const {
    return hasFocus() ? Target::bit(cursor_) : FigureView::highlighted();
}

int BitView::unmirrored(int key) const {
    for (const auto& [one, other] :
         {std::pair(Qt::Key_Left, Qt::Key_Right), std::pair(Qt::Key_Home, Qt::Key_End),
          std::pair(Qt::Key_PageUp, Qt::Key_PageDown)}) {
        if (isMirrored() && (key == one || key == other)) {
            return key == one ? other : one;
        }
    }
    return key;
}

std::optional<std::size_t> BitView::cursorAfter(int key) const {
    constexpr std::size_t page = 32;
    if (count_ == 0) {
        return std::nullopt;
    }
    if (rowLength_ > 0 && key == Qt::Key_Up) {
        return cursor_ - (cursor_ >= rowLength_ ? rowLength_ : 0);
    }
    if (rowLength_ > 0 && key == Qt::Key_Down) {
        return cursor_ + (cursor_ + rowLength_ < count_ ? rowLength_ : 0);
    }
    switch (unmirrored(key)) {
    case Qt::Key_Left:
        return cursor_ - std::min<std::size_t>(cursor_, 1);
    case Qt::Key_Right:
        return std::min(cursor_ + 1, count_ - 1);
    case Qt::Key_PageUp:
        return cursor_ - std::min(cursor_, page);
    case Qt::Key_PageDown:
        return std::min(cursor_ + page, count_ - 1);
    case Qt::Key_Home:
        return 0;
    case Qt::Key_End:
        return count_ - 1;
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return cursor_;
    default:
        return std::nullopt;
    }
}

void BitView::focusInEvent(QFocusEvent* event) {
    burstStart_.reset();
    reveal(Target::bit(cursor_));
    FigureView::focusInEvent(event);
}

void BitView::keyPressEvent(QKeyEvent* event) {
    const auto cursor = cursorAfter(event->key());
    if (!cursor || event->modifiers().testFlag(Qt::AltModifier)) {
        FigureView::keyPressEvent(event);
        return;
    }
    const int key = event->key();
    const bool flips = key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter;
    const bool burst = !flips && event->modifiers().testFlag(Qt::ShiftModifier) && !isDimmed();
    if (!isDimmed() && (flips || (burst && !burstStart_))) {
        emit bitClicked(cursor_);
    }
    burstStart_ = burst ? std::optional(burstStart_.value_or(cursor_)) : std::nullopt;
    cursor_ = *cursor;
    if (burst) {
        emit dragged(*burstStart_, cursor_);
    }
    reveal(Target::bit(cursor_));
    announce(this, Target::bit(cursor_), flips ? QAccessible::NameChanged : QAccessible::Focus);
    update();
}

}  // namespace crclab
