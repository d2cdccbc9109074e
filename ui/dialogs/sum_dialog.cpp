#include "ui/dialogs/sum_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QFutureWatcherBase>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QVBoxLayout>
#include <QtConcurrent/QtConcurrentRun>

#include <algorithm>
#include <utility>

#include "core/standard/catalogue.h"
#include "ui/language/tr.h"
#include "ui/text/model_text.h"
#include "ui/theme/fonts.h"
#include "ui/widgets/controls.h"

namespace crclab {

SumDialog::SumDialog(QString path, const Model& model, QWidget* parent)
    : QDialog(parent),
      path_(std::move(path)),
      models_{model},
      model_(named<QComboBox>("sumModel")),
      result_(makeLabel()),
      progress_(new QProgressBar),
      copy_(new QPushButton(Tr::tr("Copy"))),
      close_(named<QPushButton>("sumClose")) {
    setWindowTitle(Tr::tr("The CRC of a file"));
    setMinimumWidth(560);
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.model != model) {
            models_.push_back(entry.model);
        }
    }
    for (const Model& one : models_) {
        model_->addItem(titleOf(one));
    }
    model_->setAccessibleName(Tr::tr("Standard CRCs"));
    QLabel* name = makeLabel("title");
    name->setText(QFileInfo(path_).fileName());
    name->setWordWrap(true);
    result_->setObjectName("sumResult");
    result_->setAlignment(Qt::AlignCenter);
    result_->setWordWrap(true);
    result_->setMinimumHeight(56);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(copy_);
    buttons->addWidget(close_);
    auto* column = new QVBoxLayout(this);
    for (QWidget* widget : std::initializer_list<QWidget*>{name, model_, result_, progress_}) {
        column->addWidget(widget);
    }
    column->addLayout(buttons);

    connect(model_, &QComboBox::currentIndexChanged, this, &SumDialog::start);
    connect(copy_, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(result_->text()); });
    connect(close_, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::finished, this, [this] { job_.cancel(); });
    connect(&job_, &JobSignals::progressed, progress_, &QProgressBar::setValue);
    connect(&job_, &JobSignals::finished, this, &SumDialog::finish);
    start();
}

void SumDialog::start() {
    result_->clear();
    progress_->setValue(0);
    copy_->setEnabled(false);
    close_->setText(Tr::tr("Cancel"));
    job_.start([path = path_, model = models_[static_cast<std::size_t>(model_->currentIndex())]](
                   const JobReporter<Outcome>& reporter) {
        const auto size = static_cast<std::size_t>(QFileInfo(path).size());
        return sumFile(path, model, [size, progress = reporter.progress()](qint64 done) {
            return progress(static_cast<std::size_t>(done), size);
        });
    });
}

void SumDialog::finish() {
    const Outcome outcome = job_.result();
    setStyleProperty(result_, "role", outcome ? "result" : "error");
    result_->setFont(outcome ? makeFont(Face::Mono, 30, true) : font());
    result_->setText(outcome ? hexText(*outcome) : outcome.failure().message);
    progress_->setValue(outcome ? 100 : 0);
    copy_->setEnabled(static_cast<bool>(outcome));
    close_->setText(Tr::tr("Close"));
}

}  // namespace crclab
