#include "ui/features/practice/page/worksheet_form.h"

#include <QFormLayout>
#include <QFrame>
#include <QRandomGenerator>
#include <QScrollBar>
#include <QVBoxLayout>

#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"

namespace crclab {

WorksheetChoices WorksheetChoices::defaults(int level, const ViewOptions& view, BitOrder order) {
    WorksheetChoices choices{{}, {{}, order}, &activeLanguage()};
    choices.plan.level = level;
    choices.plan.even = true;
    choices.sheet.workedKey = false;

    choices.sheet.grouping = Grouping::ByQuestion;
    choices.plan.seed = QRandomGenerator::global()->bounded(1U, 10'000U);
    choices.sheet.paper = localPaper();
    choices.sheet.view = {.chosenLayout = view.chosenLayout, .chosenZeroRows = view.chosenZeroRows};
    return choices;
}

WorksheetForm::WorksheetForm(const WorksheetChoices& start)
    : view_(start.sheet.view),
      title_(named<QLineEdit>("worksheetTitle")),
      level_(named<QComboBox>("worksheetLevel")),
      count_(named<NumberField>("worksheetCount")),
      variants_(named<NumberField>("worksheetVariants")),
      seed_(named<NumberField>("worksheetSeed")),
      language_(named<QComboBox>("worksheetLanguage")),
      layout_(named<QComboBox>("worksheetLayout")),
      paper_(named<QComboBox>("worksheetPaper")),
      grouping_(named<QComboBox>("worksheetGrouping")),
      even_(named<QCheckBox>("worksheetEven", PracticeTr::tr("Make the variants equally hard"))),
      test_(named<QCheckBox>("worksheetTest")),
      workedKey_(named<QCheckBox>("worksheetWorkedKey")),
      twoSided_(named<QCheckBox>("worksheetTwoSided", PracticeTr::tr("For two-sided printing"))),
      lowFirst_(named<QCheckBox>("worksheetLowFirst", nameOf(BitOrder::LowFirst))),
      forClass_(
          named<QCheckBox>("worksheetForClass", PracticeTr::tr("For a class: variants, tests and Moodle"))) {
    fillPlan(start.plan);
    fillSheetOptions(start);
    auto* kinds = new QVBoxLayout;
    kinds->setSpacing(2);
    for (QCheckBox* kind : kinds_) {
        kinds->addWidget(kind);
    }
    auto* inside = new QWidget;
    auto* form = new QFormLayout(inside);
    form->setContentsMargins(0, 0, 4, 0);
    form->addRow(forClass_);
    form->addRow(PracticeTr::tr("Title"), title_);
    //: Label: the kinds of exercise to include
    form->addRow(PracticeTr::tr("Kinds"), kinds);
    //: Label: the difficulty
    form->addRow(PracticeTr::tr("Level"), level_);
    //: Label: the number of exercises
    form->addRow(PracticeTr::tr("Exercises"), count_);
    //: Label: the number of different versions of the worksheet
    form->addRow(PracticeTr::tr("Variants"), variants_);
    form->addRow(even_);
    form->addRow(test_);
    //: Label: the seed of the random number generator, in plain words
    form->addRow(PracticeTr::tr("Sheet number"), seed_);
    QLabel* seedNote = makeParagraph("muted");
    seedNote->setText(PracticeTr::tr("The same number gives the same exercises again."));
    form->addRow(seedNote);
    form->addRow(PracticeTr::tr("Language"), language_);
    //: Label: how long division is written on paper
    form->addRow(PracticeTr::tr("Layout"), layout_);
    form->addRow(lowFirst_);
    //: Label: the paper size, A4 or Letter
    form->addRow(PracticeTr::tr("Paper"), paper_);
    form->addRow(twoSided_);
    form->addRow(workedKey_);
    form->addRow(QStringLiteral("Moodle"), grouping_);
    setWidget(inside);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(inside->sizeHint().width() + verticalScrollBar()->sizeHint().width());

    const auto showClassOptions = [this, form](bool shown) {
        for (QWidget* option :
             std::initializer_list<QWidget*>{variants_, even_, test_, twoSided_, grouping_}) {
            form->setRowVisible(option, shown);
        }
    };
    forClass_->setChecked(start.forClass);
    showClassOptions(start.forClass);
    connect(forClass_, &QCheckBox::toggled, this, showClassOptions);
    connect(title_, &QLineEdit::textChanged, this, &WorksheetForm::changed);
    for (QComboBox* box : {level_, language_, layout_, paper_, grouping_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &WorksheetForm::followChange);
    }
    for (NumberField* box : {count_, variants_, seed_}) {
        connect(box, &NumberField::valueChanged, this, &WorksheetForm::changed);
        connect(box, &NumberField::refusalChanged, this, &WorksheetForm::changed);
    }
    for (QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, &WorksheetForm::changed);
    }
    followChange();
}

void WorksheetForm::fillPlan(const WorksheetPlan& plan) {
    for (const auto& [key, kind] : exerciseWords().entries) {
        kinds_.push_back(named<QCheckBox>(key, nameOf(kind)));
        kinds_.back()->setChecked(std::ranges::count(plan.kinds, kind) > 0);
    }
    for (int level = 1; level <= exerciseLevels; ++level) {
        level_->addItem(nameOfLevel(level));
    }
    level_->setCurrentIndex(plan.level - 1);
    count_->setRange(1, WorksheetPlan::maxExercises);
    count_->setCount(plan.count);
    variants_->setRange(1, WorksheetPlan::maxVariants);
    variants_->setCount(plan.variants);
    even_->setChecked(plan.even);
    seed_->setRange(0, WorksheetPlan::maxSeed);
    seed_->setValue(plan.seed);
}

void WorksheetForm::fillSheetOptions(const WorksheetChoices& start) {
    title_->setMaxLength(Worksheet::maxTitleLength);
    title_->setMinimumWidth(240);
    title_->setText(start.sheet.title);
    for (const Language& one : languages()) {
        if (!one.isChinese() || canShowChinese()) {
            language_->addItem(QString::fromUtf8(one.nativeName), QLatin1String(one.code));
        }
    }
    language_->setCurrentIndex(language_->findData(QLatin1String(start.language->code)));
    //: Choice of long-division layout: the one taught in the worksheet's language
    layout_->addItem(PracticeTr::tr("As usual in that language"));
    for (const auto& [key, layout] : layoutWords.entries) {
        layout_->addItem(nameOf(layout), static_cast<int>(layout));
    }
    if (view_.chosenLayout) {
        layout_->setCurrentIndex(layout_->findData(static_cast<int>(*view_.chosenLayout)));
    }
    paper_->addItems({nameOf(PaperSize::A4), nameOf(PaperSize::Letter)});
    paper_->setCurrentIndex(static_cast<int>(start.sheet.paper));
    //: Check box. "Test" is an exam; a code identifies an exercise in CRC Lab
    test_->setText(PracticeTr::tr("For a test: omit the codes that open the solutions"));
    test_->setToolTip(PracticeTr::tr("With a code, a student can see the solution in CRC Lab."));
    test_->setChecked(!start.sheet.codes);
    //: "Key" is the answer key
    workedKey_->setText(PracticeTr::tr("Add worked solutions to the key"));
    workedKey_->setChecked(start.sheet.workedKey);
    //: A category of Moodle's question bank
    grouping_->addItems(
        {PracticeTr::tr("A category for each variant"), PracticeTr::tr("A category for each question")});
    grouping_->setToolTip(PracticeTr::tr(
        "When Moodle draws a random question from each category, students get different variants."));
    grouping_->setCurrentIndex(static_cast<int>(start.sheet.grouping));
    twoSided_->setToolTip(
        PracticeTr::tr("Blank pages are added, so that each variant starts a sheet of paper."));
    twoSided_->setChecked(start.sheet.twoSided);
    lowFirst_->setChecked(start.sheet.order == BitOrder::LowFirst);
}

const Language& WorksheetForm::language() const {
    return preferredLanguage({language_->currentData().toString()});
}

void WorksheetForm::followChange() {
    {
        const ScopedLanguage inLanguage(language());
        title_->setPlaceholderText(Worksheet().shownTitle());
    }
    emit changed();
}

WorksheetChoices WorksheetForm::choices() const {
    const bool forClass = forClass_->isChecked();
    WorksheetPlan plan{{},
                       level_->currentIndex() + 1,
                       count_->count(),
                       forClass ? variants_->count() : 1,
                       static_cast<std::uint32_t>(seed_->value()),
                       even_->isChecked()};
    std::ranges::copy_if(exerciseKinds, std::back_inserter(plan.kinds), [this](ExerciseKind kind) {
        return kinds_[static_cast<std::size_t>(kind)]->isChecked();
    });
    ViewOptions view = view_;
    view.chosenLayout = layout_->currentIndex() == 0
                            ? std::nullopt
                            : std::optional(static_cast<PaperLayout>(layout_->currentData().toInt()));
    return {plan,
            {{},
             lowFirst_->isChecked() ? BitOrder::LowFirst : BitOrder::HighFirst,
             plan.seed,
             title_->text(),
             static_cast<PaperSize>(paper_->currentIndex()),
             view,
             !forClass || !test_->isChecked(),
             forClass && twoSided_->isChecked(),
             workedKey_->isChecked(),
             static_cast<Grouping>(grouping_->currentIndex())},
            &language(),
            forClass};
}

}  // namespace crclab
