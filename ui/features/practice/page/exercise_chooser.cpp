#include "ui/features/practice/page/exercise_chooser.h"

#include <QGridLayout>

#include <algorithm>

#include "core/practice/generate.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/model/progress_text.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

ExerciseChooser::ExerciseChooser(Lesson& lesson, AttemptStore& attempts, const PracticeProgress& progress)
    : lesson_(lesson),
      attempts_(attempts),
      progress_(progress),
      kinds_(new TopicList),
      kindMenu_(new MenuButton("kindMenu")),
      levels_(new ChipGroup(this)),
      adviceTitle_(makeParagraph("title", "adviceTitle")),
      advice_(new SentenceLabel("adviceText", Qt::AlignTop | Qt::AlignLeft)),
      practiseWeakest_(makeWideChip("practiseWeakest", [] { return PracticeTr::tr("Practise my weakest"); })),
      code_(named<QLineEdit>("exerciseCode")),
      more_(makeChip("moreChoices")),
      own_(makeWideChip("ownInput", [] { return PracticeTr::tr("Use my own numbers"); })) {
    setProperty("role", "card");
    QLabel* codeLabel = makeLabel("muted");
    QToolButton* worksheet = makeWideChip("worksheet", [] { return PracticeTr::tr("Revision sheet…"); });
    QToolButton* details = makeWideChip("myProgress", [] { return PracticeTr::tr("My progress…"); });
    codeLabel->setBuddy(code_);
    code_->setProperty("role", "answer");
    code_->setProperty("ownsEnter", true);
    code_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    whenScaled(code_, [this] { code_->setFont(makeFont(Face::Mono, qRound(15 * activeTextScale()))); });
    own_->setCheckable(true);
    more_->setCheckable(true);
    fillKindMenu();

    auto* advice = named<QFrame>("advice");
    adviceTitle_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    advice->setLayout(
        makeColumn({adviceTitle_, {advice_, 1}, practiseWeakest_}, {.margins = {8, 5, 6, 6}, .spacing = 2}));
    QWidget* settings =
        widgetWith(makeColumn({advice, makeRow({details, worksheet}, {.spacing = 4}), spaceItem(6),
                               makeLevels(), makeRow({codeLabel, {code_, 1}}), own_},
                              {.spacing = 4}));
    setLayout(
        makeColumn({{kinds_, 100}, makeRow({kindMenu_, stretchItem(1), more_}), stretchItem(1), settings},
                   {.margins = {8, 5, 8, 5}, .spacing = 4}));
    const auto arrange = [=, this] {
        const bool tall = window()->height() >= 600 * activeTextScale() && !isNarrow();
        kinds_->setVisible(tall);
        kindMenu_->setVisible(!tall);
        more_->setVisible(isNarrow());
        settings->setVisible(!isNarrow() || more_->isChecked());
        advice_->setMaxFontSize(qRound(14 * activeTextScale()));
        advice->setMinimumHeight(qRound(150 * activeTextScale()));
        advice->setVisible(tall);
        setSizePolicy(isNarrow() ? QSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed)
                                 : QSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred));
    };
    whenScaled(this, arrange);
    connect(more_, &QToolButton::toggled, this, arrange);
    whenTranslated(this, [=, this] {
        //: Label: the identifier of an exercise, such as D2-04821
        codeLabel->setText(PracticeTr::tr("Code"));
        code_->setAccessibleName(PracticeTr::tr("The exercise’s code"));
        code_->setToolTip(PracticeTr::tr("A code gives the same exercise on every computer."));
    });
    practiseWeakest_->setProperty("offer", true);
    connect(practiseWeakest_, &QToolButton::clicked, this, &ExerciseChooser::pickNext);
    connect(kinds_, &TopicList::chosen, this, &ExerciseChooser::chooseKind);
    connect(code_, &QLineEdit::returnPressed, this, &ExerciseChooser::readCode);
    connect(own_, &QToolButton::clicked, this,
            [this](bool own) { choose({lesson_.scene().setup<PracticeSetup>().code, own}, false); });
    connect(worksheet, &QToolButton::clicked, this, &ExerciseChooser::worksheetWanted);
    connect(details, &QToolButton::clicked, this, &ExerciseChooser::progressWanted);
}

void ExerciseChooser::fillKindMenu() {
    QMenu* menu = kindMenu_->menu();
    for (const Topic topic : topics) {
        for (const ExerciseKind kind : kindsOf(topic)) {
            addSwitch(
                menu, "kind", [kind] { return nameOf(kind); },
                [this, kind] { return lesson_.scene().setup<PracticeSetup>().code.kind == kind; },
                [this, kind] { chooseKind(kind); });
        }
        menu->addSeparator();
    }
    addCommand(
        menu, "progressEntry", [] { return PracticeTr::tr("My progress…"); },
        [this] { emit progressWanted(); });
}

void ExerciseChooser::chooseKind(ExerciseKind kind) {
    PracticeSetup setup = lesson_.scene().setup<PracticeSetup>();
    setup.code.kind = kind;
    resumeOrPick(setup);
}

