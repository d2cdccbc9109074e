#include "ui/widgets/controls/input_field.h"

#include <QEvent>
#include <QGridLayout>

#include "ui/model/text/failure_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

InputField::InputField(const char* name, const char* role)
    : label_(makeLabel("muted")),
      frame_(new QFrame),
      edit_(new MarkedEdit),
      button_(new MenuButton("choices")),
      reading_(new FigureView("reading")),
      error_(makeParagraph("error", "mistake")),
      offers_(new OfferRow) {
    setObjectName(name);
    label_->setBuddy(edit_);
    edit_->setProperty("role", role);
    edit_->installEventFilter(this);
    frame_->setProperty("role", "field");
    frame_->setMinimumHeight(34);
    frame_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    reading_->makeInline(Ink::Window, ReadingFigure::height);
    whenScaled(error_, [this] { fitError(); });
    error_->hide();

    frame_->setLayout(makeRow({{edit_, 1}, button_}, {.margins = {8, 0, 4, 0}, .spacing = 4}));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(1);
    grid->addWidget(label_, 0, 0);
    grid->addWidget(frame_, 0, 1);
    grid->addWidget(reading_, 1, 1, Qt::AlignTop);
    grid->addWidget(error_, 2, 1);
    grid->addWidget(offers_, 3, 1);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(4, 1);  // the field stays level with a taller neighbour
}

void InputField::addChoice(QWidget* choice) {
    choice_ = choice;
    static_cast<QGridLayout*>(layout())->addWidget(choice, 0, 0, 3, 1, Qt::AlignTop);
}

void InputField::showChoice(bool shown) {
    choice_->setVisible(shown);
    label_->setVisible(!shown);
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
    edit_->setErrorSpan(std::nullopt);
    edit_->setAccessibleDescription(reading.facts);
    setStyleProperty(frame_, "wrong", false);
}

void InputField::showFailure(const Failure& failure) {
    const bool placed = failure.column != 0 || failure.span.length != 0;
    showProblem(describe(failure, Medium::Window), placed ? std::optional(failure.span) : std::nullopt, true);
}

void InputField::showQuestion(const QString& question) {
    showProblem(question, std::nullopt, false);
}

void InputField::showProblem(const QString& sentence, std::optional<Span> errorSpan, bool wrong) {
    error_->setText(sentence);
    setStyleProperty(error_, "role", wrong ? "error" : "question");
    reading_->hide();
    error_->show();
    fitError();
    edit_->setErrorSpan(errorSpan);
    updateDescription(edit_, sentence);
    setStyleProperty(frame_, "wrong", wrong);
}

void InputField::fitError() {
    // A page's minimum height ignores wrapped lines, so its figures would be squeezed, not scrolled.
    error_->setMinimumHeight(0);
    error_->setMinimumHeight(
        std::max(static_cast<int>(ReadingFigure::height), error_->heightForWidth(frame_->width())));
}

bool InputField::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        setStyleProperty(frame_, "focused", event->type() == QEvent::FocusIn);
    }
    return false;
}

}  // namespace crclab
