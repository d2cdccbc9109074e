#include "ui/widgets/controls/input_field.h"

#include <QEvent>
#include <QGridLayout>
#include <QScopedValueRollback>

#include "ui/model/text/failure_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

constexpr int fieldHeight = 34;
constexpr int narrowFieldHeight = 42;

}  // namespace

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
    frame_->setMinimumHeight(fieldHeight);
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
    placeRemarks(false);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(4, 1);  // the field stays level with a taller neighbour
    whenScaled(edit_, [this] { fitReading(); });
    setKeys(edit_, Keys::Polynomial);
    whenNarrowChanges(this, [this](bool narrow) {
        frame_->setMinimumHeight(narrow ? narrowFieldHeight : fieldHeight);
        placeRemarks(narrow);
    });
}

/// In a narrow window, what stands under the field also takes the label's width.
void InputField::placeRemarks(bool narrow) {
    auto* grid = static_cast<QGridLayout*>(layout());
    const int column = narrow ? 0 : 1;
    int row = 1;
    for (QWidget* remark : std::initializer_list<QWidget*>{reading_, error_, offers_}) {
        grid->removeWidget(remark);
        grid->addWidget(remark, row++, column, 1, 2 - column,
                        remark == reading_ ? Qt::AlignTop : Qt::Alignment());
    }
    if (choice_ != nullptr) {
        grid->removeWidget(choice_);
        grid->addWidget(choice_, 0, 0, narrow ? 1 : 3, 1, Qt::AlignTop);
    }
}

void InputField::addChoice(QWidget* choice) {
    choice_ = choice;
    placeRemarks(isNarrow());
}

void InputField::showChoice(bool shown) {
    choice_->setVisible(shown);
    label_->setVisible(!shown);
}

void InputField::setLabel(const QString& text) {
    label_->setText(text);
    edit_->setAccessibleName(text);
}

void InputField::reserveLabelWidth(int width) {
    static_cast<QGridLayout*>(layout())->setColumnMinimumWidth(0, width);
}

void InputField::showReading(Reading reading) {
    reading.spelling = spelling_.value_or(reading.spelling);
    reading_->setMaker([reading](QSizeF panel) { return std::make_unique<ReadingFigure>(reading, panel); });
    error_->hide();
    fitReading();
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

/// A small phone leaves the reading's height to the figures, unless the field cannot show all of its text.
void InputField::fitReading() {
    constexpr int minWindowHeight = 700;
    // Showing the reading may resize the field, which calls this again. Hidden halfway through show(), a
    // widget stays visible for good, so the second look waits until that is over.
    if (fittingReading_) {
        return;
    }
    const QScopedValueRollback fitting(fittingReading_, true);
    for (int look = 0; look < 2; ++look) {
        reading_->setVisible(error_->isHidden() &&
                             (!isNarrow() || window()->height() >= minWindowHeight || edit_->overflows()));
    }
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
