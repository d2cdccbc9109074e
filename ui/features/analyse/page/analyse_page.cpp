#include "ui/features/analyse/page/analyse_page.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QScopedValueRollback>

#include "core/standard/known_generators.h"
#include "ui/features/analyse/charts/chart_caption.h"
#include "ui/features/analyse/charts/guarantee_table.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/page/best_dialog.h"
#include "ui/features/analyse/page/zoom_row.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/panel_splitter.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

AnalysePage::AnalysePage(const PageContext& context)
    : Page(context),
      inputBar_(new InputBar(lesson(), Side::Sender)),
      length_(named<LengthField>("length")),
      lengthError_(makeParagraph("error", "lengthMistake")),
      followMessage_(makeChip("followMessage")),
      charts_(new ChipGroup(this)),
      cancel_(makeChip("cancelAnalysis")),
      rate_(named<NumberField>("experimentRate")),
      seed_(named<NumberField>("experimentSeed")),
      comparison_(new FigureView("comparison")),
      maximizeGuarantees_(new MaximizeButton),
      maximizeChart_(new MaximizeButton),
      chart_(new ChartView) {
    QWidget* body = makePanels();
    addContent(asControl(inputBar_));
    addContent(asControl(makeToolRow()));
    addContent(lengthError_);
    addContent(body, 1);

    connect(&job_, &AnalysisJob::changed, &redraw_, &Delay::startIfIdle);
    connect(guarantees_, &GuaranteeCard::witnessChosen, this,
            [this](const Witness& witness) { showWitness(witness, 0); });
    connect(guarantees_, &GuaranteeCard::topicChosen, this,
            [this](GuideTopic topic) { emit guideWanted(Chapter::Choosing, static_cast<int>(topic)); });
    connect(chart_, &ChartView::witnessClicked, this, &AnalysePage::showWitness);
    connect(chart_, &ChartView::zoomChosen, this,
            [this](const ChartZoom& zoom) { editChartView(setup().withZoom(zoom), zoomingChart); });
    connect(chart_, &ChartView::wordClicked, this, [this](std::size_t series) {
        editChartView(setup().withToggled(static_cast<int>(series)), hidingSeries);
    });
}

QWidget* AnalysePage::makePanels() {
    guarantees_ = new GuaranteeCard(maximizeGuarantees_);
    comparison_->setZoomable(false);
    comparison_->setExportedAs(guaranteesViewId);
    comparisonCard_ = cardWith(makeColumn({comparison_}, {.margins = {3, 3, 3, 3}}));
    QWidget* left =
        widgetWith(makeColumn({comparisonCard_, {guarantees_, 1}}, {.spacing = PanelSplitter::gap}));

    chart_->setExportedAs(chartViewId);
    auto* inside = new QGridLayout;
    chartCard_ = cardWith(inside);
    inside->setContentsMargins(6, 3, 4, 4);
    inside->addWidget(chart_, 0, 0);
    inside->addWidget(asControl(maximizeChart_), 0, 0, Qt::AlignTop | Qt::AlignRight);
    inside->addWidget(makeExperimentRow(), 1, 0);
    inside->addWidget(asControl(makeZoomRow(chart_)), 2, 0);
    inside->setRowStretch(0, 1);

    PanelSplitter* panels = makeSideBySide("columns", left, chartCard_, 0.47);
    connect(maximizeGuarantees_, &QToolButton::clicked, this,
            [this] { toggleMaximized(lesson(), guaranteesViewId); });
    connect(maximizeChart_, &QToolButton::clicked, this, [this] { toggleMaximized(lesson(), chartViewId); });
    // Choosing a chart shows its panel again if the guarantees are maximized.
    connect(charts_, &ChipGroup::idClicked, this, [this] {
        if (lesson().view().maximized == guaranteesViewId) {
            toggleMaximized(lesson(), guaranteesViewId);
        }
    });
    whenScaled(panels, [this] { showPanels(); });
    return panels;
}

