#include "ui/widgets/controls/menu_button.h"

#include <QMenu>
#include <QPainter>
#include <QScreen>

#include "ui/widgets/controls/style.h"

namespace crclab {

void openMenuOnPress(QToolButton* button) {
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    QObject::connect(button, &QToolButton::pressed, button, [button] {
        QMenu* menu = button->menu();
        button->setDown(false);  // or it would open the menu itself, after a delay
        button->setAttribute(Qt::WA_UnderMouse,
                             false);               // the menu swallows the event that would end the hover
        menu->setAttribute(Qt::WA_NoMouseReplay);  // a second press only closes the menu
        const QRect place(button->mapToGlobal(QPoint()), button->size());
        const QRect screen = button->screen()->availableGeometry();
        const int height = menu->sizeHint().height();
        const bool above = place.bottom() + height > screen.bottom() && place.top() - height >= screen.top();
        menu->popup({place.left(), above ? place.top() - height : place.bottom() + 1});
    });
}

MenuButton::MenuButton(const char* name) {
    setObjectName(name);
    setProperty("role", "menu");
    setMenu(new QMenu(this));
    openMenuOnPress(this);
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
