#pragma once

#include <QBoxLayout>
#include <QFrame>

#include <functional>

namespace crclab {

/// One entry of a row or a column: a widget or a nested layout with its stretch factor, or empty space.
struct BoxItem {
    BoxItem(QWidget* widget, int stretch = 0, Qt::Alignment alignment = {})
        : addTo([=](QBoxLayout* box) { box->addWidget(widget, stretch, alignment); }) {}
    BoxItem(QLayout* layout, int stretch = 0)
        : addTo([=](QBoxLayout* box) { box->addLayout(layout, stretch); }) {}
    explicit BoxItem(std::function<void(QBoxLayout*)> add) : addTo(std::move(add)) {}

    std::function<void(QBoxLayout*)> addTo;
};
using BoxItems = std::initializer_list<BoxItem>;

BoxItem stretchItem(int factor = 0);
BoxItem spaceItem(int pixels);

/// A negative distance is left to the widget style.
struct BoxGaps {
    QMargins margins{};
    int spacing = -1;
};
inline constexpr BoxGaps styleGaps{.margins = {-1, -1, -1, -1}};

QBoxLayout* makeRow(BoxItems items, BoxGaps gaps = {});
QBoxLayout* makeColumn(BoxItems items, BoxGaps gaps = {});
void addItems(QBoxLayout* box, BoxItems items);

/// A bare widget around `layout`.
QWidget* widgetWith(QLayout* layout);
/// A frame around `layout`, which the style sheet draws as a card.
QFrame* cardWith(QLayout* layout);

}  // namespace crclab
