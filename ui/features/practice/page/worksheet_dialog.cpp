#include "ui/features/practice/page/worksheet_dialog.h"

#include <QTabBar>

#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"
#include "ui/model/browser/browser.h"
#include "ui/model/files/safe_write.h"
#include "ui/render/report/report_formats.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

std::vector<PrintedPage> previewPages(const Worksheet& sheet, bool key) {
    std::vector<PrintedPage> pages = printedPages(key ? printAnswerTable(sheet) : printPages(sheet, 0));
    if (key && sheet.workedKey) {
        std::ranges::move(pagesOf(workedKeyOf(sheet, 0)), std::back_inserter(pages));
    }
    return pages;
}

Result<Worksheet, QString> drawWorksheet(WorksheetChoices chosen, std::size_t maxVariants) {
    WorksheetPlan& plan = chosen.plan;
    plan.variants = std::min(plan.variants, maxVariants);
    if (plan.kinds.empty()) {
        return PracticeTr::tr("Choose at least one kind of exercise.");
    }
    const auto variants = drawVariants(plan);
    if (!variants) {
        return describe(variants.failure());
    }
    chosen.sheet.variants = *variants;
    return chosen.sheet;
}

}  // namespace

WorksheetDialog::WorksheetDialog(const WorksheetChoices& start, QWidget* parent)
    : QDialog(parent),
      form_(new WorksheetForm(start)),
      previews_(named<QTabWidget>("worksheetPreviews")),
      status_(makeParagraph(nullptr, "worksheetStatus")),
      progress_(new QProgressBar),
      close_(named<QPushButton>("worksheetClose")) {
    setWindowTitle(PracticeTr::tr("Worksheet"));
    resizeWithinScreen(this, {1120, 680});
    previews_->tabBar()->setAccessibleName(PracticeTr::tr("Preview"));
    previews_->setAccessibleName(PracticeTr::tr("Preview"));
    for (const QString& name : {PracticeTr::tr("Worksheet"), PracticeTr::tr("Answer key")}) {
        previews_->addTab(new PagePreview(name), name);
    }
    setLayout(makeColumn({{makeRow({form_, {previews_, 1}}), 1}, status_, makeButtons()}, styleGaps));
    hideWhenNarrow(this, {previews_});

    const auto soon = [this] {
        previewing_.cancel();
        previewDelay_.start();
    };
    connect(form_, &WorksheetForm::changed, this, soon);
    connect(form_, &WorksheetForm::changed, this, [this] { setBusy(false); });
    connect(previews_, &QTabWidget::currentChanged, this, soon);
    whenEvent(this, {QEvent::Resize}, soon);
    connect(&previewing_, &JobSignals::finished, this, [this] { showPreview(previewing_.result()); });
    connect(&job_, &JobSignals::progressed, progress_, &QProgressBar::setValue);
    connect(&job_, &JobSignals::finished, this, &WorksheetDialog::finish);
    setBusy(false);
}

QLayout* WorksheetDialog::makeButtons() {
    QBoxLayout* row = makeRow({{progress_, 100}, stretchItem(1)});
    stackWhenNarrow(this, row);
    const auto add = [&](const char* name, const QString& text, File file) {
        saves_.push_back(named<QPushButton>(name, text));
        row->addWidget(saves_.back());
        connect(saves_.back(), &QPushButton::clicked, this, [this, file] { save(file); });
    };
    add("saveSheet", PracticeTr::tr("Save the worksheet…"), File::Sheets);
    add("saveKey", PracticeTr::tr("Save the answer key…"), File::Key);
    add("saveAnswers", PracticeTr::tr("Answers as CSV…"), File::Answers);
    add("saveMoodle", PracticeTr::tr("Save for Moodle…"), File::Moodle);
    row->addWidget(close_);
    connect(close_, &QPushButton::clicked, this, &WorksheetDialog::reject);
    return row;
}

