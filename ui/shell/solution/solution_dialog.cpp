#include "ui/shell/solution/solution_dialog.h"

#include "ui/model/browser/browser.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/export/export_source.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/solution/printing.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

constexpr std::size_t maxPreviewedPages = 12;

}  // namespace

SolutionDialog::SolutionDialog(SolutionRequest request, SolutionChoices& choices, bool toPrint,
                               QWidget* parent)
    : QDialog(parent),
      form_(new SolutionForm(std::move(request), choices)),
      preview_(new PagePreview(ShellTr::tr("Preview"))),
      length_(makeLabel("muted", "solutionLength")),
      status_(makeParagraph("muted", "solutionStatus")) {
    setWindowTitle(ShellTr::tr("Worked solution"));
    resizeWithinScreen(this, {1080, 700});
    QBoxLayout* row = makeRow({{length_, 1}});
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& run) {
        auto* button = named<QPushButton>(name, text);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, run);
        return button;
    };
    const auto done = [this](const QString& text, bool failed) { report(text, failed); };
    const auto hand = [this, done](auto to) {
        return [this, done, to] {
            if (const auto chosen = form_->request()) {
                to(solve(*chosen), this, done);
            }
        };
    };
    buttons_ = {add("copySolution", ShellTr::tr("Copy"), hand(copyReport)),
                add("printSolution", ShellTr::tr("Print…"), hand(printReport)),
                add("saveSolution", ShellTr::tr("Save…"), [this] { save(); })};
    add("closeSolution", ShellTr::tr("Close"), [this] { reject(); });
    buttons_[1]->setVisible(canPrint());
    setLayout(makeColumn({{makeRow({form_, {preview_, 1}}), 1}, status_, row}, styleGaps));
    buttons_[toPrint ? 1 : 2]->setDefault(true);
    hideWhenNarrow(this, {preview_});
    stackWhenNarrow(this, row);

    const auto soon = [this] {
        previewing_.cancel();
        previewDelay_.start();
    };
    connect(form_, &SolutionForm::changed, this, [this, soon] {
        report({}, false);
        soon();
    });
    whenEvent(this, {QEvent::Resize}, soon);
    connect(&previewing_, &JobSignals::finished, this, &SolutionDialog::showPreview);
    connect(&saving_, &JobSignals::finished, this, &SolutionDialog::finishSaving);
}

void SolutionDialog::preparePreview() {
    const auto request = form_->request();
    for (QPushButton* button : buttons_) {
        button->setEnabled(static_cast<bool>(request));
    }
    if (!request) {
        preview_->present({});
        length_->clear();
        report(request.failure(), true);
        return;
    }
    const int width = preview_->isHidden() ? 0 : preview_->pictureWidth();
    previewing_.start([request = *request, width](const JobReporter<Preview>& reporter) -> Preview {
        const std::vector<PrintedPage> pages = pagesOf(solve(request), reporter.progress());
        return {width == 0 ? QImage()
                           : pictureOfPages(pages, pointsOf(request.paper), width, maxPreviewedPages,
                                            reporter.progress()),
                pages.size()};
    });
}

void SolutionDialog::showPreview() {
    const Preview preview = previewing_.result();
    preview_->present(preview.pages);
    length_->setText(listOfFacts({ShellTr::tr("%n page(s)", nullptr, pluralCount(preview.pageCount)),
                                  preview.pageCount > maxPreviewedPages && !preview.pages.isNull()
                                      ? ShellTr::tr("the preview ends at page %1").arg(maxPreviewedPages)
                                      : QString()}));
}

void SolutionDialog::save() {
    const auto request = form_->request();
    if (!request) {
        return;
    }
    const ReportFormat format = form_->format();
    const QString name = suggestedFileName(
        {.key = {}, .title = windowTitle(), .formats = {}, .sceneName = request->title, .isPage = true});
    askWhereToSave(this, {windowTitle(), name, nameOf(format), reportExtensions.of(format)},
                   [this, request = *request, format](const QString& path) {
                       path_ = path;
                       report(ShellTr::tr("Saving…"), false);
                       saving_.start([request, format](const auto& reporter) {
                           return writeReport(solve(request), format, reporter.progress());
                       });
                   });
}

void SolutionDialog::finishSaving() {
    const auto error = writeFile(path_, saving_.result());
    report(error ? error->message : ShellTr::tr("Saved “%1”.").arg(shownPath(path_)), error.has_value());
}

void SolutionDialog::report(const QString& text, bool failed) {
    setStyleProperty(status_, "role", failed ? "error" : "muted");
    status_->setText(text);
}

}  // namespace crclab
