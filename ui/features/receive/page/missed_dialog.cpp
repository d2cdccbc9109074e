#include "ui/features/receive/page/missed_dialog.h"

#include <QFormLayout>

#include "ui/features/receive/model/missed_text.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

MissedDialog::MissedDialog(Lesson& lesson, QWidget* parent)
    : QDialog(parent),
      lesson_(lesson),
      byWeight_(named<QCheckBox>("byWeight", ReceiveTr::tr("Flipped bits"))),
      weight_(named<NumberField>("missedWeight")),
      byBurst_(named<QCheckBox>("byBurst", ReceiveTr::tr("Burst length"))),
      burst_(named<NumberField>("missedBurst")),
      finding_(makeParagraph(nullptr, "missedFinding")),
      examples_(named<QListWidget>("missedExamples")),
      apply_(named<QPushButton>("applyMissed", ReceiveTr::tr("Flip these bits"))) {
    setWindowTitle(ReceiveTr::tr("Find an undetected error"));
    resizeWithinScreen(this, {560, 440});
    const Bits& generator = lesson.generator().value.generator.bits();
    const std::size_t wordBits = lesson.receiverState()->reception.received.size();
    auto* form = new QFormLayout;
    for (const auto& [box, field] : {std::pair(byWeight_, weight_), std::pair(byBurst_, burst_)}) {
        field->setRange(1, wordBits);
        field->setCount(field == weight_ ? generator.weight() : generator.size());
        field->setAccessibleName(box->text());
        box->setChecked(box == byWeight_);
        form->addRow(box, field);
        connect(box, &QCheckBox::toggled, this, &MissedDialog::search);
        connect(field, &NumberField::refusalChanged, this, &MissedDialog::search);
        connect(field, &NumberField::valueChanged, this, [this, ticked = box] {
            ticked->setChecked(true);
            search();
        });
    }
    examples_->setAccessibleName(windowTitle());
    finding_->setMinimumHeight(3 * finding_->fontMetrics().height());
    apply_->setDefault(true);
    auto* close = named<QPushButton>("closeMissed", ReceiveTr::tr("Close"));
    setLayout(
        makeColumn({form, finding_, {examples_, 1}, makeRow({stretchItem(1), apply_, close})}, styleGaps));
    connect(&job_, &JobSignals::finished, this, &MissedDialog::list);
    connect(apply_, &QPushButton::clicked, this, &MissedDialog::apply);
    connect(examples_, &QListWidget::itemDoubleClicked, this, &MissedDialog::apply);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    search();
}

void MissedDialog::search() {
    job_.cancel();
    examples_->clear();
    apply_->setEnabled(false);
    if (const std::optional<QString> refusal = refusalIn(this);
        refusal || (!byWeight_->isChecked() && !byBurst_->isChecked())) {
        finding_->setText(
            refusal.value_or(ReceiveTr::tr("Tick the number of flipped bits, the burst length, or both.")));
        return;
    }
    finding_->setText(ReceiveTr::tr("Searching…"));
    const ErrorShape shape{byWeight_->isChecked() ? std::optional(weight_->count()) : std::nullopt,
                           byBurst_->isChecked() ? std::optional(burst_->count()) : std::nullopt};
    job_.start([shape, generator = lesson_.generator().value.generator,
                dataBits = lesson_.receiverState()->trace->messageBits()](
                   const JobReporter<MissedErrors>& reporter) {
        return findMissedErrors(generator, dataBits, shape, Budget(Budget::defaultSeconds, [&reporter] {
                                    return reporter.isCancelled();
                                }));
    });
}

void MissedDialog::list() {
    constexpr std::size_t maxTerms = 16;
    const MissedErrors missed = job_.result();
    finding_->setText(describe(missed, lesson_.generator().value.generator));
    for (const Bits& error : missed.examples) {
        examples_->addItem("E(x) = " + polynomialText(error, lesson_.order(), maxTerms));
    }
    examples_->setCurrentRow(0);
    apply_->setEnabled(!missed.examples.empty());
}

void MissedDialog::apply() {
    if (examples_->currentRow() >= 0) {
        setFlips(lesson_, job_.result().examples[static_cast<std::size_t>(examples_->currentRow())]);
        accept();
    }
}

}  // namespace crclab
