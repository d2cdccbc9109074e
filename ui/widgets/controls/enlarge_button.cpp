#include "ui/widgets/controls/enlarge_button.h"

#include <QPainter>

#include "ui/model/language/tr.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

EnlargeButton::EnlargeButton(const QKeySequence& key) {
    setObjectName("enlarge");
    setCheckable(true);
    setFixedSize(28, 26);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    const auto describe = [this, key] {
        setAccessibleName(isChecked() ? Tr::tr("Show all panels") : Tr::tr("Enlarge to the whole page"));
        const QString keys = key.toString(QKeySequence::NativeText);
        setToolTip(keys.isEmpty() ? accessibleName() : QStringLiteral("%1 (%2)").arg(accessibleName(), keys));
    };
    whenTranslated(this, describe);
    connect(this, &QToolButton::toggled, this, describe);
}

void EnlargeButton::paintEvent(QPaintEvent* event) {
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    painter.setPen(QPen(activeTheme()[isChecked() ? Ink::Accent : Ink::Muted], 1.6, Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    const QPointF inner(1.5, -1.5);
    const QPointF outer(6.5, -6.5);
    const QPointF tip = isChecked() ? inner : outer;
    const double barb = isChecked() ? 4 : -4;
    for (int arrow = 0; arrow < 2; ++arrow) {
        painter.drawLine(inner, outer);
        painter.drawPolyline(QPolygonF{tip + QPointF(barb, 0), tip, tip - QPointF(0, barb)});
        painter.rotate(180);
    }
}

}  // namespace crclab
