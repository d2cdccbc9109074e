#include "ui/widgets/controls/panel.h"

#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

Panel::Panel(FigureView* view, const TextGetter& title, const QKeySequence& maximizeKey)
    : view_(view),
      heading_(makeLabel("title")),
      note_(new ElidedLabel(Qt::ElideRight)),
      enlarge_(new EnlargeButton(maximizeKey)),
      header_(makeRow({heading_, {note_, 1}, enlarge_}, {.margins = {10, 0, 0, 0}, .spacing = 6})) {
    setProperty("role", "card");

    heading_->setMinimumHeight(26);
    note_->setProperty("role", "muted");

    note_->setIndent(6);

    QWidget* top = widgetWith(header_);
    whenEvent(top, {QEvent::MouseButtonDblClick}, [this] { enlarge_->click(); });
    setLayout(makeColumn({asControl(top), {view_, 1}}, {.margins = {3, 3, 3, 3}, .spacing = 0}));

    whenTranslated(this, [this, view, title] {
        heading_->setText(title());
        view->setAccessibleName(title());
    });
}

void Panel::addControl(QWidget* control) {
    header_->insertWidget(header_->count() - 1, control);
}

}  // namespace crclab