/// A presentation shows one thing: the chart, or the guarantees as a table.
void AnalysePage::showPanels() {
    const ViewOptions& view = lesson().view();
    const bool onlyGuarantees = view.maximized == guaranteesViewId;
    const bool onlyChart = view.maximized == chartViewId || (view.presenting && !onlyGuarantees);
    maximizeGuarantees_->setChecked(onlyGuarantees);
    maximizeChart_->setChecked(view.maximized == chartViewId);
    chartCard_->setHidden(onlyGuarantees);
    guarantees_->parentWidget()->setHidden(onlyChart);
    guarantees_->setHidden(view.presenting);
    comparisonCard_->setVisible(view.presenting || !setup().compared.isEmpty());
    const int height = qRound(guaranteeTableHeight * windowScale(this));
    comparison_->setMinimumHeight(height);
    comparison_->setMaximumHeight(view.presenting ? QWIDGETSIZE_MAX : height);
}

QWidget* AnalysePage::makeToolRow() {
    QLabel* lengthLabel = makeLabel("muted");
    auto* compare = new MenuButton("compare");
    QToolButton* best = makeChip("best");
    lengthLabel->setBuddy(length_);
    followMessage_->setCheckable(true);

    QBoxLayout* row = makeRow({lengthLabel, length_, followMessage_, best, cancel_, stretchItem()});
    QBoxLayout* chartRow = makeRow({stretchItem()});
    QBoxLayout* both = makeRow({row, chartRow}, {.margins = {0, 0, 0, 5}});
    QWidget* tools = widgetWith(both);
    tools->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    whenEvent(tools, {QEvent::Resize, QEvent::LayoutRequest}, [=] {
        const int first = row->sizeHint().width();
        const int second = chartRow->sizeHint().width();
        tools->setMinimumWidth(std::max(first, second));
        const bool fits = first + second + both->spacing() <= tools->width();
        both->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    });
    charts_->addChips(chartWords, "", chartRow);
    chartRow->addWidget(compare);
    whenTranslated(tools, [=, this] {
        lengthLabel->setText(AnalyseTr::tr("Data length"));
        //: Toggle beside "Data length": use the length of the current message
        followMessage_->setText(AnalyseTr::tr("Same as message"));
        best->setText(AnalyseTr::tr("Find the best…"));
        //: Verb: menu button and dialog title, for comparing generators
        compare->setText(AnalyseTr::tr("Compare"));
    });

    connect(length_, &LengthField::bitsChosen, this,
            [this](std::size_t bits) { lesson().edit(&AnalysisSetup::length, bits, typingLength); });
    connect(length_, &LengthField::failureChanged, this, &AnalysePage::showAnswer);
    connect(followMessage_, &QToolButton::clicked, this, [this](bool follow) {
        lesson().edit(&AnalysisSetup::length, follow ? std::nullopt : std::optional(length_->bits()),
                      changingLength);
        length_->showBits();
    });
    connect(charts_, &ChipGroup::idClicked, this, [this](int chip) {
        lesson().edit(&AnalysisSetup::chart, static_cast<ChartKind>(chip), choosingChart);
    });
    connect(compare->menu(), &QMenu::aboutToShow, this,
            [this, compare] { fillCompareMenu(compare->menu()); });
    connect(cancel_, &QToolButton::clicked, this, [this] {
        if (job_.isRunning()) {
            job_.cancel();
        } else {
            job_.ask(AnalysisRequest::of(lesson()));
        }
        showAnswer();
    });
    connect(best, &QToolButton::clicked, this, [this] {
        auto* dialog = new BestDialog(lesson().generator().value.generator.degree(), length_->bits(), this,
                                      lesson().order());
        connect(dialog, &BestDialog::chosen, this,
                [this](const QString& text) { setGenerator(lesson(), text); });
        openAndDelete(dialog);
    });
    return tools;
}