void WorksheetDialog::preparePreview() {
    if (const std::optional<QString> refusal = refusalIn(form_)) {
        showPreview({.status = *refusal});
        return;
    }
    // The answer table of the key shows the first variants; all other previewed pages show only one.
    constexpr std::size_t variantsOnFourPages = 200;
    const bool key = previews_->currentIndex() == 1;
    const int width = previewArea()->pictureWidth();
    previewing_.start([chosen = choices(), key, width](const JobReporter<Preview>& reporter) -> Preview {
        const auto sheet = drawWorksheet(chosen, key ? variantsOnFourPages : 2);
        if (!sheet || reporter.isCancelled()) {
            return {.status = sheet ? QString() : sheet.failure()};
        }
        constexpr std::size_t maxPages = 4;
        const auto [picture, count] = [&] {
            const ScopedLanguage inLanguage(*chosen.language);
            const std::vector<PrintedPage> pages = previewPages(*sheet, key);
            return std::pair(pictureOfPages(pages, pointsOf(sheet->paper), width, maxPages), pages.size());
        }();
        return {picture,
                key ? QString()
                    : PracticeTr::tr("The first variant takes %n page(s).", nullptr, pluralCount(count))};
    });
}

void WorksheetDialog::showPreview(Preview preview) {
    const bool isDrawn = !preview.pages.isNull();
    for (QPushButton* button : saves_) {
        button->setEnabled(isDrawn);
    }
    previewArea()->present(std::move(preview.pages));
    report(preview.status, !isDrawn);
}

PagePreview* WorksheetDialog::previewArea() const {
    return static_cast<PagePreview*>(previews_->currentWidget());
}

void WorksheetDialog::save(File file) {
    if (const std::optional<QString> refusal = refusalIn(form_)) {
        report(*refusal, true);
        return;
    }
    const WorksheetChoices chosen = choices();
    const QString name =
        //: Suggested file name of an answer key; %1 is the random seed
        file == File::Key || file == File::Answers ? PracticeTr::tr("crc-key-%1") :
                                                   //: Suggested file name; %1 is the random seed
            PracticeTr::tr("crc-worksheet-%1");
    constexpr std::array extensions{"pdf", "pdf", "csv", "xml"};
    const QString extension = extensions[static_cast<std::size_t>(file)];
    askWhereToSave(this,
                   {PracticeTr::tr("Worksheet"), name.arg(chosen.sheet.seed), extension.toUpper(), extension},
                   [this, file](const QString& path) { write(file, path); });
}

void WorksheetDialog::write(File file, const QString& path) {
    path_ = path;
    previewDelay_.stop();
    previewing_.cancel();
    report({}, false);
    setBusy(true);
    job_.start([chosen = choices(), file](const JobReporter<Written>& reporter) -> Written {
        const auto sheet = drawWorksheet(chosen, WorksheetPlan::maxVariants);
        if (!sheet) {
            return FileError{sheet.failure()};
        }
        const ScopedLanguage inLanguage(*chosen.language);
        if (file == File::Sheets || file == File::Key) {
            return writeWorksheetPdf(*sheet,
                                     file == File::Key ? WorksheetPart::Key : WorksheetPart::Exercises,
                                     reporter.progress());
        }
        return file == File::Moodle ? writeMoodleXml(*sheet) : writeAnswersCsv(*sheet);
    });
}

void WorksheetDialog::finish() {
    setBusy(false);
    const Written written = job_.result();
    const auto error = written ? writeFile(path_, *written) : written.failure();
    report(error ? error->message : PracticeTr::tr("Saved “%1”.").arg(shownPath(path_)), error.has_value());
}

void WorksheetDialog::report(const QString& text, bool failed) {
    setStyleProperty(status_, "role", failed ? "error" : "muted");
    status_->setText(text);
}

void WorksheetDialog::setBusy(bool busy) {
    form_->setEnabled(!busy);
    for (std::size_t index = 0; index < saves_.size(); ++index) {
        saves_[index]->setVisible(!busy && (static_cast<File>(index) <= File::Key || choices().forClass));
    }
    progress_->setValue(0);
    progress_->setVisible(busy);
    close_->setText(busy ? PracticeTr::tr("Cancel") : PracticeTr::tr("Close"));
}

void WorksheetDialog::reject() {
    if (job_.isRunning()) {
        job_.cancel();
        setBusy(false);
    } else {
        QDialog::reject();
    }
}

}  // namespace crclab
