#include "ui/features/inspect/page/mismatch_pane.h"

#include <QGridLayout>

#include <utility>

#include "core/notation/write.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"

namespace crclab {
namespace {

constexpr Edit typingSeen{QT_TRANSLATE_NOOP("Undo", "Change the value seen"), Effect::Detail, true};

}  // namespace

MismatchPane::MismatchPane(Lesson& lesson)
    : lesson_(lesson),
      data_(new DataField("identifyData")),
      seen_(new InputField("identifySeen", "generator")),
      expect_(new QCheckBox),
      summary_(makeParagraph("muted")),
      list_(named<QListWidget>("matches")) {
    seen_->button()->hide();
    expect_->setChecked(true);
    list_->setProperty("role", "card");
    list_->setWordWrap(true);
    list_->setSpacing(5);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(18);
    grid->addWidget(data_, 0, 0, Qt::AlignTop);
    grid->addWidget(seen_, 0, 1, Qt::AlignTop);
    for (QWidget* widget : std::initializer_list<QWidget*>{expect_, summary_, list_}) {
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
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(list_, signal, this, &MismatchPane::openMatch);
    }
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
    list_->clear();
    for (const Match& match : matches_) {
        list_->addItem(titleOf(match) + u'\n' + paragraphOf(explain(match, lesson_.order())));
    }
    if (isBusy()) {
        summary_->setText(InspectTr::tr("Searching…"));
    } else if (!asked_->isReadable) {
        summary_->setText(paragraphOf(
            {InspectTr::tr("Give the data, and the value that the other program or device shows for it."),
             InspectTr::tr(
                 "For your program’s table, or its value after each byte, use “Check my values” on the "
                 "Code page.")}));
    } else {
        summary_->setText(
            matches_.empty()
                ? InspectTr::tr(
                      "No model of the catalogue gives that value, with or without the usual mistakes.")
                : InspectTr::tr("The likeliest comes first. Click one to see it worked out."));
    }
}

void MismatchPane::openMatch(QListWidgetItem* item) {
    // A double click calls this a second time, after the first click has switched pages.
    if (!isVisible()) {
        return;
    }
    if (const auto scene = sceneFor(matches_[static_cast<std::size_t>(list_->row(item))],
                                    lesson_.scene().message, lesson_.order())) {
        startPreview(lesson_, {{}, *scene, lesson_.viewStateAt(sendPage)}, AutoClose::OnOriginPage);
    }
}

}  // namespace crclab
