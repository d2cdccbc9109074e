#include "ui/widgets/controls/narrow.h"

#include <memory>
#include <utility>

#include "ui/widgets/controls/scaling.h"

namespace crclab {

void whenNarrowChanges(QWidget* owner, std::function<void(bool narrow)> rearrange) {
    const auto follow = [wasNarrow = std::make_shared<bool>(false), rearrange = std::move(rearrange)] {
        if (std::exchange(*wasNarrow, isNarrow()) != isNarrow()) {
            rearrange(isNarrow());
        }
    };
    follow();
    whenScaled(owner, follow);
}

void stackWhenNarrow(QWidget* owner, QBoxLayout* row) {
    whenNarrowChanges(owner, [row](bool narrow) {
        row->setDirection(narrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    });
}

bool isPhoneSized(const QWidget* widget) {
    constexpr int maxWidth = 600;
    return isNarrow() && widget->window()->width() < maxWidth;
}

void hideWhenNarrow(QWidget* owner, const QList<QWidget*>& widgets) {
    whenNarrowChanges(owner, [widgets](bool narrow) {
        for (QWidget* widget : widgets) {
            widget->setHidden(narrow);
        }
    });
}

}  // namespace crclab