QWidget* AnalysePage::makeExperimentRow() {
    QLabel* rateLabel = makeLabel("muted");
    QLabel* seedLabel = makeLabel("muted");
    rate_->setRule({AnalysisSetup::minRate, AnalysisSetup::maxRate, true});
    rate_->setKeyboardTracking(false);
    seed_->setRange(0, NoiseSetup::maxSeed);
    experimentRow_ = widgetWith(makeRow({stretchItem(), rateLabel, rate_, seedLabel, seed_, stretchItem()},
                                        {.margins = {0, 0, 0, 2}}));
    whenTranslated(experimentRow_, [=, this] {
        rateLabel->setText(AnalyseTr::tr("Bit error rate"));
        //: Label: the random number generator's seed, in plain words
        seedLabel->setText(AnalyseTr::tr("Noise pattern"));
        seed_->setToolTip(AnalyseTr::tr("The same number gives the same random errors again."));
        rate_->setAccessibleName(rateLabel->text());
        seed_->setAccessibleName(seedLabel->text());
    });
    connect(rate_, &NumberField::valueChanged, this,
            [this] { lesson().edit(&AnalysisSetup::rate, rate_->value(), typingRate); });
    connect(seed_, &NumberField::valueChanged, this, [this] {
        lesson().edit(&AnalysisSetup::seed, static_cast<std::uint32_t>(seed_->count()), typingSeed);
    });
    return experimentRow_;
}

void AnalysePage::fillCompareMenu(QMenu* menu) {
    menu->clear();
    const QStringList compared = setup().compared;
    const bool room = compared.size() < AnalysisSetup::maxCompared;
    const auto addEntry = [&](const QString& name, const QString& text) {
        QAction* action = menu->addAction(menuText(name), this, [this, text, compared](bool chosen) {
            QStringList others = compared;
            others.removeAll(text);
            compareWith(chosen ? others + QStringList{text} : others);
        });
        action->setCheckable(true);
        action->setChecked(compared.contains(text));
        action->setEnabled(room || action->isChecked());
    };
    QStringList typed = compared;
    menu->addAction(AnalyseTr::tr("Another generator…"), this, &AnalysePage::askForComparison)
        ->setEnabled(room);
    menu->addSeparator();
    for (const KnownGenerator& known : knownGenerators()) {
        const QString text = polynomialText(known.generator().bits(), lesson().order());
        //: %1 is the name of a standard CRC, such as CRC-32
        addEntry(AnalyseTr::tr("%1 polynomial").arg(qString(known.name)), text);
        typed.removeAll(text);
    }
    menu->addSeparator();
    for (const QString& text : std::as_const(typed)) {
        addEntry(text.left(80), text);
    }
}

void AnalysePage::askForComparison() {
    const auto compare = [this](const QString& text) -> std::optional<QString> {
        const auto generator = comparedText(text, lesson().scene().order);
        if (!generator) {
            return describe(generator.failure(), Medium::Window);
        }
        compareWith(setup().compared + QStringList{*generator});
        return std::nullopt;
    };
    askForText(this, AnalyseTr::tr("A generator, or the name of a standard CRC:"), {}, compare,
               AnalyseTr::tr("Compare"));
}

void AnalysePage::compareWith(const QStringList& generators) {
    lesson().editSetup(setup().withCompared(generators), changingComparison);
}

void AnalysePage::editChartView(const AnalysisSetup& edited, const Edit& edit) {
    const QScopedValueRollback editing(editsChartView_, true);
    lesson().editSetup(edited, edit);
}

QString AnalysePage::title() {
    //: Verb: the name of a page, on its tab
    return AnalyseTr::tr("Analyse");
}

bool AnalysePage::isReadable() const {
    return !lesson().generator().failure && !length_->failure() &&
           (setup().length || !lesson().message().failure);
}

void AnalysePage::rebuild(std::optional<Effect> effect) {
    if (editsChartView_) {
        chart_->setView(setup().zoom(), setup().hidden);
        return;
    }
    const AnalysisRequest question = AnalysisRequest::of(lesson());
    inputBar_->refresh(std::nullopt, true);
    const std::array blockers{QSignalBlocker(length_), QSignalBlocker(rate_), QSignalBlocker(seed_)};
    length_->setBits(question.dataBits);
    if (effect == Effect::Everything || lesson().view().presenting) {
        length_->showBits();
    }
    rate_->setValue(setup().rate);
    seed_->setCount(setup().seed);
    if (effect == Effect::Everything) {
        rate_->showValue();
        seed_->showValue();
    }
    followMessage_->setChecked(!setup().length);
    charts_->check(static_cast<int>(setup().chart));
    experimentRow_->setVisible(setup().chart == ChartKind::Experiment && !lesson().view().presenting);
    showPanels();
    job_.ask(question);
    showAnswer();
}

