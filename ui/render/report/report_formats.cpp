#include "ui/render/report/report_formats.h"

#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/export/pdf_document.h"
#include "ui/render/report/report_html.h"

namespace crclab {
namespace {

struct PlainTextWriter {
    static QString lineText(const Report::Line& line) { return textOf(line); }

    QString operator()(const Report::Heading& heading) const { return heading.text; }
    QString operator()(const Report::Paragraph& paragraph) const { return textOf(paragraph.text); }
    QString operator()(const Report::Table& table) const {
        QStringList rows(table.header.isEmpty() ? 0 : 1, table.header.join(u'\t'));
        for (const std::vector<Report::Line>& row : table.rows) {
            rows.append(stringListOf(row, lineText).join(u'\t'));
        }
        return rows.join(u'\n');
    }
    QString operator()(const Report::Working& working) const {
        return stringListOf(working.lines, lineText).join(u'\n') + resultLabel(working);
    }
    QString operator()(const Report::Picture& picture) const { return u'[' + picture.description + u']'; }
};

}  // namespace

QString nameOf(ReportFormat format) {
    switch (format) {
    case ReportFormat::Pdf:
        return QStringLiteral("PDF");
    case ReportFormat::Odt:
        return Tr::tr("ODT, for Word or LibreOffice");
    case ReportFormat::Html:
        return Tr::tr("Web page");
    case ReportFormat::Latex:
        break;
    }
    return QStringLiteral("LaTeX");
}

QByteArray writeReport(const Report& report, ReportFormat format, const Progress& progress) {
    switch (format) {
    case ReportFormat::Odt:
        return writeOpenDocument(report);
    case ReportFormat::Html:
        return htmlOf(report, HtmlReader::Browser).toUtf8();
    case ReportFormat::Latex:
        return writeLatex(report);
    case ReportFormat::Pdf:
        break;
    }
    PdfDocument pdf(report.title, pointsOf(report.paper));
    const std::vector<PrintedPage> pages = pagesOf(report, progress);
    for (std::size_t page = 0; page < pages.size() && (!progress || progress(page, pages.size())); ++page) {
        pdf.addPage(pages[page]);
    }
    return pdf.finish();
}

QString plainTextOf(const Report& report) {
    QStringList parts{report.title, report.subtitle};
    for (const Report::Block& block : report.blocks) {
        parts.append(std::visit(PlainTextWriter(), block));
    }
    parts.removeAll(QString());
    return parts.join("\n\n") + u'\n';
}

}  // namespace crclab
