#include "ui/widgets/panel.h"

#include "ui/theme/fonts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/events.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/scaling.h"
#include "ui/widgets/style.h"

namespace crclab {

Panel::Panel(FigureView* view, const Phrase& title, QWidget* parent)
    : QFrame(parent), view_(view), header_(new QHBoxLayout), note_(new ElidedLabel) {
    setProperty("role", "card");
    QLabel* heading = makeLabel("title");
    heading->setMinimumHeight(26);
    note_->setProperty("role", "muted");
    whenScaled(note_, [this] { note_->setFont(makeFont(Face::Mono, qRound(14 * activeTextScale()))); });
    header_->setContentsMargins(10, 0, 0, 0);
    header_->setSpacing(12);
    header_->addWidget(heading);
    header_->addWidget(note_, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 3, 3);
    column->setSpacing(0);
    auto* top = new QWidget;
    top->setLayout(header_);
    column->addWidget(asControl(top));
    column->addWidget(view_, 1);

    whenTranslated(this, [heading, view, title] {
        heading->setText(title());
        view->setAccessibleName(title());
    });
}

void Panel::setNoteTip(const Phrase& tip) {
    whenTranslated(note_, [this, tip] { note_->setToolTip(tip()); });
}

}  // namespace crclab
