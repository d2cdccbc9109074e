#include "ui/features/practice/page/practice_page.h"

#include <QMessageBox>

#include <utility>

#include "core/notation/bit_order.h"
#include "core/practice/exercise_rules.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/model/recording.h"
#include "ui/features/practice/page/progress_dialog.h"
#include "ui/features/practice/page/worksheet_dialog.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/render/figure/notice_figure.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

PracticePage::PracticePage(const PageContext& context)
    : Page(context),
      progress_(context.settings.progress),
      attempts_(context.attempts),
      chooser_(new ExerciseChooser(lesson(), attempts_, progress_)),
      coach_(new CoachCard),
      card_(new ExerciseCard(lesson(), coach_, coach_->buttons())),
      messageBar_(new InputBar(lesson(), Side::Sender)),
      wordBar_(new InputBar(lesson(), Side::Receiver)) {
    QBoxLayout* row = makeRow({asControl(chooser_), {card_, 1}}, {.spacing = 8});
    QWidget* body = widgetWith(row);
    stackWhenNarrow(this, row);
    addContent(asControl(makeOwnInputs()));
    addContent(body, 1);
    // A small window has no room for the narration; the remark says what to do.
    whenScaled(this, [this] { narrationLabel()->setHidden(isNarrow() || window()->height() < 600); });
    connectMoves();

    connect(&demonstration_, &Playback::changed, this, &PracticePage::followDemonstration);
    connect(chooser_, &ExerciseChooser::chosen, this, &PracticePage::focusBits);
    connect(chooser_, &ExerciseChooser::againWanted, this, [this] {
        if (attempt_ && attempt_->isOver()) {
            card_->clearAnswer();
            move([this](Attempt& work) { work.repeat(lesson().view()); });
        }
    });
    connect(chooser_, &ExerciseChooser::progressWanted, this, &PracticePage::showProgress);
    connect(chooser_, &ExerciseChooser::explained, this, [this](const QString& sentence) {
        if (narrationLabel()->isHidden()) {
            emit noticeWanted(sentence);
        }
        whyChosen_ = sentence;
        followDemonstration();
    });
    connect(chooser_, &ExerciseChooser::worksheetWanted, this, [this] { openWorksheetDialog(false); });
}

QWidget* PracticePage::makeOwnInputs() {
    ownInputs_ = widgetWith(makeRow({messageBar_, wordBar_}));
    messageBar_->hideGeneratorBits();
    wordBar_->hideGeneratorBits();
    // Presenting hides the holder, while the scene shows or hides the inputs inside it.
    return widgetWith(makeColumn({ownInputs_}));
}

void PracticePage::connectMoves() {
    AnswerView* view = card_->view();
    connect(view, &AnswerView::lineEdited, this, [this](const Bits& line, LineCursor cursor) {
        move([&line, cursor](Attempt& work) { work.write(line, cursor); });
    });
    connect(view, &AnswerView::bitClicked, this, [this](std::size_t index) {
        move([index, this](Attempt& work) {
            if (work.answerMode() == AnswerMode::ByFilling) {
                work.fill(index, lesson().order());
            } else {
                work.choose(index);
            }
        });
    });
    connect(view, &AnswerView::placeFilled, this, [this](std::size_t place, bool bit) {
        move([place, bit, this](Attempt& work) { work.fill(place, lesson().order(), bit); });
    });
    connect(view, &AnswerView::pointed, view, &AnswerView::setPointed);
    connect(view, &AnswerView::nonBitTyped, this, [this] {
        coach_->showProblem(
            {PracticeTr::tr("Only 0 and 1"),
             PracticeTr::tr("A line of the division is made of bits. Type them, and press Enter.")});
    });
    connect(view, &AnswerView::submitted, this, &PracticePage::submit);
    connect(card_, &ExerciseCard::answered, this, &PracticePage::answer);
    connect(card_, &ExerciseCard::judged, this,
            [this](bool intact) { move([intact](Attempt& work) { work.judge(intact); }); });
    connect(card_, &ExerciseCard::reasonChosen, this,
            [this](DetectionReason reason) { move([reason](Attempt& work) { work.giveReason(reason); }); });
    connect(coach_, &CoachCard::nextWanted, chooser_, &ExerciseChooser::pickNext);
    connect(coach_, &CoachCard::hintWanted, this, [this] { move(&Attempt::hint); });
    connect(coach_, &CoachCard::showWanted, this, &PracticePage::showStep);
    connect(coach_, &CoachCard::anotherWanted, chooser_, &ExerciseChooser::pickAnother);
}

