#include "ui/widgets/dialogs/export_dialog.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>

#include <utility>

#include "ui/model/files/safe_write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/export/hardware.h"
#include "ui/render/export/writers.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
ExportDialog::ExportDialog(std::vector<ExportSource> exportSources, std::size_t step, const QString& key,
                           QWidget* parent)
    : QDialog(parent),
      sources_(std::move(exportSources)),
      step_(step),
      choices_(new QWidget),
      source_(named<QComboBox>("exportSubject")),
      format_(named<QComboBox>("exportFormat")),
      moment_(named<QComboBox>("exportMoment")),
      size_(named<QComboBox>("exportSize")),
      sides_(new QWidget),
      width_(named<NumberField>("exportWidth")),
      height_(named<NumberField>("exportHeight")),
      theme_(named<QComboBox>("exportTheme")),
      transparent_(named<QCheckBox>("exportTransparent", Tr::tr("Transparent background"))),
      moduleName_(named<QLineEdit>("exportName")),
      bitsInAClock_(named<NumberField>("exportBitsInAClock")),
      testBench_(named<QCheckBox>("exportTestBench", Tr::tr("With a test bench"))),
      lastSteps_(named<QCheckBox>("exportLastSteps", Tr::tr("Only each scene’s last step"))),
      preview_(new ExportPreview),
      status_(makeParagraph("error", "exportStatus")),
      progress_(new QProgressBar),
      save_(named<QPushButton>("exportSave")),
      copy_(named<QPushButton>("exportCopy")),
      close_(named<QPushButton>("exportClose")) {
    //: Dialog title
    setWindowTitle(Tr::tr("Export"));
    resizeWithinScreen(this, {960, 520});
    choices_->setLayout(makeForm());
    auto* grid = new QGridLayout(this);
    grid->addWidget(choices_, 0, 0, Qt::AlignTop);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(status_, 1, 0, 1, 2);
    grid->addLayout(makeButtons(), 2, 0, 1, 2);
    grid->setColumnStretch(isNarrow() ? 0 : 1, 1);
    if (isNarrow()) {
        preview_->hide();
    }
    grid->setRowStretch(0, 1);

    source_->setCurrentIndex(std::max(0, source_->findData(key)));
    connect(source_, &QComboBox::currentIndexChanged, this, &ExportDialog::showFormats);
    for (QComboBox* box : {format_, moment_, size_, theme_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::followChoices);
    }
    for (NumberField* box : {width_, height_, bitsInAClock_}) {
        connect(box, &NumberField::valueChanged, this, &ExportDialog::followChoices);
        connect(box, &NumberField::refusalChanged, this, &ExportDialog::followChoices);
    }
    connect(moduleName_, &QLineEdit::textEdited, this, &ExportDialog::followChoices);
    for (QCheckBox* box : {transparent_, testBench_, lastSteps_}) {
        connect(box, &QCheckBox::toggled, this, &ExportDialog::followChoices);
    }
    connect(&completing_, &JobSignals::progressed, progress_, &QProgressBar::setValue);
    connect(&completing_, &JobSignals::finished, this, [this] {
        sources_[static_cast<std::size_t>(source_->currentIndex())] = completing_.result();
        progress_->hide();
        preparePreview();
    });
    connect(&previewSearch_, &JobSignals::finished, this,
            [this] { showPreview(preview_->drawing(request())()); });
    connect(&previewDrawing_, &JobSignals::finished, this, [this] { showPreview(previewDrawing_.result()); });
    connect(&job_, &ExportJob::progressed, progress_, &QProgressBar::setValue);
    connect(&job_, &ExportJob::finished, this, &ExportDialog::finish);
    setBusy(false);
    showFormats();
}

