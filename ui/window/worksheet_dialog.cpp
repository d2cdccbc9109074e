#include "ui/window/worksheet_dialog.h"

#include <QDir>
#include <QFormLayout>
#include <QRandomGenerator>
#include <QtConcurrent/QtConcurrentRun>

#include <limits>

#include "ui/export/job_progress.h"
#include "ui/export/safe_write.h"
#include "ui/text/practice_text.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"
#include "ui/worksheet/print_pages.h"

namespace crclab {
namespace {

void showFirstPage(QLabel* label, const Worksheet& worksheet, bool key) {
    const QSizeF points = pointsOf(worksheet.paper);
    const double density = label->devicePixelRatio();
    const QSize size =
        points.scaled(label->size() * density, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    // Painted large and shrunk, as thin lines and small type would not survive being snapped to pixels.
    QImage image((points * 2).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(2, 2);
    paintPrint(painter, printPages(worksheet, 0, key).front());
    painter.setPen(Theme::light()[Ink::Line]);
    painter.drawRect(QRectF({0.5, 0.5}, points - QSizeF(1, 1)));
    painter.end();
    image = image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(density);
    label->setPixmap(QPixmap::fromImage(image));
}

}  // namespace

WorksheetDialog::WorksheetDialog(int level, const ViewOptions& view, QWidget* parent)
    : QDialog(parent),
      view_(view),
      title_(named<QLineEdit>("worksheetTitle")),
      level_(named<QComboBox>("worksheetLevel")),
      count_(named<QSpinBox>("worksheetCount")),
      variants_(named<QSpinBox>("worksheetVariants")),
      seed_(named<QSpinBox>("worksheetSeed")),
      language_(named<QComboBox>("worksheetLanguage")),
      paper_(named<QComboBox>("worksheetPaper")),
      sheetPreview_(named<QLabel>("sheetPreview")),
      keyPreview_(named<QLabel>("keyPreview")),
      status_(makeLabel()),
      progress_(new QProgressBar),
      close_(named<QPushButton>("worksheetClose")) {
    setWindowTitle(Tr::tr("Worksheet"));
    resize(1120, 600);
    view_.powers = false;
    status_->setObjectName("worksheetStatus");
    status_->setWordWrap(true);
    choices_ = makeChoices(level);
    auto* body = new QHBoxLayout;
    body->addWidget(choices_);
    for (QLabel* preview : {sheetPreview_, keyPreview_}) {
        preview->setAlignment(Qt::AlignCenter);
        preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        preview->setMinimumWidth(240);
        body->addWidget(preview, 1);
    }
    sheetPreview_->setAccessibleName(Tr::tr("Worksheet"));
    keyPreview_->setAccessibleName(Tr::tr("Answer key"));
    auto* column = new QVBoxLayout(this);
    column->addLayout(body, 1);
    column->addWidget(status_);
    column->addLayout(makeButtons());

    previewDelay_.setSingleShot(true);
    previewDelay_.setInterval(60);
    connect(&previewDelay_, &QTimer::timeout, this, &WorksheetDialog::showPreview);
    whenEvent(this, {QEvent::Resize}, [this] { previewDelay_.start(); });
    connect(&job_, &QFutureWatcherBase::progressValueChanged, progress_, &QProgressBar::setValue);
    connect(&job_, &QFutureWatcherBase::finished, this, &WorksheetDialog::finish);
    setBusy(false);
}

QWidget* WorksheetDialog::makeChoices(int level) {
    const auto changed = [this] { previewDelay_.start(); };
    auto* kinds = new QVBoxLayout;
    for (const auto& [key, kind] : exerciseWords.entries) {
        kinds_.push_back(named<QCheckBox>(key));
        kinds_.back()->setText(nameOf(kind));
        kinds_.back()->setChecked(true);
        kinds->addWidget(kinds_.back());
        connect(kinds_.back(), &QCheckBox::toggled, this, changed);
    }
    title_->setMaxLength(Worksheet::longestTitle);
    title_->setMinimumWidth(240);
    for (int one = 1; one <= exerciseLevels; ++one) {
        level_->addItem(nameOfLevel(one));
    }
    level_->setCurrentIndex(level - 1);
    count_->setRange(1, WorksheetPlan::mostExercises);
    count_->setValue(static_cast<int>(WorksheetPlan().count));
    variants_->setRange(1, WorksheetPlan::mostVariants);
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setValue(QRandomGenerator::global()->bounded(1, 10'000));
    seed_->setToolTip(Tr::tr("The same choices and seed give the same worksheet again."));
    for (const Language& one : languages()) {
        if (!one.isChinese() || canShowChinese()) {
            language_->addItem(QString::fromUtf8(one.nativeName), QLatin1String(one.code));
        }
    }
    language_->setCurrentIndex(language_->findData(QLatin1String(activeLanguage().code)));
    paper_->addItems({QStringLiteral("A4"), QStringLiteral("Letter")});
    const QList lettered{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico};
    paper_->setCurrentIndex(lettered.contains(QLocale::system().territory()) ? 1 : 0);

    auto* choices = new QWidget;
    auto* form = new QFormLayout(choices);
    form->setContentsMargins(0, 0, 8, 0);
    form->addRow(Tr::tr("Title"), title_);
    form->addRow(Tr::tr("Kinds"), kinds);
    form->addRow(Tr::tr("Level"), level_);
    form->addRow(Tr::tr("Exercises"), count_);
    form->addRow(Tr::tr("Variants"), variants_);
    form->addRow(Tr::tr("Seed"), seed_);
    form->addRow(Tr::tr("Language"), language_);
    form->addRow(Tr::tr("Paper"), paper_);
    connect(title_, &QLineEdit::textChanged, this, changed);
    for (QComboBox* box : {level_, language_, paper_}) {
        connect(box, &QComboBox::currentIndexChanged, this, changed);
    }
    for (QSpinBox* box : {count_, variants_, seed_}) {
        connect(box, &QSpinBox::valueChanged, this, changed);
    }
    return choices;
}

QLayout* WorksheetDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    row->addWidget(progress_, 100);
    row->addStretch(1);
    const auto add = [&](const char* name, const QString& text, std::optional<WorksheetPart> part) {
        saves_.push_back(named<QPushButton>(name));
        saves_.back()->setText(text);
        row->addWidget(saves_.back());
        connect(saves_.back(), &QPushButton::clicked, this, [this, part] { save(part); });
    };
    add("saveSheet", Tr::tr("Save the worksheet…"), WorksheetPart::Exercises);
    add("saveKey", Tr::tr("Save the answer key…"), WorksheetPart::Key);
    add("saveMoodle", Tr::tr("Save for Moodle…"), std::nullopt);
    row->addWidget(close_);
    connect(close_, &QPushButton::clicked, this, &WorksheetDialog::reject);
    return row;
}

const Language& WorksheetDialog::language() const {
    return preferredLanguage({language_->currentData().toString()});
}

std::optional<Worksheet> WorksheetDialog::worksheet(std::size_t mostVariants) {
    WorksheetPlan plan{{},
                       level_->currentIndex() + 1,
                       static_cast<std::size_t>(count_->value()),
                       std::min(static_cast<std::size_t>(variants_->value()), mostVariants),
                       static_cast<std::uint32_t>(seed_->value())};
    std::ranges::copy_if(exerciseKinds, std::back_inserter(plan.kinds), [this](ExerciseKind kind) {
        return kinds_[static_cast<std::size_t>(kind)]->isChecked();
    });
    if (plan.kinds.empty()) {
        report(Tr::tr("Choose at least one kind of exercise."), true);
        return std::nullopt;
    }
    const auto variants = drawVariants(plan);
    report(variants ? QString() : describe(variants.failure()), true);
    if (!variants) {
        return std::nullopt;
    }
    return Worksheet{*variants, plan.seed, title_->text(), static_cast<PaperSize>(paper_->currentIndex()),
                     view_};
}

void WorksheetDialog::showPreview() {
    const std::optional<Worksheet> sheet = worksheet(2);
    for (QPushButton* button : saves_) {
        button->setEnabled(sheet.has_value());
    }
    sheetPreview_->clear();
    keyPreview_->clear();
    const SpokenHere spoken(language());
    title_->setPlaceholderText(Worksheet().shownTitle());
    if (sheet) {
        showFirstPage(sheetPreview_, *sheet, false);
        showFirstPage(keyPreview_, *sheet, true);
    }
}

void WorksheetDialog::save(std::optional<WorksheetPart> part) {
    const std::optional<Worksheet> sheet = worksheet(WorksheetPlan::mostVariants);
    if (!sheet) {
        return;
    }
    const QString name = part == WorksheetPart::Key ? Tr::tr("crc-key-%1") : Tr::tr("crc-worksheet-%1");
    path_ = askWhereToSave(this, Tr::tr("Worksheet"), name.arg(sheet->seed), part ? "PDF" : "Moodle XML",
                           part ? "pdf" : "xml");
    if (path_.isEmpty()) {
        return;
    }
    previewDelay_.stop();
    setBusy(true);
    job_.setFuture(
        QtConcurrent::run([chosen = *sheet, part, tongue = &language()](QPromise<QByteArray>& promise) {
            const SpokenHere spoken(*tongue);
            promise.addResult(part ? writeWorksheetPdf(chosen, *part, progressInto(promise))
                                   : writeMoodleXml(chosen));
        }));
}

void WorksheetDialog::finish() {
    setBusy(false);
    if (!job_.isCanceled()) {
        const auto error = writeFile(path_, job_.result());
        report(error ? error->message : Tr::tr("Saved “%1”.").arg(QDir::toNativeSeparators(path_)),
               error.has_value());
    }
}

void WorksheetDialog::report(const QString& text, bool failed) {
    setStyleProperty(status_, "role", failed ? "error" : "muted");
    status_->setText(text);
}

void WorksheetDialog::setBusy(bool busy) {
    choices_->setEnabled(!busy);
    for (QPushButton* button : saves_) {
        button->setVisible(!busy);
    }
    progress_->setValue(0);
    progress_->setVisible(busy);
    close_->setText(busy ? Tr::tr("Cancel") : Tr::tr("Close"));
}

void WorksheetDialog::reject() {
    progress_->isHidden() ? QDialog::reject() : job_.cancel();
}

}  // namespace crclab