void PracticePage::addCommands(const PageMenus& menus) {
    addCommand(
        menus.file, "worksheetCommand", [] { return PracticeTr::tr("Make a worksheet or test…"); },
        [this] { openWorksheetDialog(true); });
    menus.edit->addSeparator();
    QMenu* own = addSubmenu(menus.edit, title);
    listOnlyHere(menus.edit, own->menuAction());
    const auto add = [&](const char* name, const TextGetter& text, const std::function<void()>& run,
                         const QList<QKeySequence>& keys) {
        addCommand(
            own, name, text,
            [this, run] {
                if (isVisible()) {
                    run();
                } else {
                    lesson().setPage(id);
                }
            },
            keys);
    };
    add(
        "nextCommand", [] { return PracticeTr::tr("Next"); }, [this] { chooser_->pickNext(); },
        {QKeySequence(Qt::SHIFT | Qt::Key_F8)});
    add(
        "anotherExercise", [] { return PracticeTr::tr("Another of this kind"); },
        [this] { chooser_->pickAnother(); }, {Qt::Key_F6});
    add("hintCommand", [] { return PracticeTr::tr("Hint"); }, [this] { move(&Attempt::hint); }, {Qt::Key_F7});
    add("showCommand", [] { return PracticeTr::tr("Show me"); }, [this] { showStep(); }, {Qt::Key_F8});
    addCommand(
        own, "progressCommand", [] { return PracticeTr::tr("My progress…"); }, [this] { showProgress(); });
}

Chapter PracticePage::chapter(const SceneValues& values) {
    return wordingOf(values.scene().setup<PracticeSetup>().code.kind).chapter();
}

QString PracticePage::title() {
    //: Verb: the name of a page, on its tab
    return PracticeTr::tr("Practise");
}

void PracticePage::rebuild(std::optional<Effect> /*effect*/) {
    const auto& [code, own] = lesson().scene().setup<PracticeSetup>();
    const bool received = takesReceivedWord(code.kind);
    ownInputs_->setVisible(own);
    messageBar_->setVisible(!received);
    wordBar_->setVisible(received);
    if (own) {
        (received ? wordBar_ : messageBar_)->refresh(std::nullopt, true);
    }
    chooser_->refresh();

    const auto exercise = chosenExercise(lesson());
    shownClock_.reset();
    whyChosen_.clear();
    if (!exercise) {
        attempt_.reset();
        card_->showNoExercise();
        Offer offer;
        if (plainDivisionNeeded(lesson()) == exercise.failure()) {
            card_->view()->setMaker(noticeFigure(exercise.failure()));
            card_->view()->setDimmed(false);
            offer = {PracticeTr::tr("Use plain division"), [this] { usePlainDivision(lesson()); }};
        }
        coach_->showNoExercise(exercise.failure(), offer);
        emit focusTargetChanged();
        return;
    }
    if (!attempt_ || attempt_->exercise() != *exercise) {
        attempt_ = attempts_.attemptAt(*exercise, lesson().view());
        card_->clearAnswer();
        card_->view()->fit();
    }
    attempt_->setView(lesson().view());
    const bool hadFocus = window()->focusWidget() == focusTarget();
    present();
    if (hadFocus) {
        focusBits();
    }
}

void PracticePage::openWorksheetDialog(bool forClass) {
    const int level = lesson().scene().setup<PracticeSetup>().code.level;
    WorksheetChoices choices =
        lastWorksheet_.value_or(WorksheetChoices::defaults(level, lesson().view(), lesson().order()));
    choices.forClass = forClass;
    auto* dialog = new WorksheetDialog(choices, window());
    connect(dialog, &QDialog::finished, this, [this, dialog] { lastWorksheet_ = dialog->choices(); });
    openAndDelete(dialog);
}

