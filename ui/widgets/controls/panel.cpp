#include "ui/widgets/controls/panel.h"

#include <QPainter>

#include "ui/model/browser/browser.h"
#include "ui/model/language/tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

MaximizeButton::MaximizeButton(const QKeySequence& key) {
    setObjectName("enlarge");
    setCheckable(true);
    setFixedSize(28, 26);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    const auto describe = [this, key] {
        setAccessibleName(isChecked() ? Tr::tr("Show all panels") : Tr::tr("Enlarge to the whole page"));
        const QString keys = browser() != nullptr ? QString() : key.toString(QKeySequence::NativeText);
        setToolTip(keys.isEmpty() ? accessibleName() : QStringLiteral("%1 (%2)").arg(accessibleName(), keys));
    };
    whenTranslated(this, describe);
    connect(this, &QToolButton::toggled, this, describe);
}

void MaximizeButton::paintEvent(QPaintEvent* event) {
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

Panel::Panel(FigureView* view, const TextGetter& title, const QKeySequence& maximizeKey)
    : view_(view),
      heading_(makeLabel("title")),
      note_(new ElidedLabel(Qt::ElideRight)),
      maximize_(new MaximizeButton(maximizeKey)),
      header_(makeRow({heading_, {note_, 1}, maximize_}, {.margins = {10, 0, 0, 0}, .spacing = 6})) {
    setProperty("role", "card");

    heading_->setMinimumHeight(26);
    note_->setProperty("role", "muted");

    note_->setIndent(6);

    QWidget* top = widgetWith(header_);
    whenEvent(top, {QEvent::MouseButtonDblClick}, [this] { maximize_->click(); });
    setLayout(makeColumn({asControl(top), {view_, 1}}, {.margins = {3, 3, 3, 3}, .spacing = 0}));

    whenTranslated(this, [this, view, title] {
        heading_->setText(title());
        view->setAccessibleName(title());
    });
}

void Panel::showHeading(bool shown) {
    header_->parentWidget()->setVisible(shown && !isPresenting(this));
}

void Panel::setNote(const QString& note) {
    note_->setFullText(note);
    note_->setToolTip(plainToolTip(note));
}

void Panel::addControl(QWidget* control) {
    header_->insertWidget(header_->count() - 1, control);
}

}  // namespace crclab
