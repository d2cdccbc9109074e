#include "ui/features/practice/page/exercise_card.h"

#include <QGridLayout>

#include "core/practice/exercise_rules.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/coaching.h"
#include "ui/features/practice/model/detection_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/view_menus.h"

namespace crclab {
namespace {

constexpr int minExerciseHeight = 120;
constexpr int maxReservedHeight = 420;
constexpr int maxRemarkWidth = 780;
constexpr int usualRemarkHeight = 108;

AnswerView::Mode modeOf(const Attempt& attempt) {
    using enum AnswerView::Mode;
    if (attempt.isWriting()) {
        return Writing;
    }
    if (attempt.isOver()) {
        return Idle;
    }
    if (attempt.answerMode() == AnswerMode::ByPlacing) {
        return Placing;
    }
    if (attempt.answerMode() == AnswerMode::ByFilling) {
        return Filling;
    }
    return attempt.answerMode() == AnswerMode::ByClicking ? Pointing : Idle;
}

QString nameOfPlace(const Exercise& exercise, const Bits& draft, std::size_t index, BitOrder order) {
    if (traitsOf(exercise.kind).answerMode == AnswerMode::ByFilling) {
        const std::size_t length = exercise.word.size() + exercise.degree();
        //: For screen readers: a cell of a matrix; %3 is its bit, 0 or 1
        return PracticeTr::tr("Row %1, column %2: %3")
            .arg(index / length + 1)
            .arg(index % length + 1)
            .arg(asWritten(draft, order)[index] ? 1 : 0);
    }
    if (!takesOnlyGenerator(exercise.kind)) {
        return nameOfBit(exercise.word, {}, index, order);
    }
    return (draft[index] ? PracticeTr::tr("A gate before flip-flop %1")
                         : PracticeTr::tr("No gate before flip-flop %1"))
        .arg(draft.size() - 1 - index);
}

QString nameOfButton(DetectionReason reason) {
    return "reason" + QString::number(static_cast<int>(reason));
}

/// Joins the given values, with no-break spaces that keep each short one on a line with its name.
QString inOneParagraph(QStringList givens) {
    for (QString& given : givens) {
        given = given.size() < 48
                    ? given.replace(u' ', QChar::Nbsp).replace(u'：', QStringLiteral("：\u2060"))
                    : given;
    }
    return givens.join(QStringLiteral("       "));
}

}  // namespace

ExerciseCard::ExerciseCard(Lesson& lesson, QWidget* remark, QWidget* buttons)
    : task_(makeParagraph(nullptr, "task")),
      givens_(makeParagraph(nullptr, "givens")),
      paperMenu_(new MenuButton("paperMenu")),
      view_(new AnswerView("exercise")),
      answerLabel_(makeLabel("muted")),
      answer_(named<QLineEdit>("answer")),
      check_(makeChip("checkAnswer")),
      intact_(makeChip("intact")),
      damaged_(makeChip("damaged")),
      focusTarget_(view_) {
    setProperty("role", "card");
    for (QLabel* label : {task_, givens_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    addPaperOptions(paperMenu_->menu(), lesson);
    QBoxLayout* top = makeRow({{task_, 1}, {paperMenu_, 0, Qt::AlignTop}});
    answerRow_ = makeAnswerRow();
    reasons_ = makeReasons();
    const auto centred = [](QWidget* widget) {
        return makeRow({stretchItem(1), {widget, 1000}, stretchItem(1)}, {.spacing = 0});
    };
    QBoxLayout* remarkRow = centred(remark);

    column_ = makeColumn({top,
                          givens_,
                          answerRow_,
                          {view_, 1000},
                          centred(reasons_),
                          remarkRow,
                          stretchItem(1),
                          centred(asControl(buttons))},
                         {.margins = {14, 10, 8, 8}});
    // The strut keeps room for most remarks, so that a long division does not jump when one appears.
    auto* strut = new QSpacerItem(0, 0);
    remarkRow->addSpacerItem(strut);
    setLayout(column_);
    // Wrapped labels would push the picture out of the card; make the page scroll instead.
    whenEvent(this, {QEvent::Resize, QEvent::LayoutRequest},
              [this] { setMinimumHeight(std::max(0, column_->totalHeightForWidth(width()))); });
    whenScaled(this, [=, this] {
        const double scale = windowScale(this) * (isPresenting(this) ? maxPresentationScale : 1);
        task_->setFont(makeFont(Face::Sans, qRound((isNarrow() ? 15 : 17) * scale), true));
        givens_->setFont(makeFont(Face::Sans, qRound((isNarrow() ? 16 : 19) * scale)));
        answer_->setFont(makeFont(Face::Mono, qRound(19 * scale)));
        answer_->setMaximumWidth(qRound(260 * scale));
        answerRow_->setMinimumHeight(std::max(answer_->sizeHint().height(), check_->minimumHeight()));
        for (QWidget* widget : {reasons_, remark, buttons}) {
            widget->setMaximumWidth(qRound(maxRemarkWidth * scale));
        }
        strut->changeSize(0, isNarrow() ? 0 : qRound(usualRemarkHeight * scale), QSizePolicy::Fixed,
                          QSizePolicy::Minimum);
        column_->setContentsMargins(isNarrow() ? QMargins(8, 6, 6, 6) : QMargins(14, 10, 8, 8));
        column_->invalidate();
        arrange();
    });
}

int ExerciseCard::heightForPicture(double usualHeight) const {
    const double scale = windowScale(this) * (isPresenting(this) ? maxPresentationScale : 1);
    const QMargins margins = column_->contentsMargins();
    const double room = contentsRect().width() - margins.left() - margins.right();
    const double needed = view_->maker()({room / scale, usualHeight})->size().height();
    return qRound(std::max(usualHeight, needed + 1) * scale);
}

void ExerciseCard::arrange() {
    // A phone gives a division all its room, and takes the answer from its last row.
    answerRow_->setHidden((writing_ && isPhoneSized(this)) || !reasons_->isHidden());
    // The answer row goes above a division, which grows downwards, and below any other picture.
    const int height = view_->maker() ? heightForPicture(pictureHeight_.value_or(0)) : minExerciseHeight;
    view_->setHidden(!reasons_->isHidden() && isPhoneSized(this));  // the givens say the same
    // A division scrolls by itself. Any other picture stays whole up to a limit, and the page scrolls if it
    // must.
    const bool staysWhole = pictureHeight_ && view_->maker() && !isNarrow() && !isPresenting(this);
    view_->setMinimumHeight(
        std::min(height, staysWhole ? std::min(heightForPicture(minExerciseHeight), maxReservedHeight)
                                    : minExerciseHeight));
    view_->setMaximumHeight(height);
    const int place = column_->indexOf(givens_) + (pictureHeight_ ? 2 : 1);
    if (column_->indexOf(answerRow_) != place) {
        column_->removeWidget(answerRow_);
        column_->insertWidget(place, answerRow_);
    }
    // The first item is the stretch that centres the row under a picture.
    static_cast<QBoxLayout*>(answerRow_->layout())->setStretch(0, pictureHeight_ ? 1 : 0);
}

QWidget* ExerciseCard::makeAnswerRow() {
    answerLabel_->setBuddy(answer_);
    answer_->setProperty("role", "answer");
    answer_->setProperty("ownsEnter", true);

    for (QToolButton* button : {check_, intact_, damaged_}) {
        button->setMinimumSize(110, 34);
    }
    whenTranslated(this, [this] {
        check_->setText(PracticeTr::tr("Check my answer"));
        //: Button: the student's verdict on a received word
        intact_->setText(PracticeTr::tr("Intact"));
        //: Button: the student's verdict on a received word
        damaged_->setText(PracticeTr::tr("Damaged"));
    });
    const auto submit = [this] {
        if (answer_->isHidden()) {
            emit view_->submitted();
        } else {
            emit answered(answer_->text());
        }
    };
    connect(answer_, &QLineEdit::returnPressed, this, submit);
    connect(check_, &QToolButton::clicked, this, submit);
    connect(intact_, &QToolButton::clicked, this, [this] { emit judged(true); });
    connect(damaged_, &QToolButton::clicked, this, [this] { emit judged(false); });
    return widgetWith(
        makeRow({stretchItem(1), answerLabel_, {answer_, 3}, check_, intact_, damaged_, stretchItem(1)}));
}

QWidget* ExerciseCard::makeReasons() {
    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(5);
    std::vector<QToolButton*> buttons;
    for (const DetectionReason reason : detectionReasons) {
        buttons.push_back(
            makeWideChip(qPrintable(nameOfButton(reason)), [reason] { return nameOf(reason); }));
        buttons.back()->setMinimumHeight(34);
        buttons.back()->setCheckable(true);
        connect(buttons.back(), &QToolButton::clicked, this, [this, reason] { emit reasonChosen(reason); });
    }
    const auto place = [grid, buttons](bool narrow) {
        const int columns = narrow ? 1 : 2;
        int index = 0;
        for (QToolButton* button : buttons) {
            grid->removeWidget(button);
            grid->addWidget(button, index / columns, index % columns);
            ++index;
        }
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, columns - 1);
    };
    place(false);
    whenNarrowChanges(this, place);
    return widgetWith(grid);
}

void ExerciseCard::present(const Attempt& attempt, BitOrder order) {
    const Exercise& exercise = attempt.exercise();
    const AnswerView::Mode mode = modeOf(attempt);
    const bool open = !attempt.isOver() && !attempt.isVerdictDue();
    const bool chooses = attempt.answerMode() == AnswerMode::ByChoosing;
    const bool typed = open && !attempt.isDraftTheAnswer() && mode != AnswerView::Mode::Pointing && !chooses;
    reasons_->setVisible(chooses);
    reasons_->setEnabled(open);
    for (const DetectionReason reason : detectionReasons) {
        reasons_->findChild<QToolButton*>(nameOfButton(reason))->setChecked(attempt.reason() == reason);
    }
    writing_ = attempt.isWriting();
    task_->setText(taskOf(exercise, order));
    givens_->setText(inOneParagraph(givensOf(exercise, order, maxShownWordBits)));
    // A circuit to read is given as its picture, and in letters only where courses write it so.
    givens_->setVisible(!pictureOf(attempt.kind()).repeatsGivens &&
                        (!traitsOf(attempt.kind()).hidesGenerator || activeLanguage().usesShorthand()));
    paperMenu_->setText(nameOf(attempt.layout()));
    paperMenu_->setVisible(attempt.working() && !isNarrow());

    view_->setMode(mode, attempt.draft().size());
    view_->setRowLength(mode == AnswerView::Mode::Filling ? exercise.word.size() + exercise.degree() : 0);
    view_->showLine(attempt.isWriting() ? attempt.draft() : Bits(),
                    attempt.isWriting() ? attempt.cursor() : LineCursor(), attempt.hasExcessDigits());
    pictureHeight_ = pictureOf(attempt.kind()).height;
    view_->setUndoErases(attempt.isWriting() && attempt.isStarted());
    view_->setDimmed(false);
    view_->setMaker(exerciseFigure(attempt, order, isNarrow()));
    arrange();
    view_->setAccessibleName(task_->text());
    view_->setNamer([exercise, draft = attempt.draft(), order](Target place) {
        return nameOfPlace(exercise, draft, place.index, order);
    });

    answerLabel_->setText(attempt.working() ? PracticeTr::tr("Remainder") :
                                            //: Noun: label of the field for the student's answer
                              PracticeTr::tr("Answer"));
    answer_->setAccessibleName(answerLabel_->text());
    const ExerciseTraits& traits = traitsOf(attempt.kind());
    const Keys digits = traits.isInHex ? Keys::Hex : Keys::Bits;
    setKeys(answer_, traits.hidesGenerator || attempt.working() ? Keys::Polynomial : digits);
    answerLabel_->setVisible(typed);
    answer_->setVisible(typed);
    check_->setVisible((typed && !isPhoneSized(this)) || (open && attempt.isDraftTheAnswer()));
    intact_->setVisible(attempt.isVerdictDue());
    damaged_->setVisible(attempt.isVerdictDue());
    // The verdict buttons never get the focus automatically: an extra Enter would press one.
    focusTarget_ = view_;
    if (typed && !attempt.working()) {
        focusTarget_ = answer_;
    }
    // A screen reader announces changes to the focused widget's description.
    const Remark remark = remarkOn(attempt, order);
    const QString spoken =
        (QStringList{remark.title, remark.detail} << hintsFor(attempt, order) << givensOf(exercise, order))
            .join(u'\n');
    for (QWidget* widget : std::initializer_list<QWidget*>{view_, answer_, intact_}) {
        updateDescription(widget, spoken);
    }
}

void ExerciseCard::showNoExercise() {
    view_->setDimmed(true);
    view_->setMode(AnswerView::Mode::Idle, 0);
    task_->clear();
    givens_->clear();
    for (QWidget* widget : std::initializer_list<QWidget*>{paperMenu_, reasons_, answerLabel_, answer_,
                                                           check_, intact_, damaged_}) {
        widget->hide();
    }
    focusTarget_ = view_;
}

}  // namespace crclab