void PracticePage::move(const std::function<void(Attempt&)>& change) {
    if (!attempt_) {
        return;
    }
    const Attempt before = *attempt_;
    const QWidget* oldTarget = focusTarget();
    shownClock_.reset();
    whyChosen_.clear();
    change(*attempt_);
    attempts_.keep(*attempt_);
    if (recordMove(progress_, before, *attempt_)) {
        emit settingsChanged();
        chooser_->refresh();
    }
    present();
    if (oldTarget != focusTarget() || attempt_->isOver()) {
        card_->view()->clearFocus();  // a field that is hidden passes the focus on as Tab would, with a frame
        focusBits();
    }
    if (!before.isOver() && attempt_->isOver() && attempt_->asksAboutClock()) {
        play(attempt_->exercise().clock + 1);
    }
}

void PracticePage::submit() {
    if (attempt_ && attempt_->isOver()) {
        chooser_->pickNext();
    } else if (attempt_ && attempt_->isVerdictDue()) {
        card_->focusVerdict();
    } else {
        move(&Attempt::submit);
    }
}

void PracticePage::answer(const QString& typed) {
    if (const auto given = attempt_ ? readAnswer(attempt_->exercise(), typed, lesson().order()) : QString()) {
        move([&given](Attempt& work) { work.answer(*given); });
        // Select a wrong answer for retyping, unless it is a correct start that only lacks its end.
        if (commonPrefixLength(asWritten(*given, lesson().order()),
                               asWritten(attempt_->exercise().answer(), lesson().order())) < given->size()) {
            card_->selectAnswer();
        }
    } else {
        coach_->showProblem({PracticeTr::tr("That cannot be read"), given.failure()});
    }
}

void PracticePage::showStep() {
    std::optional<std::size_t> clock;
    move([&clock](Attempt& work) { clock = work.show(); });
    if (clock) {
        play(*clock);
    }
}

void PracticePage::play(std::size_t clock) {
    demonstration_.setTimeline(timelineOf(*attempt_->trace()));
    demonstration_.setSpeed(lesson().view().speed);
    demonstration_.setMotion(lesson().view().motion);
    demonstration_.seek(static_cast<double>(clock - 1));
    shownClock_ = clock;
    demonstration_.forward();
}

void PracticePage::present() {
    card_->present(*attempt_, lesson().order());
    coach_->present(*attempt_, lesson().order());
    if (attempt_->working()) {
        card_->view()->resetScroll();
    }
    followDemonstration();
    emit focusTargetChanged();
}

void PracticePage::followDemonstration() {
    if (attempt_) {
        const bool playing = shownClock_ && demonstration_.position() < static_cast<double>(*shownClock_);
        card_->view()->setMoment(playing ? demonstration_.moment() : restingMoment(*attempt_));
        if (narrationLabel()->isHidden() && isNarrating() &&
            attempt_->outcome() == Attempt::Outcome::LineShown) {
            coach_->showStep(narrateShown(*attempt_, *shownClock_, lesson().order()));
        }
        emit playback().changed();
    }
}

bool PracticePage::isNarrating() const {
    return shownClock_ && (!attempt_->isOver() || !demonstration_.isIdle());
}

QString PracticePage::narration(Moment /*moment*/) const {
    if (!attempt_) {
        return {};
    }
    if (!whyChosen_.isEmpty()) {
        return whyChosen_;
    }
    return isNarrating() ? narrateShown(*attempt_, *shownClock_, lesson().order())
                         : footnoteFor(*attempt_, lesson().order());
}

void PracticePage::showProgress() {
    auto* dialog = new ProgressDialog(progress_, window());
    connect(dialog, &ProgressDialog::resetWanted, this, &PracticePage::askToReset);
    openAndDelete(dialog);
}

void PracticePage::askToReset() {
    auto* box = new QMessageBox(QMessageBox::Question, QStringLiteral("CRC Lab"),
                                PracticeTr::tr("Forget the solved exercises and your mistakes?"),
                                QMessageBox::Reset | QMessageBox::Cancel, this);

    box->setDefaultButton(QMessageBox::Cancel);
    connect(box->button(QMessageBox::Reset), &QAbstractButton::clicked, this, [this] {
        progress_ = {};
        attempts_.forgetFinished();
        chooser_->refresh();
        emit settingsChanged();
    });
    openAndDelete(box);
}

}  // namespace crclab
