#include "ui/widgets/controls/layouts.h"

namespace crclab {
namespace {

QBoxLayout* filledBox(QBoxLayout* box, BoxItems items, BoxGaps gaps) {
    box->setContentsMargins(gaps.margins);
    box->setSpacing(gaps.spacing);
    addItems(box, items);
    return box;
}

}  // namespace

BoxItem stretchItem(int factor) {
    return BoxItem([factor](QBoxLayout* box) { box->addStretch(factor); });
}

BoxItem spaceItem(int pixels) {
    return BoxItem([pixels](QBoxLayout* box) { box->addSpacing(pixels); });
}

QBoxLayout* makeRow(BoxItems items, BoxGaps gaps) {
    return filledBox(new QHBoxLayout, items, gaps);
}

QBoxLayout* makeColumn(BoxItems items, BoxGaps gaps) {
    return filledBox(new QVBoxLayout, items, gaps);
}

void addItems(QBoxLayout* box, BoxItems items) {
    for (const BoxItem& item : items) {
        item.addTo(box);
    }
}

QWidget* widgetWith(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QFrame* cardWith(QLayout* layout) {
    auto* card = new QFrame;
    card->setProperty("role", "card");
    card->setLayout(layout);
    return card;
}

}  // namespace crclab
