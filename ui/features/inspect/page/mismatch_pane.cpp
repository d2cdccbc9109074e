#include "ui/features/inspect/page/mismatch_pane.h"

#include <QGridLayout>

#include <utility>

#include "core/notation/write.h"
#include "ui/features/inspect/figures/mismatch_figure.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/mismatch_fix.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/fields/generator_menu.h"

namespace crclab {
namespace {

constexpr Edit typingSeen{QT_TRANSLATE_NOOP("Undo", "Change the value seen"), Effect::Detail, true};

}  // namespace

MismatchPane::MismatchPane(Lesson& lesson)
    : lesson_(lesson),
      data_(new DataField("identifyData")),
      seen_(new InputField("identifySeen", "generator")),
      expect_(new QCheckBox),
      values_(new FigureView("mismatchValues")),
      heading_(makeParagraph(nullptr, "mismatchHeading")),
      cause_(new SentenceLabel("mismatchCause", Qt::AlignTop | Qt::AlignLeft)),
      fix_(new VerdictBox(VerdictBox::Form::Tall)),
      open_(makeChip("openMatch", [] { return InspectTr::tr("See it worked out"); })),
      example_(makeChip("mismatchExample", [] { return InspectTr::tr("Try an example"); })),
      listTitle_(makeParagraph("muted")),
      list_(named<QListWidget>("matches")) {
    seen_->button()->hide();
    expect_->setChecked(true);
    list_->setProperty("role", "card");
    list_->setWordWrap(true);
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(18);
    grid->addWidget(data_, 0, 0, Qt::AlignTop);
    grid->addWidget(seen_, 0, 1, Qt::AlignTop);
    for (QWidget* widget : std::initializer_list<QWidget*>{makeExpectation(), makeDetail()}) {
        grid->addWidget(widget, grid->rowCount(), 0, 1, 2);
    }
    grid->setRowStretch(grid->rowCount() - 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(data_, &DataField::typedEdited, this, [&lesson](const TypedBits& typed, bool byKeyboard) {
        setMessage(lesson, typed, byKeyboard ? Entered::ByKey : Entered::AtOnce);
    });
    connect(seen_->edit(), &MarkedEdit::valueEdited, this,
            [this] { lesson_.edit(&InspectSetup::seen, seen_->edit()->value(), typingSeen); });
    connect(expect_, &QCheckBox::toggled, this, &MismatchPane::ask);
    connect(&job_, &JobSignals::finished, this, [this] {
        matches_ = job_.result();
        showMatches();
    });
    connect(list_, &QListWidget::currentRowChanged, this, &MismatchPane::showDetail);
    connect(list_, &QListWidget::itemActivated, this, &MismatchPane::openMatch);
    connect(open_, &QToolButton::clicked, this, &MismatchPane::openMatch);
    connect(example_, &QToolButton::clicked, this, &MismatchPane::tryExample);
}

QWidget* MismatchPane::makeExpectation() {
    QToolButton* choose =
        makeChip("chooseExpected", [] { return InspectTr::tr("Choose the CRC that I expected…"); });
    connect(choose, &QToolButton::clicked, this, [this] { openModelChooser(window(), lesson_); });
    return asControl(widgetWith(makeRow({choose, expect_, stretchItem(1)}, {.spacing = 12})));
}

QWidget* MismatchPane::makeDetail() {
    values_->setZoomable(false);
    cause_->enableHeightHint();
    open_->setProperty("offer", true);
    example_->setProperty("offer", true);
    whenScaled(this, [this] {
        const double scale = sentenceScale(this);
        heading_->setFont(makeFont(Face::Sans, qRound(22 * scale), true));
        cause_->setMaxFontSize(qRound(17 * scale));
        values_->setMinimumHeight(qRound(100 * windowScale(this)));
        values_->setMaximumHeight(qRound(180 * scale));
    });
    QFrame* card = cardWith(makeColumn({heading_,
                                        {values_, 100},
                                        cause_,
                                        fix_,
                                        asControl(widgetWith(makeRow({open_, example_, stretchItem(1)}))),
                                        stretchItem(1)},
                                       {.margins = {22, 14, 22, 10}, .spacing = 10}));
    others_ = widgetWith(makeColumn({listTitle_, {list_, 1}}));
    return widgetWith(makeRow({{card, 72}, {others_, 28}}, {.spacing = 8}));
}

void MismatchPane::refresh() {
    const QString& seen = lesson_.scene().setup<InspectSetup>().seen;
    data_->setLabel(InspectTr::tr("Data"));
    data_->showTyped(lesson_.scene().message, lesson_.message().failure, lesson_.order());
    seen_->setLabel(InspectTr::tr("Value seen"));
    if (seen_->edit()->value() != seen) {
        seen_->edit()->setValue(seen);
    }
    showSeen(readSeenValue(seen.toStdString()));
    //: Check box; %1 is the name of a standard CRC
    expect_->setText(lesson_.model() ? InspectTr::tr("I expected %1").arg(titleOf(*lesson_.model()))
                                     : QString());
    expect_->setVisible(lesson_.model().has_value());
    list_->setAccessibleName(nameOf(InspectPart::Differs));
    ask();
}

void MismatchPane::showSeen(const Result<std::vector<SeenValue>>& seen) {
    seen_->showOffers({});
    if (!seen && seen.failure().fault == Fault::Empty) {
        seen_->showReading(Reading::ofFacts(
            InspectTr::tr("bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677")));
        return;
    }
    if (!seen) {
        seen_->showFailure(seen.failure());
        return;
    }
    //: %1 says how the typed value was interpreted
    seen_->showReading(Reading::ofFacts(InspectTr::tr("Read as: %1").arg(factsAbout(*seen))));
    // Only spaces distinguish bytes from a number, so offer the other reading as a button.
    const SeenValue& value = seen->front();
    const bool isBytes = value.form == SeenForm::Bytes;
    if (isBytes || (value.form == SeenForm::Hex && !value.negative && value.magnitude.size() > 8 &&
                    value.magnitude.size() % 8 == 0)) {
        const QString other =
            isBytes ? "0x" + hexText(value.magnitude) : qString(writeHexBytes(value.magnitude));
        //: Button after "Or:"; %1 is a hex number
        const QString name =
            isBytes ? InspectTr::tr("the number %1") :
                    //: Button after "Or:"; %1 is hex bytes, in the order in which they are sent
                InspectTr::tr("the bytes %1 on the wire");
        const auto take = [this, other] { lesson_.edit(&InspectSetup::seen, other, typingSeen); };
        seen_->showOffers({{name.arg(other), take}},
                          //: Stands before a button that offers another reading of the input
                          InspectTr::tr("Or:"));
    }
}

void MismatchPane::ask() {
    const QString& seen = lesson_.scene().setup<InspectSetup>().seen;
    const Question question{lesson_.scene().message, lesson_.order(),
                            !lesson_.message().failure && readSeenValue(seen.toStdString()), seen,
                            expect_->isChecked() ? lesson_.model() : std::nullopt};
    if (std::exchange(asked_, question) != question) {
        job_.cancel();
        delay_.stop();
        matches_.clear();
        if (question.isReadable) {
            delay_.start();
        }
    }
    showMatches();
}

void MismatchPane::search() {
    job_.start([question = *asked_](const JobReporter<std::vector<Match>>& reporter) {
        return explainMismatch(question.data, question.order, *readSeenValue(question.seen.toStdString()),
                               question.expected, [&reporter] { return reporter.isCancelled(); });
    });
}

void MismatchPane::showMatches() {
    {
        const QSignalBlocker blocker(list_);
        const int chosen = list_->currentRow();
        list_->clear();
        for (const Match& match : matches_) {
            list_->addItem(titleOf(match) + u'\n' + explain(match, lesson_.order()).first());
        }
        list_->setCurrentRow(std::max(chosen, 0));
    }
    listTitle_->setText(InspectTr::tr("What else gives this value, the likeliest first"));
    others_->setVisible(matches_.size() > 1);
    showDetail();
}

const Match* MismatchPane::chosenMatch() const {
    const auto row = static_cast<std::size_t>(list_->currentRow());
    return row < matches_.size() ? &matches_[row] : nullptr;
}

void MismatchPane::showDetail() {
    const Match* match = chosenMatch();
    const QStringList fixes = match != nullptr ? fixesFor(*match) : QStringList();
    showValues(match);
    fix_->present(VerdictBox::Tone::Good, InspectTr::tr("The fix"), fixes.join(u'\n'));
    fix_->setVisible(!fixes.isEmpty());
    open_->setVisible(match != nullptr && match->crc() != nullptr);
    example_->setVisible(!asked_->isReadable);
    if (match != nullptr) {
        heading_->setText(titleOf(*match));
        cause_->setText((explain(*match, lesson_.order()) << doubtAbout(*match)).join(u'\n').trimmed());
    } else if (isBusy()) {
        heading_->setText(InspectTr::tr("Searching…"));
        cause_->setText({});
    } else if (!asked_->isReadable) {
        heading_->setText(InspectTr::tr("Why does your CRC differ?"));
        cause_->setText(
            InspectTr::tr("Give the data, and the value that the other program or device shows for it.") +
            u'\n' +
            InspectTr::tr("For your program’s table, or its value after each byte, use “Check my values” on "
                          "the Code page."));
    } else {
        heading_->setText(InspectTr::tr("Nothing fits"));
        cause_->setText(
            InspectTr::tr("No model of the catalogue gives that value, with or without the usual mistakes."));
    }
}

QString MismatchPane::doubtAbout(const Match& match) const {
    const auto other = std::ranges::find_if(matches_, [&match](const Match& one) {
        return one.crc() != nullptr && !one.isExact() && titleOf(one) != titleOf(match);
    });
    if (asked_->expected || !match.isExact() || other == matches_.end()) {
        return {};
    }
    //: %1 and %2 are names of CRC models; %3 is a sentence that names a mistake
    return InspectTr::tr("⚠ The value is right only if you wanted %1. If you wanted %2, it is wrong. %3")
        .arg(titleOf(match), titleOf(*other), explain(*other, lesson_.order()).first());
}

/// The value seen is compared with the expected model's, or else with the match's.
void MismatchPane::showValues(const Match* match) {
    const auto readings = readSeenValue(asked_->seen.toStdString());
    std::optional<std::pair<Model, Bits>> right;
    if (const std::optional<Model>& expected = asked_->expected; expected && asked_->isReadable) {
        const Bits& bits = lesson_.message().value.bits;
        right = {*expected,
                 expected->crcOf(asked_->data.isBytes() ? expected->inTransmissionOrder(bits) : bits)};
    } else if (match != nullptr && match->crc() != nullptr) {
        right = {match->crc()->model, match->crc()->crc};
    }
    values_->setVisible(right && readings);
    values_->setAccessibleName(InspectTr::tr("Value seen"));
    if (right && readings) {
        const auto read =
            match != nullptr ? std::ranges::find(*readings, match->form, &SeenValue::form) : readings->end();
        values_->setMaker(
            mismatchFigure(read != readings->end() ? *read : readings->front(), right->first, right->second));
    }
}

void MismatchPane::openMatch() {
    const Match* match = chosenMatch();
    if (const auto scene =
            match != nullptr ? sceneFor(*match, lesson_.scene().message, lesson_.order()) : std::nullopt) {
        startPreview(lesson_, {{}, *scene, lesson_.viewStateAt(sendPage)}, AutoClose::OnOriginPage);
    }
}

/// A Modbus request whose CRC was sent high byte first.
void MismatchPane::tryExample() {
    Scene scene{{QStringLiteral("01 03 00 00 00 0A"), InputFormat::Hex}, QStringLiteral("CRC-16/MODBUS")};
    InspectSetup setup;
    setup.part = InspectPart::Differs;
    setup.seen = QStringLiteral("CD C5");
    scene.setups.set(setup);
    startPreview(lesson_, {{}, scene, lesson_.viewState()});
}

}  // namespace crclab