QLayout* ExportDialog::makeForm() {
    for (const ExportSource& source : sources_) {
        source_->addItem(source.title, source.key);
    }
    format_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    //: Choice of the moment to export: the current step of the animation
    moment_->addItems({Tr::tr("As it is now"),
                       //: Choice of the moment to export: the last step of the animation
                       Tr::tr("Finished")});
    //: Choice of picture size
    size_->addItem(Tr::tr("Automatic"));
    for (const QSize size : {QSize(1280, 720), QSize(1920, 1080), QSize(3840, 2160)}) {
        size_->addItem(QStringLiteral("%1 × %2").arg(size.width()).arg(size.height()), size);
    }
    size_->addItem(Tr::tr("Another size"));
    for (const ThemeKind kind : themeKinds) {
        theme_->addItem(nameOf(kind));
    }
    sides_->setLayout(makeRow({width_, height_}));
    for (NumberField* side : {width_, height_}) {
        side->setRange(minPictureSide, maxPictureSide);
        side->setValue(side == width_ ? 1600 : 900);
        side->setAccessibleName(side == width_ ? Tr::tr("Width") : Tr::tr("Height"));
    }
    bitsInAClock_->setRange(1, maxWideBits);

    form_ = new QFormLayout;
    form_->setContentsMargins(0, 0, 8, 0);
    form_->setRowWrapPolicy(QFormLayout::WrapAllRows);
    //: Label of the list of things that can be exported
    form_->addRow(Tr::tr("What"), source_);
    form_->addRow(Tr::tr("Format"), format_);
    form_->addRow(lastSteps_);
    //: Label: which step of the animation to export
    form_->addRow(Tr::tr("Moment"), moment_);
    form_->addRow(Tr::tr("Size"), size_);
    form_->addRow(sides_);
    form_->addRow(Tr::tr("Theme"), theme_);
    form_->addRow(transparent_);
    //: Label: the name of the exported hardware module
    form_->addRow(Tr::tr("Name"), moduleName_);
    //: Label: how many input bits the circuit takes in one clock cycle
    form_->addRow(Tr::tr("Bits each clock"), bitsInAClock_);
    form_->addRow(testBench_);
    return form_;
}

QLayout* ExportDialog::makeButtons() {
    //: Button
    save_->setText(Tr::tr("Save…"));
    save_->setDefault(true);
    //: Button: copy to the clipboard
    copy_->setText(Tr::tr("Copy"));
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copy_, &QPushButton::clicked, this, [this] { start({}); });
    connect(close_, &QPushButton::clicked, this, &ExportDialog::reject);
    return makeRow({{progress_, 10}, stretchItem(1), copy_, save_, close_});
}

ExportRequest ExportDialog::request() const {
    const ExportSource& source = chosenSource();
    const auto format = static_cast<ExportFormat>(format_->currentData().toInt());
    ExportRequest request{lastSteps_->isChecked() ? withLastStepsOnly(source) : source, format};
    // A page's parts count steps differently, so the current step applies only to the part shown.
    const bool hasNow = source.timeline.last == sources_.front().timeline.last;
    request.step = moment_->currentIndex() == 0 && hasNow ? step_ : source.timeline.last;
    if (size_->currentIndex() > 0) {
        request.size = size_->currentData().isValid() ? size_->currentData().toSize()
                                                      : QSizeF(width_->value(), height_->value()).toSize();
    }
    request.theme = &Theme::of(themeKinds[static_cast<std::size_t>(theme_->currentIndex())]);
    request.transparent =
        transparent_->isChecked() && (format == ExportFormat::Png || format == ExportFormat::Svg);
    request.paper = localPaper();
    request.testBench = testBench_->isChecked();
    request.moduleName = moduleName_->text().trimmed();
    request.bitsInAClock = bitsInAClock_->count();
    return request;
}

void ExportDialog::chooseFormat(ExportFormat format) {
    if (isHardware(format)) {
        onlyHardware_ = true;
        setWindowTitle(Tr::tr("Save as circuit"));
        form_->setRowVisible(source_, false);
        showFormats();
    }
    format_->setCurrentIndex(std::max(0, format_->findData(static_cast<int>(format))));
}

void ExportDialog::showFormats() {
    const QString before = format_->currentText();
    const auto& hardware = chosenSource().hardware;
    if (hardware && !moduleName_->isModified()) {
        moduleName_->setText(
            qString(suggestedName(hardware->module.model.value_or(plainModel(hardware->module.generator)))));
    }
    {
        const QSignalBlocker blocker(format_);
        format_->clear();
        for (const ExportFormat format : offeredFormats(chosenSource())) {
            if (isHardware(format) || !onlyHardware_) {
                format_->addItem(nameOf(format), static_cast<int>(format));
            }
        }
        format_->setCurrentIndex(std::max(0, format_->findText(before)));
    }
    followChoices();
}

