#include "ui/dialogs/identify_dialog.h"

#include <QDialogButtonBox>
#include <QListWidgetItem>
#include <QVBoxLayout>

#include <utility>

#include "core/notation/write.h"
#include "ui/language/tr.h"
#include "ui/text/mismatch_text.h"
#include "ui/text/model_text.h"
#include "ui/text/names.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace crclab {

IdentifyDialog::IdentifyDialog(TypedBits typed, std::optional<Model> expected, QWidget* parent)
    : QDialog(parent),
      typed_(std::move(typed)),
      expected_(std::move(expected)),
      data_(new DataField("identifyData")),
      seen_(new InputField("identifySeen", "generator")),
      expect_(new QCheckBox),
      summary_(makeLabel("muted")),
      list_(named<QListWidget>("matches")) {
    setWindowTitle(Tr::tr("My CRC differs"));
    resizeWithinScreen(this, {760, 480});
    data_->setLabel(Tr::tr("Data"));
    seen_->setLabel(Tr::tr("Value seen"));
    seen_->button()->hide();
    expect_->setText(expected_ ? Tr::tr("I expected %1").arg(titleOf(*expected_)) : QString());
    expect_->setChecked(expected_.has_value());
    summary_->setWordWrap(true);
    list_->setWordWrap(true);
    list_->setSpacing(3);
    list_->setAccessibleName(windowTitle());
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->buttons().constFirst()->setProperty("autoDefault", false);

    auto* column = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{data_, seen_, expect_, summary_, list_, buttons}) {
        column->addWidget(widget, widget == list_ ? 1 : 0);
    }
    expect_->setVisible(expected_.has_value());

    delay_.setSingleShot(true);
    delay_.setInterval(120);
    connect(data_, &DataField::typedEdited, this, [this](const TypedBits& changed) {
        typed_ = changed;
        delay_.start();
    });
    connect(seen_->edit(), &MarkedEdit::valueEdited, &delay_, qOverload<>(&QTimer::start));
    connect(expect_, &QCheckBox::toggled, this, &IdentifyDialog::search);
    connect(&delay_, &QTimer::timeout, this, &IdentifyDialog::search);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(list_, signal, this, [this](QListWidgetItem* item) {
            const auto scene = sceneFor(matches_[static_cast<std::size_t>(list_->row(item))], typed_);
            if (scene && !delay_.isActive()) {
                emit explained(*scene);
            }
        });
    }
    search();
    seen_->edit()->setFocus();
}

void IdentifyDialog::showSeen(const Result<std::vector<SeenValue>>& seen) {
    seen_->showOffers({});
    if (!seen && seen.failure().fault == Fault::Empty) {
        seen_->showReading(
            {.facts = Tr::tr("bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677")});
        return;
    }
    if (!seen) {
        seen_->showFailure(seen.failure());
        return;
    }
    seen_->showReading({.facts = Tr::tr("Read as: %1").arg(factsAbout(*seen))});
    // Spaces alone tell bytes from a number, so the other meaning is one click away.
    const SeenValue& value = seen->front();
    const bool isBytes = value.form == SeenForm::Bytes;
    if (isBytes || (value.form == SeenForm::Hex && !value.negative && value.magnitude.size() > 8 &&
                    value.magnitude.size() % 8 == 0)) {
        const QString other =
            isBytes ? "0x" + hexText(value.magnitude) : qString(writeHexBytes(value.magnitude));
        const QString name = isBytes ? Tr::tr("the number %1") : Tr::tr("the bytes %1 on the wire");
        const auto take = [this, other] {
            seen_->edit()->setValue(other);
            search();
        };
        seen_->showOffers({{name.arg(other), take}}, Tr::tr("Or:"));
    }
}

void IdentifyDialog::search() {
    const auto reading = readTyped(typed_);
    const auto seen = readSeenValue(seen_->edit()->value().toStdString());
    data_->showTyped(typed_, reading ? std::nullopt : std::optional(reading.failure()));
    showSeen(seen);

    list_->clear();
    matches_ = reading && seen
                   ? explainMismatch(typed_, *seen, expect_->isChecked() ? expected_ : std::nullopt)
                   : std::vector<Match>();
    for (const Match& match : matches_) {
        list_->addItem(titleOf(match) + u'\n' + paragraphOf(explain(match)));
    }
    if (!reading || !seen) {
        summary_->setText(
            Tr::tr("Give the data, and the value that the other program or device shows for it."));
    } else {
        summary_->setText(
            matches_.empty()
                ? Tr::tr("No model of the catalogue gives that value, with or without the usual mistakes.")
                : Tr::tr("The likeliest comes first. Click one to see it worked out in the main window."));
    }
}

}  // namespace crclab
