#include "ui/widgets/controls/chip_group.h"

namespace crclab {

void ChipGroup::addButton(QAbstractButton* button, int id) {
    button->setCheckable(true);
    buttons_.insert(id, button);
    connect(button, &QAbstractButton::clicked, this, [this, id] {
        check(id);
        emit idClicked(id);
    });
}

void ChipGroup::check(int id) {
    for (auto entry = buttons_.cbegin(); entry != buttons_.cend(); ++entry) {
        entry.value()->setChecked(entry.key() == id);
    }
}

}  // namespace crclab
