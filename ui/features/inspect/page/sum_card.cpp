#include "ui/features/inspect/page/sum_card.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

#include "core/standard/catalogue.h"
#include "ui/features/inspect/model/file_sum.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/text/model_text.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"

namespace crclab {

SumCard::SumCard()
    : note_(makeParagraph("muted")),
      model_(named<QComboBox>("sumModel")),
      result_(makeParagraph(nullptr, "sumResult")),
      progress_(new QProgressBar),
      copy_(makeChip("sumCopy")),
      cancel_(makeChip("sumCancel")),
      frames_(
          makeChip("readAsFrames", [] { return InspectTr::tr("Is each line a frame? Find their CRC"); })) {
    constexpr int barWidth = 320;
    setProperty("role", "card");
    result_->setMinimumHeight(56);
    progress_->setFixedWidth(barWidth);
    note_->setAlignment(Qt::AlignCenter);
    result_->setAlignment(Qt::AlignCenter);
    const auto centred = [](QWidget* widget) { return BoxItem(widget, 0, Qt::AlignHCenter); };
    setLayout(makeColumn({stretchItem(), note_, centred(model_), result_, centred(progress_), centred(copy_),
                          centred(cancel_), centred(frames_), stretchItem()},
                         styleGaps));

    whenTranslated(this, [this] { showState(); });
    connect(model_, &QComboBox::currentIndexChanged, this, &SumCard::start);
    connect(copy_, &QToolButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(result_->text()); });
    connect(cancel_, &QToolButton::clicked, this, [this] {
        job_.cancel();
        showState();
    });
    connect(frames_, &QToolButton::clicked, this, [this] { emit framesWanted(path_); });
    connect(&job_, &JobSignals::progressed, progress_, &QProgressBar::setValue);
    connect(&job_, &JobSignals::finished, this, &SumCard::finish);
}

void SumCard::open(const QString& path, const Model& model, bool isOther) {
    path_ = path;
    isOther_ = isOther;
    frames_->setVisible(isOther &&
                        QStringList{"txt", "log", "hex", "csv"}.contains(QFileInfo(path).suffix().toLower()));
    models_ = {model};
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.model != model) {
            models_.push_back(entry.model);
        }
    }
    {
        const QSignalBlocker blocker(model_);
        model_->clear();
        for (const Model& one : models_) {
            model_->addItem(titleOf(one));
        }
    }
    start();
}

void SumCard::showState() {
    note_->setText(isOther_ ? InspectTr::tr("This is not a capture, PNG, gzip or ZIP file, so no CRC is "
                                            "looked for inside it. This is the CRC of all its bytes.")
                            : InspectTr::tr("This is the CRC of all the file’s bytes."));
    model_->setAccessibleName(InspectTr::tr("Standard CRCs"));
    copy_->setText(InspectTr::tr("Copy"));
    copy_->setVisible(result_->property("role") == "result" && !result_->text().isEmpty());
    cancel_->setText(InspectTr::tr("Cancel"));
    cancel_->setVisible(job_.isRunning());
    progress_->setVisible(job_.isRunning());
}

void SumCard::start() {
    result_->clear();
    progress_->setValue(0);
    job_.start([path = QFileInfo(path_).absoluteFilePath(),
                model = models_[static_cast<std::size_t>(model_->currentIndex())]](
                   const JobReporter<Outcome>& reporter) {
        const auto size = static_cast<std::size_t>(QFileInfo(path).size());
        return sumFile(path, model, [size, progress = reporter.progress()](qint64 done) {
            return progress(static_cast<std::size_t>(done), size);
        });
    });
    showState();
}

void SumCard::finish() {
    const Outcome outcome = job_.result();
    setStyleProperty(result_, "role", outcome ? "result" : "error");
    result_->setFont(outcome ? makeFont(Face::Mono, 30, true) : font());
    result_->setText(outcome ? hexText(*outcome) : outcome.failure().message);
    showState();
}

}  // namespace crclab
