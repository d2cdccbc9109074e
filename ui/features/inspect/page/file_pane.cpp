#include "ui/features/inspect/page/file_pane.h"

#include <QDir>
#include <QFileInfo>

#include "core/standard/catalogue.h"
#include "ui/features/inspect/model/file_text.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/panel_splitter.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

QWidget* centredCard(QWidget* top, BoxItems buttons) {
    QBoxLayout* row = makeRow(buttons);
    row->insertStretch(0);
    row->addStretch();
    QBoxLayout* column =
        makeColumn({stretchItem(), top, row, stretchItem()}, {.margins = styleGaps.margins, .spacing = 18});
    QFrame* card = cardWith(column);
    whenEvent(card, {QEvent::Resize}, [card, column] {
        const int side = card->width() / 6;  // so that lines stay short enough to read
        column->setContentsMargins(side, 8, side, 8);
    });
    return card;
}

QString nameOfCopy(ItemBoard::Change change) {
    if (change == ItemBoard::Change::ComputedCrc) {
        //: Suggested file name; %1 is the original name without its extension
        return InspectTr::tr("%1-new-crc");
    }
    //: Suggested file name; %1 is the original name without its extension
    return change == ItemBoard::Change::Correction
               ? InspectTr::tr("%1-corrected")
               :
               //: Suggested file name; %1 is the original name without its extension
               InspectTr::tr("%1-damaged");
}

/// %1 stands for the copy's name.
QString noticeOfCopy(ItemBoard::Change change, const FileFlips& flips, const ItemDetail& detail) {
    if (change != ItemBoard::Change::ComputedCrc) {
        return InspectTr::tr("Saved “%1”, with %n bit(s) flipped.", nullptr, pluralCount(flips.size()));
    }
    return detail.mayHideDamage()
               ? InspectTr::tr(
                     "Saved “%1” with the computed CRC. If the data is damaged, the copy no longer shows it.")
               : InspectTr::tr("Saved “%1” with the computed CRC. The data is unchanged.");
}

}  // namespace

FilePane::FilePane(Lesson& lesson)
    : lesson_(lesson),
      prompt_(makeParagraph(nullptr, "invitation")),
      progress_(new QProgressBar),
      promptCard_(makePromptCard()),
      progressCard_(makeProgressCard()),
      list_(new ItemList(lesson)),
      board_(new ItemBoard(lesson)),
      //: Toggle button, for a class that is to find the damage in a file by itself
      hide_(makeChip("hideDiagnosis", [] { return InspectTr::tr("Hide the diagnosis"); })),
      damage_(new VerdictBox),
      results_(makeResults()),
      sum_(new SumCard) {
    for (QWidget* widget : std::initializer_list<QWidget*>{promptCard_, progressCard_, results_, sum_}) {
        addWidget(widget);
    }

    connect(list_, &ItemList::chosen, this, [this](std::size_t place) {
        board_->showItem(shown_, place, list_->hidesDiagnosisOf(place));
        emit changed();
    });
    connect(sum_, &SumCard::framesWanted, this, &FilePane::framesWanted);
    connect(board_, &ItemBoard::copyWanted, this, &FilePane::saveCopy);
    connect(board_, &ItemBoard::revealed, this, [this] {
        list_->revealCurrent();
        showDamage();
        emit changed();
    });
    for (JobSignals* job : std::initializer_list<JobSignals*>{&reading_, &copying_}) {
        connect(job, &JobSignals::progressed, progress_, &QProgressBar::setValue);
    }
    connect(&reading_, &JobSignals::finished, this, [this] {
        userReport_ = reading_.result();
        showSum(wantsSum_);
    });
    connect(&copying_, &JobSignals::finished, this, &FilePane::finishCopy);
}

QWidget* FilePane::makePromptCard() {
    prompt_->setAlignment(Qt::AlignCenter);
    QToolButton* open = makeChip("openFirstFile", [] { return InspectTr::tr("Open a file…"); });
    QToolButton* example =
        makeChip("exampleCapture", [] { return InspectTr::tr("Look at an example capture"); });
    open->setProperty("main", true);
    whenScaled(prompt_,
               [this] { prompt_->setFont(makeFont(Face::Sans, qRound(18 * sentenceScale(prompt_)))); });
    connect(open, &QToolButton::clicked, this, &FilePane::fileWanted);
    connect(example, &QToolButton::clicked, this, [this] { showCapture(lesson_, true); });
    return centredCard(prompt_, {open, example});
}

QWidget* FilePane::makeProgressCard() {
    QToolButton* cancel = makeChip("cancelReading", [] { return InspectTr::tr("Cancel"); });
    connect(cancel, &QToolButton::clicked, this, [this] {
        reading_.cancel();
        copying_.cancel();
        wantsSum_ = false;
        showSum(false);
    });
    return centredCard(progress_, {cancel});
}

QWidget* FilePane::makeResults() {
    hide_->setCheckable(true);
    connect(hide_, &QToolButton::clicked, this, [this](bool hides) { setDiagnosisHidden(lesson_, hides); });
    QWidget* buttons = asControl(widgetWith(makeRow({hide_, stretchItem()})));
    QWidget* columns =
        makeSideBySide("itemColumns", widgetWith(makeColumn({{list_, 1}, buttons})), board_, 0.3);
    QWidget* results = widgetWith(makeColumn({damage_, {columns, 1}}));
    results->setObjectName("fileResults");
    return results;
}

void FilePane::open(const QString& path, bool sumOnly) {
    const auto source = openSource(path);
    if (!source) {
        showError(this, source.failure().message);
        return;
    }
    wantsSum_ = sumOnly;
    sum_->cancel();
    progress_->setValue(0);
    reading_.start([source = *source, path](const JobReporter<SharedReport>& reporter) {
        return std::make_shared<const FileReport>(FileReport::of(source, path, reporter.progress()));
    });
    showCapture(lesson_, false);
    refresh();
}

