#include "ui/widgets/controls/panel.h"

#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

Panel::Panel(FigureView* view, const TextGetter& title, const QKeySequence& maximizeKey)
    : view_(view),
      header_(new QHBoxLayout),
      heading_(makeLabel("title")),
      note_(new ElidedLabel(Qt::ElideRight)),
      enlarge_(new EnlargeButton(maximizeKey)) {
    setProperty("role", "card");

    heading_->setMinimumHeight(26);
    note_->setProperty("role", "muted");

    header_->setContentsMargins(10, 0, 0, 0);
    header_->setSpacing(6);
    note_->setIndent(6);
    header_->addWidget(heading_);
    header_->addWidget(note_, 1);
    header_->addWidget(enlarge_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 3, 3);
    column->setSpacing(0);
    auto* top = new QWidget;
    top->setLayout(header_);
    whenEvent(top, {QEvent::MouseButtonDblClick}, [this] { enlarge_->click(); });
    column->addWidget(asControl(top));
    column->addWidget(view_, 1);

    whenTranslated(this, [this, view, title] {
        heading_->setText(title());
        view->setAccessibleName(title());
    });
}

void Panel::addControl(QWidget* control) {
    header_->insertWidget(header_->count() - 1, control);
}

}  // namespace crclab
