#include "ui/features/code/page/check_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QVBoxLayout>

#include "ui/features/code/model/check_text.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/render/export/export_source.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

CheckDialog::CheckDialog(const SceneValues& values, const QString& text, QWidget* parent)
    : QDialog(parent),
      model_(codeModelOf(values)),
      message_(values.sending()->word()),
      kind_(named<QComboBox>("valuesKind")),
      numbers_(named<QComboBox>("valuesNumbers")),
      text_(named<QPlainTextEdit>("values")),
      reading_(makeParagraph("muted", "valuesReading")),
      verdict_(new VerdictBox(VerdictBox::Form::Tall)),
      show_(named<QPushButton>("showDeparture", CodeTr::tr("Show that step"))) {
    setWindowTitle(CodeTr::tr("Check my values"));
    resizeWithinScreen(this, QSize(820, 600) * activeTextScale());
    auto* column = new QVBoxLayout(this);
    for (const QString& fact : inputFacts(values, false)) {
        auto* label = new ElidedLabel(Qt::ElideRight);
        label->setFullText(fact.simplified());
        column->addWidget(label);
    }
    kind_->addItem(CodeTr::tr("Whichever fits best"));
    for (const RecordKind kind :
         {RecordKind::Table, RecordKind::EachByte, RecordKind::EachBit, RecordKind::Result}) {
        if (kind != RecordKind::EachByte || message_.size() % byteBits == 0) {
            kind_->addItem(nameOf(kind), static_cast<int>(kind));
        }
    }
    auto* form = new QFormLayout;
    //: Label of a drop-down list: a table, the register after each byte, and so on
    form->addRow(CodeTr::tr("My values are"), kind_);
    //: Label of a drop-down list of number formats; "them" is the pasted values
    form->addRow(CodeTr::tr("Read them as"), numbers_);
    text_->setFont(makeFont(Face::Mono, qRound(15 * activeTextScale())));
    text_->setAccessibleName(windowTitle());
    text_->setTabChangesFocus(true);
    text_->setPlainText(text);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(show_, QDialogButtonBox::AcceptRole);
    addItems(column, {form, {text_, 1}, reading_, verdict_, buttons});

    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        parsing_.cancel();
        forgetCheck();
        delay_.start();
    });
    connect(&parsing_, &JobSignals::finished, this, &CheckDialog::showReadings);
    connect(&checking_, &JobSignals::finished, this, &CheckDialog::showCheck);
    connect(numbers_, &QComboBox::activated, this, &CheckDialog::examine);
    connect(kind_, &QComboBox::currentIndexChanged, this, &CheckDialog::examine);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    numbers_->addItem(CodeTr::tr("Whichever fits best"));
    show_->setEnabled(false);
    if (text.isEmpty()) {
        examine();
    } else {
        read();
    }
    text_->setFocus();
}

void CheckDialog::read() {
    parsing_.start([typed = text()](const JobReporter<Readings>& /*reporter*/) {
        return readValues(typed.toStdString());
    });
}

void CheckDialog::showReadings() {
    readings_ = parsing_.result();
    numbers_->clear();
    numbers_->addItem(CodeTr::tr("Whichever fits best"));
    if (readings_) {
        for (const ValueList& list : *readings_) {
            numbers_->addItem(nameOf(list));
        }
    }
    examine();
}

void CheckDialog::forgetCheck() {
    checking_.cancel();
    check_.reset();
    show_->setEnabled(false);
}

void CheckDialog::examine() {
    using Tone = VerdictBox::Tone;
    forgetCheck();
    if (delay_.isActive() || parsing_.isRunning()) {
        return;
    }
    reading_->clear();
    if (text().trimmed().isEmpty()) {
        verdict_->present(
            Tone::Neutral, CodeTr::tr("Paste what your own program gives"),
            CodeTr::tr(
                "That may be its table, or its register after each bit or byte of the message above, in "
                "hex, decimal or binary. The program’s output can stay as it was printed."));
    } else if (readings_) {
        const int chosen = numbers_->currentIndex();
        const QVariant kind = kind_->currentData();
        verdict_->present(Tone::Neutral, CodeTr::tr("Searching…"), {});
        checking_.start([lists = chosen > 0 ? std::vector{(*readings_)[static_cast<std::size_t>(chosen - 1)]}
                                            : *readings_,
                         model = model_, message = message_,
                         recorded = kind.isValid() ? std::optional(static_cast<RecordKind>(kind.toInt()))
                                                   : std::nullopt](const JobReporter<ValueCheck>& reporter) {
            return checkValues(lists, model, message, recorded,
                               [&reporter] { return reporter.isCancelled(); });
        });
    } else {
        verdict_->present(Tone::Neutral, CodeTr::tr("No verdict"),
                          describe(readings_.failure(), Medium::Window));
    }
}

void CheckDialog::showCheck() {
    using Tone = VerdictBox::Tone;
    check_ = checking_.result();
    reading_->setText(readingOf(*check_));
    const Tone wrong = isOtherTable(*check_) ? Tone::Neutral : Tone::Caught;
    verdict_->present(check_->firstMismatch ? wrong : Tone::Good, titleOf(*check_),
                      paragraphOf(explain(*check_)));
    show_->setEnabled(check_->firstMismatch && check_->recorded != RecordKind::Result);
}

}  // namespace crclab