QLayout* ExerciseChooser::makeLevels() {
    QBoxLayout* row = makeRow({}, {.spacing = 4});
    for (int level = 1; level <= exerciseLevels; ++level) {
        QToolButton* button = makeWideChip("level", [level] { return nameOfLevel(level); });
        button->setObjectName("level" + QString::number(level));
        levels_->addButton(button, level);
        row->addWidget(button);
    }
    connect(levels_, &ChipGroup::idClicked, this, [this](int level) {
        PracticeSetup setup = lesson_.scene().setup<PracticeSetup>();
        setup.code.level = level;
        resumeOrPick(setup);
    });
    return row;
}

void ExerciseChooser::refresh() {
    const auto& [code, own] = lesson_.scene().setup<PracticeSetup>();
    attempts_.setLastOpen(code);
    kinds_->refresh(code.kind, progress_);
    kindMenu_->setText(nameOf(code.kind));
    levels_->check(code.level);
    for (QAbstractButton* level : levels_->buttons()) {
        level->setEnabled(!own);
    }
    code_->setText(own ? QString() : qString(code.text()));
    own_->setChecked(own);
    more_->setAccessibleName(PracticeTr::tr("Level and code"));
    more_->setText((own ? more_->accessibleName() : code_->text()) + " ▾");
    showAdvice();
}

void ExerciseChooser::showAdvice() {
    const std::optional<ExerciseKind> weakest = progress_.weakest();
    adviceTitle_->setText(describeReadiness(progress_));
    //: %1 is the name of a kind of exercise
    advice_->setText(weakest ? paragraphOf({PracticeTr::tr("Weakest: “%1”.").arg(nameOf(*weakest)),
                                            describeMistakes(progress_.tallyOf({*weakest}))})
                                   .trimmed()
                             : masteringRule());
    practiseWeakest_->setVisible(weakest.has_value());
}

void ExerciseChooser::readCode() {
    const QString typed = code_->text().normalized(QString::NormalizationForm_KC).trimmed();
    if (const auto code = ExerciseCode::read(typed.toStdString())) {
        choose({*code, false}, false);
    } else {
        showError(this, describeBadCode(typed));
    }
}

namespace {

/// The next exercise number for the user's own input, skipping clocks that give the answer away.
std::uint32_t nextOwnPick(const SceneValues& values, const ExerciseCode& code) {
    const auto after = [&code](std::uint32_t steps) { return (code.number + steps) % ExerciseCode::numbers; };
    for (std::uint32_t steps = 1; steps <= maxExerciseBits && traitsOf(code.kind).asksAboutClock; ++steps) {
        const auto exercise = exerciseFrom(code.kind, values.generator().value.generator,
                                           values.message().value.bits, after(steps));
        if (!exercise || !revealsAnswer(*exercise)) {
            return after(steps);
        }
    }
    return after(1);
}

}  // namespace

void ExerciseChooser::pickAnother() {
    PracticeSetup setup = lesson_.scene().setup<PracticeSetup>();
    // With the user's own input, only the clock or the bit to flip can vary.
    const ExerciseTraits& traits = traitsOf(setup.code.kind);
    const bool varies = traits.asksAboutClock || (traits.answerMode == AnswerMode::ByClicking &&
                                                  lesson_.receiverState()->trace->accepts());
    if (setup.own && varies) {
        setup.code.number = nextOwnPick(lesson_, setup.code);
    }
    setup.own = setup.own && varies;
    choose(setup, !setup.own);
}

void ExerciseChooser::pickNext() {
    const ExerciseCode shown = lesson_.scene().setup<PracticeSetup>().code;
    const ExerciseKind kind = progress_.nextAfter(shown.kind);
    const bool isWeak = progress_.weakest().has_value();
    const std::optional<HandMistake> mistake = isWeak ? progress_.tallyOf({kind}).usualMistake : std::nullopt;
    choose({attempts_.pickAnother({kind, shown.level}, exerciseOf(shown), mistake)}, false);
    if (mistake) {
        //: %1 is the name of a mistake
        emit explained(PracticeTr::tr("This exercise is chosen for a mistake that you made: “%1”.")
                           .arg(nameOf(*mistake)));
    } else if (kind != shown.kind) {
        //: %1 is the name of a kind of exercise
        emit explained((isWeak ? PracticeTr::tr("“%1” has needed the most help, so it comes next.")
                               : /*: %1 is the name of a kind of exercise */ PracticeTr::tr(
                                     "That kind is mastered. Next comes “%1”."))
                           .arg(nameOf(kind)));
    }
}

void ExerciseChooser::resumeOrPick(PracticeSetup setup) {
    const std::optional<ExerciseCode> last = attempts_.lastOpen(setup.code.kind, setup.code.level);
    setup.code = last.value_or(setup.code);
    choose(setup, !last);
}

void ExerciseChooser::choose(PracticeSetup setup, bool another) {
    const PracticeSetup shown = lesson_.scene().setup<PracticeSetup>();
    if (another) {
        setup.code = attempts_.pickAnother(setup.code, exerciseOf(shown.code));
    }
    if (setup == shown) {
        emit againWanted();
    }
    more_->setChecked(false);
    chooseExercise(lesson_, setup);
    emit chosen();
}

}  // namespace crclab