void AnalysePage::showAnswer() {
    const AnalysisResult none;
    const AnalysisResult& answer = isReadable() ? job_.answer() : none;
    lengthError_->setText(length_->failure() ? describe(*length_->failure(), Medium::Window) : QString());
    lengthError_->setVisible(length_->failure().has_value());
    guarantees_->present(answer.analyses.empty() ? nullptr : &answer.analyses.front(),
                         answer.analyses.size() > 1, lesson().order());
    comparison_->setMaker([analyses = answer.analyses, this](QSizeF panel) {
        return makeGuaranteeTable(analyses, panel, lesson().order());
    });
    //: Noun: the errors that a generator is certain to catch
    comparison_->setAccessibleName(AnalyseTr::tr("Guarantees"));
    chart_->present(chartOf(setup(), answer, lesson().order()));
    chart_->setAccessibleName(nameOf(chart_->shown().kind));
    //: Button: restarts a cancelled analysis
    const QString again = AnalyseTr::tr("Start again");
    cancel_->setText(job_.isRunning() ? AnalyseTr::tr("Cancel") : again);
    cancel_->setVisible(job_.isRunning() || job_.wasCancelled());
    emit playback().changed();
}

QString AnalysePage::narration(Moment /*moment*/) const {
    if (!isReadable()) {
        return AnalyseTr::tr("Correct the marked field, and the pictures will follow.");
    }
    if (job_.isRunning() && job_.answer().tallies.empty()) {
        return AnalyseTr::tr("Searching… Each generator can take a few seconds.");
    }
    if (lesson().view().maximized == guaranteesViewId) {
        return guaranteesTitle(length_->bits());
    }
    if (job_.wasCancelled() && job_.answer().tallies.empty()) {
        return AnalyseTr::tr("Cancelled: the results shown are correct but incomplete.");
    }
    const QString caption = captionOf(chart_->shown().kind, job_.answer(), lesson().order());
    const bool showsHint = chart_->shown().kind == ChartKind::Distance && !lesson().view().presenting;
    const QString hint = AnalyseTr::tr("Click a line of the chart to see an error that is missed.");
    return showsHint ? paragraphOf({caption, hint}) : caption;
}

void AnalysePage::showWitness(const Witness& witness, std::size_t generator) {
    const Generator& missing = job_.answer().analyses.at(generator).generator;
    const std::size_t degree = missing.degree();
    const auto top = witness.front().small();
    if (!top || *top >= maxMessageBits + degree) {
        //: %1 is an error polynomial
        showError(this,
                  AnalyseTr::tr("This error is %1, which needs a message longer than the limit of %n bit(s).",
                                nullptr, pluralCount(maxMessageBits))
                      .arg(witnessText(witness)));
        return;
    }
    Scene scene = lesson().scene();
    if (generator > 0) {
        scene.generator = typedPolynomial(missing.bits(), lesson().order());
        scene.stages = {};
    }
    scene.setWordAside();
    scene.insertedZeros = 0;
    scene.flips = Bits(static_cast<std::size_t>(*top) + 1);
    for (const Integer& power : witness) {
        scene.flips.flipPower(static_cast<std::size_t>(*power.small()));
    }
    const Bits& message = lesson().message().value.bits;
    if (lesson().message().failure || message.size() + degree < scene.flips.size()) {
        scene.message = {
            digitsText(message.lowest(std::max(message.size() + degree, scene.flips.size()) - degree),
                       lesson().order())};
    }
    startPreview(lesson(), {{}, scene, lesson().viewStateAt(receivePage)}, AutoClose::OnOriginPage);
}

void AnalysePage::hideEvent(QHideEvent* event) {
    Page::hideEvent(event);
    if (job_.isRunning() && !event->spontaneous()) {
        job_.cancel();
        markStale();
    }
}

}  // namespace crclab
