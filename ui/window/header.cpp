#include "ui/window/header.h"

#include <QBoxLayout>
#include <QFrame>

#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"

namespace crclab {

QWidget* makeHeader(QTabBar* tabs, QMenuBar* menuBar) {
    constexpr int margin = 8;
    tabs->setObjectName("pages");
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    tabs->setFocusPolicy(Qt::TabFocus);
    menuBar->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    whenTranslated(tabs, [tabs] { tabs->setAccessibleName(Tr::tr("Pages")); });

    auto* header = named<QFrame>("header");
    auto* box = new QBoxLayout(QBoxLayout::LeftToRight, header);
    box->setContentsMargins(margin, 0, margin, 0);
    box->setSpacing(0);
    box->addWidget(tabs, 0, Qt::AlignBottom | Qt::AlignLeft);
    box->addStretch();
    box->addWidget(menuBar, 0, Qt::AlignVCenter);
    whenEvent(header, {QEvent::Resize, QEvent::LayoutRequest}, [=] {
        const bool fits =
            tabs->sizeHint().width() + menuBar->sizeHint().width() + 2 * margin <= header->width();
        box->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::BottomToTop);
    });
    return header;
}

}  // namespace crclab