void FilePane::showSum(bool shown) {
    const bool isOther = userReport_ && userReport_->summary.format == FileFormat::Other;
    wantsSum_ = userReport_ && (shown || isOther);
    if (wantsSum_) {
        sum_->open(userReport_->path, lesson_.model().value_or(catalogue().front().model), isOther);
    } else {
        sum_->cancel();
    }
    refresh();
}

void FilePane::refresh() {
    static const SharedReport example = std::make_shared<const FileReport>(FileReport::example());
    const bool showsExample = lesson_.scene().setup<InspectSetup>().showsExample;
    const SharedReport wanted = showsExample ? example : userReport_;
    const bool hasItems = wanted && !wanted->items.empty();
    const bool hides = lesson_.scene().setup<InspectSetup>().hidesDiagnosis;
    const bool hasSwitched = std::exchange(hidesDiagnosis_, hides) != hides;
    if ((std::exchange(shown_, wanted) != wanted || hasSwitched) && hasItems) {
        list_->setReport(wanted, hides);
    }
    hide_->setChecked(hides);
    showDamage();
    prompt_->setText(wanted
                         ? InspectTr::tr("Nothing with a CRC could be read from this file.")
                         : InspectTr::tr("Ethernet, Wi-Fi, PNG, gzip and ZIP all use CRC-32. Drop a capture "
                                         "from Wireshark, a picture or an archive here, and see the CRCs "
                                         "inside it. Any other file gets the CRC of all its bytes."));
    if (reading_.isRunning() || copying_.isRunning()) {
        setCurrentWidget(progressCard_);
    } else if (wantsSum_ && !showsExample) {
        setCurrentWidget(sum_);
    } else {
        setCurrentWidget(hasItems ? results_ : promptCard_);
    }
    emit changed();
}

bool FilePane::hidesFindings() const {
    return hidesDiagnosis_ && !list_->hasRevealedAny();
}

void FilePane::showDamage() {
    const QStringList sentences = shown_ && !hidesFindings()
                                      ? damageOutsideItems(shown_->summary, shown_->source->size())
                                      : QStringList();
    damage_->present(VerdictBox::Tone::Caught, InspectTr::tr("The file is damaged"), paragraphOf(sentences));
    damage_->setVisible(!sentences.isEmpty());
}

bool FilePane::reveal() {
    const bool isHidden = detail() && detail()->isHidden;
    if (isHidden) {
        board_->reveal();
    }
    return isHidden;
}

QString FilePane::summary() const {
    if (!shown_ || reading_.isRunning()) {
        return {};
    }
    const QString counts = hidesDiagnosis_ ? totalOf(shown_->summary) : countsOf(shown_->summary);
    return listOfFacts(
        {shown_->name, shown_->summary.format == FileFormat::Other
                           ? activeLocale().formattedDataSize(static_cast<qint64>(shown_->source->size()))
                           : counts});
}

QString FilePane::narration() const {
    if (!shown_ || reading_.isRunning() || showsSum()) {
        return {};
    }
    const std::optional<ReadingStop>& stop = shown_->summary.stop;
    if (hidesFindings() && detail() && !(stop && stop->isFailure())) {
        return {};
    }
    QStringList sentences = remarksOn(shown_->summary, shown_->source->size(), Medium::Window);
    if (!detail()) {
        sentences = damageOutsideItems(shown_->summary, shown_->source->size()) + sentences;
    }
    if (shown_->items.size() < shown_->summary.total()) {
        sentences.append(
            InspectTr::tr("The counts are complete, but the list has only the file’s first items and the "
                          "first bad ones after those."));
    }
    if (sentences.isEmpty() && detail() && detail()->canFlip && !shown_->summary.hasErrors() &&
        !hidesDiagnosis_) {
        return InspectTr::tr(
            "Choose a byte and click its bits to do some damage yourself. The file on disk is never "
            "changed.");
    }
    return paragraphOf(sentences);
}

void FilePane::saveCopy(const FileFlips& flips, ItemBoard::Change change) {
    const SharedReport report = shown_;
    FileChanges changes;
    changes.flipsFor(board_->detail()->item) = flips;
    const QString kind = keywordOf(report->summary.format);
    QFileInfo file(report->name);
    QString extension = file.suffix().isEmpty() ? kind : file.suffix();
    if (report->summary.wrapper) {
        extension = leavesFramesUnchanged(report->summary, changes, {}) ? kind : kind + ".gz";
        file.setFile(file.completeBaseName());
    }
    const QString name = nameOfCopy(change).arg(file.completeBaseName());
    const QString suggestion =
        report->path.isEmpty() ? name : QFileInfo(report->path).absoluteDir().filePath(name);
    const QString notice = noticeOfCopy(change, flips, *board_->detail());
    askWhereToSave(
        this, {InspectTr::tr("Save a copy"), suggestion, kind, extension}, [=, this](const QString& path) {
            copyNotice_ = notice.arg(QFileInfo(path).fileName());
            progress_->setValue(0);
            copying_.start([report, changes, path](const JobReporter<std::optional<FileError>>& reporter) {
                return saveChangedCopy(*report->source, report->summary, changes, report->path, path,
                                       reporter.progress());
            });
            refresh();
        });
}

void FilePane::finishCopy() {
    refresh();
    if (const std::optional<FileError> error = copying_.result()) {
        showError(this, error->message);
    } else {
        emit noticeWanted(copyNotice_);
    }
}

}  // namespace crclab
