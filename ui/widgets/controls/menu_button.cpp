#include "ui/widgets/controls/menu_button.h"

#include <QMenu>
#include <QPainter>

#include "ui/widgets/controls/style.h"

namespace crclab {

MenuButton::MenuButton(const char* name) {
    setObjectName(name);
    setProperty("role", "menu");
    setPopupMode(QToolButton::InstantPopup);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setMenu(new QMenu(this));
    // The menu swallows the event that would end the hover.
    connect(menu(), &QMenu::aboutToHide, this, [this] { setAttribute(Qt::WA_UnderMouse, false); });
}

void MenuButton::paintEvent(QPaintEvent* event) {
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(activeTheme()[Ink::Muted], 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const QPointF tip(width() - 11, height() / 2.0 + 2.5);
    painter.drawPolyline(QPolygonF{tip + QPointF(-3.5, -3.5), tip, tip + QPointF(3.5, -3.5)});
}

}  // namespace crclab
