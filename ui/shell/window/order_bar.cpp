#include "ui/shell/window/order_bar.h"

#include <QFrame>
#include <QHBoxLayout>

#include "ui/model/lesson/coding_edits.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"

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
        text->setText(ShellTr::tr("Divisions run from right to left. Hex and programs keep their order."));
        back->setText(ShellTr::tr("Switch back"));
    });
    if (!isLowFirst(lesson.order())) {
        bar->hide();
    }
    QObject::connect(&lesson, &Lesson::edited, bar,
                     [bar, &lesson] { bar->setVisible(isLowFirst(lesson.order())); });
    QObject::connect(back, &QToolButton::clicked, bar,
                     [&lesson] { setBitOrder(lesson, BitOrder::HighFirst); });
    return bar;
}

}  // namespace crclab
