#include "ui/widgets/input_field.h"

#include <QEvent>
#include <QGridLayout>

#include "ui/text/failure_text.h"
#include "ui/widgets/helpers.h"

namespace crclab {

InputField::InputField(const char* name, const char* role)
    : label_(makeLabel("muted")),
      frame_(new QFrame),
      edit_(new MarkedEdit),
      button_(new MenuButton("choices")),
      reading_(new FigureView("reading")),
      error_(makeLabel("error")) {
    setObjectName(name);
    label_->setBuddy(edit_);
    edit_->setProperty("role", role);
    edit_->installEventFilter(this);
    frame_->setProperty("role", "field");
    frame_->setMinimumHeight(34);
    frame_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    reading_->makeInline(Ink::Window, ReadingFigure::height);
    error_->setObjectName("mistake");
    error_->setWordWrap(true);
    error_->setMinimumHeight(static_cast<int>(ReadingFigure::height));
    error_->hide();

    auto* inside = new QHBoxLayout(frame_);
    inside->setContentsMargins(8, 0, 4, 0);
    inside->setSpacing(4);
    inside->addWidget(edit_, 1);
    inside->addWidget(button_);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(1);
    grid->addWidget(label_, 0, 0);
    grid->addWidget(frame_, 0, 1);
    grid->addWidget(reading_, 1, 1, Qt::AlignTop);
    grid->addWidget(error_, 2, 1);
    grid->setColumnStretch(1, 1);
}

void InputField::setLabel(const QString& text) {
    label_->setText(text);
    edit_->setAccessibleName(text);
}

void InputField::showReading(Reading reading) {
    reading.spelling = spelling_.value_or(reading.spelling);
    reading_->setMaker([reading](QSizeF panel) { return std::make_unique<ReadingFigure>(reading, panel); });
    error_->hide();
    reading_->show();
    reading_->setToolTip("<qt>" + reading.facts.toHtmlEscaped() + "</qt>");
    edit_->setMistake(std::nullopt);
    edit_->setAccessibleDescription(reading.facts);
    setStyleProperty(frame_, "wrong", false);
}

void InputField::showFailure(const Failure& failure) {
    error_->setText(describe(failure, Medium::Window));
    reading_->hide();
    error_->show();
    edit_->setMistake(failure.column != 0 || failure.span.length != 0 ? std::optional(failure.span)
                                                                      : std::nullopt);
    edit_->setAccessibleDescription(error_->text());
    setStyleProperty(frame_, "wrong", true);
}

bool InputField::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        setStyleProperty(frame_, "focused", event->type() == QEvent::FocusIn);
    }
    return false;
}

}  // namespace crclab
