#include "ui/features/practice/page/exercise_chooser.h"

#include <QGridLayout>

#include <algorithm>

#include "core/practice/generate.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

ExerciseChooser::ExerciseChooser(Lesson& lesson, AttemptStore& attempts)
    : lesson_(lesson),
      attempts_(attempts),
      kinds_(new ChipGroup(this)),
      kindMenu_(new MenuButton("kindMenu")),
      levels_(new ChipGroup(this)),
      legend_(makeLabel("muted")),
      code_(named<QLineEdit>("exerciseCode")),
      more_(makeChip("moreChoices")),
      own_(makeWideChip("ownInput", [] { return PracticeTr::tr("Use my own numbers"); })),
      reset_(makeWideChip("resetProgress", [] { return PracticeTr::tr("Reset the progress…"); })) {
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    QLabel* codeLabel = makeLabel("muted");
    QToolButton* worksheet = makeWideChip("worksheet", [] { return PracticeTr::tr("Make a worksheet…"); });
    codeLabel->setBuddy(code_);
    code_->setProperty("role", "answer");
    code_->setProperty("ownsEnter", true);
    code_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    whenScaled(code_, [this] { code_->setFont(makeFont(Face::Mono, qRound(15 * activeTextScale()))); });
    own_->setCheckable(true);

    QWidget* kinds = makeKinds();
    QWidget* settings = widgetWith(makeColumn(
        {{legend_, 0, Qt::AlignRight}, spaceItem(8), makeLevels(), makeRow({codeLabel, {code_, 1}}), own_},
        {.spacing = 4}));
    more_->setCheckable(true);
    QBoxLayout* column = makeColumn(
        {kinds, makeRow({kindMenu_, stretchItem(1), more_}), settings, stretchItem(), worksheet, reset_},
        {.margins = {8, 5, 8, 5}, .spacing = 4});
    setLayout(column);
    const auto arrange = [=, this] {
        const bool tall =
            window()->height() >= 600 && !isNarrow();  // otherwise these commands are only in menus
        worksheet->setVisible(tall);
        reset_->setVisible(tall);
        kinds->setVisible(tall);
        kindMenu_->setVisible(!tall);
        more_->setVisible(isNarrow());
        settings->setVisible(!isNarrow() || more_->isChecked());
        setSizePolicy(isNarrow() ? QSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed)
                                 : QSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred));
    };
    whenScaled(this, arrange);
    connect(more_, &QToolButton::toggled, this, arrange);
    whenTranslated(this, [=, this] {
        //: Legend: a star marks the count of exercises solved without help
        legend_->setText(PracticeTr::tr("★ without help"));
        //: Label: the identifier of an exercise, such as D2-04821
        codeLabel->setText(PracticeTr::tr("Code"));
        code_->setAccessibleName(PracticeTr::tr("The exercise’s code"));
        code_->setToolTip(PracticeTr::tr("A code gives the same exercise on every computer."));
    });

    connect(code_, &QLineEdit::returnPressed, this, &ExerciseChooser::readCode);
    connect(own_, &QToolButton::clicked, this,
            [this](bool own) { choose({lesson_.scene().setup<PracticeSetup>().code, own}, false); });
    connect(worksheet, &QToolButton::clicked, this, &ExerciseChooser::worksheetWanted);
    connect(reset_, &QToolButton::clicked, this, &ExerciseChooser::resetWanted);
}

QWidget* ExerciseChooser::makeKinds() {
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(3);
    QLabel* heading = makeLabel("title");
    QLabel* solved = makeLabel("muted");
    grid->addWidget(heading, 0, 0);
    grid->addWidget(solved, 0, 1, Qt::AlignCenter);
    whenTranslated(heading, [heading, solved] {
        heading->setText(PracticeTr::tr("Exercise"));
        //: Column heading: the number of exercises solved
        solved->setText(PracticeTr::tr("solved"));
    });
    for (const auto& [key, kind] : exerciseWords().entries) {
        QToolButton* button = makeWideChip(key, [named = kind] { return nameOf(named); });
        kinds_->addButton(button, static_cast<int>(kind));
        addSwitch(
            kindMenu_->menu(), "kind", [named = kind] { return nameOf(named); },
            [this, named = kind] { return lesson_.scene().setup<PracticeSetup>().code.kind == named; },
            [this, named = kind] { chooseKind(named); });
        scores_.push_back(makeLabel("muted"));
        scores_.back()->setObjectName(QLatin1String(key) + "Score");
        const int line = grid->rowCount();
        grid->addWidget(button, line, 0);
        grid->addWidget(scores_.back(), line, 1, Qt::AlignCenter);
    }
    connect(kinds_, &ChipGroup::idClicked, this,
            [this](int id) { chooseKind(static_cast<ExerciseKind>(id)); });
    return holder;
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

void ExerciseChooser::refresh(const PracticeProgress& progress) {
    const auto& [code, own] = lesson_.scene().setup<PracticeSetup>();
    attempts_.setLastOpen(code);
    legend_->setVisible(
        std::ranges::any_of(progress.scores, [](const Score& score) { return score.unaided > 0; }));
    kinds_->check(static_cast<int>(code.kind));
    kindMenu_->setText(nameOf(code.kind));
    levels_->check(code.level);
    for (QAbstractButton* level : levels_->buttons()) {
        level->setEnabled(!own);
    }
    code_->setText(own ? QString() : qString(code.text()));
    own_->setChecked(own);
    more_->setAccessibleName(PracticeTr::tr("Level and code"));
    more_->setText((own ? more_->accessibleName() : code_->text()) + " ▾");
    reset_->setEnabled(progress != PracticeProgress());
    for (const ExerciseKind kind : exerciseKinds) {
        const Score& score = progress[kind];
        //: %1 and %2 are numbers of exercises
        const QString words =
            PracticeTr::tr("Solved: %1. Without help: %2.").arg(score.solved).arg(score.unaided);
        QLabel* label = scores_[static_cast<std::size_t>(kind)];
        label->setText(score.unaided > 0 ? QStringLiteral("%1 (★%2)").arg(score.solved).arg(score.unaided)
                                         : QString::number(score.solved));
        label->setToolTip(words);
        label->setAccessibleName(words);
        kinds_->button(static_cast<int>(kind))->setAccessibleDescription(words);
    }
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
