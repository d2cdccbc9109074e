#include "ui/window/order_bar.h"

#include <QFrame>
#include <QHBoxLayout>

#include "ui/language/tr.h"
#include "ui/lesson/code_edits.h"
#include "ui/text/names.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/events.h"
#include "ui/widgets/scaling.h"

namespace crclab {

QWidget* makeOrderBar(Lesson& lesson) {
    auto* bar = named<QFrame>("order");
    QLabel* title = makeLabel("title");
    QLabel* text = makeLabel();
    QToolButton* back = makeChip("highFirst");
    text->setWordWrap(true);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(14, 2, 14, 2);
    row->setSpacing(14);
    row->addWidget(title);
    row->addWidget(asControl(text), 1);
    row->addWidget(asControl(back));

    whenTranslated(bar, [=] {
        title->setText(nameOf(BitOrder::LowFirst));
        text->setText(Tr::tr("Divisions run from right to left. Hex and programs keep their order."));
        back->setText(Tr::tr("Switch back"));
    });
    const auto follow = [bar, &lesson] {
        applyBitOrder(lesson.scene().order);
        bar->setVisible(isLowFirst());
    };
    applyBitOrder(lesson.scene().order);
    if (!isLowFirst()) {
        bar->hide();
    }
    QObject::connect(&lesson, &Lesson::edited, bar, follow);
    QObject::connect(bar, &QObject::destroyed, [] { applyBitOrder(BitOrder::HighFirst); });
    QObject::connect(back, &QToolButton::clicked, bar,
                     [&lesson] { setBitOrder(lesson, BitOrder::HighFirst); });
    return bar;
}

}  // namespace crclab