void ExportDialog::followChoices() {
    const ExportRequest chosen = request();
    const bool picture = isPicture(chosen.format);
    const bool sized = picture && chosen.format != ExportFormat::Html;
    form_->setRowVisible(moment_, !isAnimation(chosen.format) && !isHardware(chosen.format) &&
                                      chosen.source.timeline.last > 0);
    form_->setRowVisible(size_, sized);
    form_->setRowVisible(sides_, sized && size_->currentIndex() == size_->count() - 1);
    form_->setRowVisible(theme_, picture);
    form_->setRowVisible(transparent_,
                         chosen.format == ExportFormat::Png || chosen.format == ExportFormat::Svg);
    form_->setRowVisible(moduleName_, isHardware(chosen.format));
    form_->setRowVisible(bitsInAClock_, isHdl(chosen.format) && chosen.source.hardware->module.isClocked());
    form_->setRowVisible(testBench_, isHardware(chosen.format));
    form_->setRowVisible(lastSteps_, chosen.source.isLesson());
    stopPreview();
    if (const std::optional<QString> refusal = refusalIn(choices_)) {
        preview_->clear();
        report(*refusal, true);
        enableButtons(false);
        return;
    }
    previewDelay_.start();
}

void ExportDialog::stopPreview() {
    previewDelay_.stop();
    completing_.cancel();
    previewSearch_.cancel();
    previewDrawing_.cancel();
    progress_->hide();
}

void ExportDialog::preparePreview() {
    const ExportRequest chosen = request();
    if (const auto complete = chosenSource().complete) {
        showPreview({});
        progress_->setValue(0);
        progress_->show();
        completing_.start(
            [complete](const JobReporter<ExportSource>& reporter) { return complete(reporter.progress()); });
        return;
    }
    const auto search = chosen.source.slides().front().search;
    if (!search || checkExport(chosen)) {
        previewDrawing_.start(
            [draw = preview_->drawing(chosen)](const JobReporter<ExportPreview::Contents>& /*reporter*/) {
                return draw();
            });
        return;
    }
    preview_->clear();
    report(Tr::tr("Searching…"), false);
    enableButtons(true);
    previewSearch_.start([search](const JobReporter<bool>& reporter) {
        search([&reporter] { return reporter.isCancelled(); });
        return true;
    });
}

void ExportDialog::showPreview(const ExportPreview::Contents& contents) {
    preview_->present(contents);
    report(contents.error ? contents.error->message : contents.note, contents.error.has_value());
    enableButtons(!contents.error);
}

void ExportDialog::enableButtons(bool enabled) {
    const auto format = static_cast<ExportFormat>(format_->currentData().toInt());
    save_->setEnabled(enabled);
    copy_->setEnabled(enabled && (!isPicture(format) || format == ExportFormat::Png));
}

void ExportDialog::report(const QString& text, bool failed) {
    setStyleProperty(status_, "role", failed ? "error" : "muted");
    status_->setText(text);
}

void ExportDialog::save() {
    const ExportRequest chosen = request();
    const QString name = isHardware(chosen.format) ? *chosen.moduleName : suggestedFileName(chosen.source);
    askWhereToSave(this, {Tr::tr("Export"), name, nameOf(chosen.format), extensionOf(chosen.format)},
                   [this](const QString& path) { start(path); });
}

void ExportDialog::start(const QString& path) {
    path_ = path;
    stopPreview();
    const ExportRequest chosen = request();
    const bool searches = std::ranges::any_of(
        chosen.source.slides(), [](const ExportSource& slide) { return slide.search != nullptr; });
    report(searches ? Tr::tr("Searching…") : QString(), false);
    setBusy(true);
    job_.start(chosen);
}

void ExportDialog::finish(const ExportResult& outcome) {
    setBusy(false);
    std::optional<FileError> error;
    if (!outcome) {
        error = outcome.failure();
    } else if (!path_.isEmpty()) {
        error = writeFile(path_, *outcome);
    } else if (request().format == ExportFormat::Png) {
        QGuiApplication::clipboard()->setImage(imageOfPng(*outcome));
    } else {
        QGuiApplication::clipboard()->setText(QString::fromUtf8(*outcome));
    }
    if (error) {
        report(error->message, true);
    } else {
        accept();
    }
}

void ExportDialog::setBusy(bool busy) {
    choices_->setEnabled(!busy);
    save_->setVisible(!busy);
    copy_->setVisible(!busy);
    progress_->setValue(0);
    progress_->setVisible(busy);
    close_->setText(busy ? Tr::tr("Cancel") : Tr::tr("Close"));
}

void ExportDialog::reject() {
    if (job_.isRunning()) {
        job_.cancel();
        setBusy(false);
        followChoices();
    } else {
        QDialog::reject();
    }
}

}  // namespace crclab
