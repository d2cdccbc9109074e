#include "ui/widgets/panel.h"

#include "ui/theme/fonts.h"

namespace crclab {

Panel::Panel(FigureView* view, const Phrase& title, QWidget* parent)
    : QFrame(parent), view_(view), header_(new QHBoxLayout), note_(new ElidedLabel) {
    setProperty("role", "card");
    QLabel* heading = makeLabel("title");
    heading->setMinimumHeight(26);
    note_->setProperty("role", "muted");
    note_->setFont(makeFont(Face::Mono, 14));
    header_->setContentsMargins(10, 0, 0, 0);
    header_->setSpacing(12);
    header_->addWidget(heading);
    header_->addWidget(note_, 1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 3, 3);
    column->setSpacing(0);
    column->addLayout(header_);
    column->addWidget(view_, 1);

    whenTranslated(this, [heading, view, title] {
        heading->setText(title());
        view->setAccessibleName(title());
    });
}

}  // namespace crclab
