#include "ui/shell/solution/printing.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#ifdef CRCLAB_PRINTING
#include <QPrintDialog>
#include <QPrinter>
#endif

#include "ui/model/browser/browser.h"
#include "ui/render/report/report_formats.h"
#include "ui/render/report/report_html.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

#ifdef CRCLAB_PRINTING
namespace {

/// The pages shrink or grow to the paper that was chosen in the system's dialog.
bool printPages(const Report& report, QPrinter& printer) {
    printer.setFullPage(true);
    QPainter painter;
    if (!painter.begin(&printer)) {
        return false;
    }
    const QSizeF points = pointsOf(report.paper);
    const double scale =
        points.scaled(printer.paperRect(QPrinter::DevicePixel).size(), Qt::KeepAspectRatio).width() /
        points.width();
    const QPageRanges ranges = printer.pageRanges();
    const std::vector<PrintedPage> pages = pagesOf(report);
    bool started = false;
    for (int copy = printer.supportsMultipleCopies() ? 1 : printer.copyCount(); copy > 0; --copy) {
        for (std::size_t page = 0; page < pages.size(); ++page) {
            if (!ranges.isEmpty() && !ranges.contains(static_cast<int>(page) + 1)) {
                continue;
            }
            if (std::exchange(started, true)) {
                printer.newPage();
            }
            painter.save();
            painter.scale(scale, scale);
            pages[page](painter);
            painter.restore();
        }
    }
    return painter.end();
}

}  // namespace
#endif

bool canPrint() {
#ifdef CRCLAB_PRINTING
    return true;
#else
    return browser() != nullptr;
#endif
}

void printReport(const Report& report, [[maybe_unused]] QWidget* parent,
                 [[maybe_unused]] const std::function<void(const QString&, bool failed)>& done) {
    if (browser() != nullptr) {
        browser()->tell("printDocument", {{"html", htmlOf(report, HtmlReader::Browser)}});
        return;
    }
#ifdef CRCLAB_PRINTING
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setDocName(report.title);
    printer->setPageSize(QPageSize(report.paper == PaperSize::A4 ? QPageSize::A4 : QPageSize::Letter));
    auto* dialog = new QPrintDialog(printer.get(), parent);
    dialog->setOption(QAbstractPrintDialog::PrintSelection, false);
    QObject::connect(dialog, &QDialog::accepted, dialog, [report, printer, done] {
        const bool printed = printPages(report, *printer);
        done(printed ? ShellTr::tr("The solution has been sent to the printer.")
                     : ShellTr::tr("The printer did not take the document."),
             !printed);
    });
    openAndDelete(dialog);
#endif
}

void copyReport(const Report& report, QWidget* parent,
                const std::function<void(const QString&, bool failed)>& done) {
    const QString html = htmlOf(report, HtmlReader::Browser);
    const QString copied = ShellTr::tr("Copied. Paste it into Word or LibreOffice.");
    if (browser() != nullptr) {
        browser()->ask(
            "copyDocument", {{"html", html}, {"text", plainTextOf(report)}}, parent,
            [done, copied](const QJsonObject& answer) {
                const bool failed = !answer["copied"].toBool();
                done(failed ? ShellTr::tr("The browser does not allow copying here. Save it as ODT instead.")
                            : copied,
                     failed);
            });
        return;
    }
    auto* data = new QMimeData;
    data->setHtml(html);
    data->setText(plainTextOf(report));
    QGuiApplication::clipboard()->setMimeData(data);
    done(copied, false);
}

}  // namespace crclab
