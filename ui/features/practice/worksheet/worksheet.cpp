#include "ui/features/practice/worksheet/worksheet.h"

#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"
#include "ui/render/export/pdf_document.h"
#include "ui/render/report/report_formats.h"

namespace crclab {

QString Worksheet::shownTitle() const {
    const QString plain = printableTitle(title);
    return plain.isEmpty() ? PracticeTr::tr("Cyclic redundancy checks") : plain;
}

QByteArray writeWorksheetPdf(const Worksheet& worksheet, WorksheetPart part, const Progress& progress) {
    PdfDocument pdf(worksheet.shownTitle(), pointsOf(worksheet.paper));
    const std::size_t variants = worksheet.variants.size();
    std::size_t done = 0;
    const auto keepGoing = [&] {
        return !progress || progress(done++, (part == WorksheetPart::Both ? 2 : 1) * variants);
    };
    const auto add = [&pdf](const std::vector<PrintedPage>& pages) {
        for (const PrintedPage& page : pages) {
            pdf.addPage(page);
        }
    };
    for (std::size_t variant = 0; part != WorksheetPart::Key && variant < variants && keepGoing();
         ++variant) {
        std::vector<PrintBlock> pages = printPages(worksheet, variant);
        if (worksheet.twoSided && pages.size() % 2 == 1) {
            pages.emplace_back();
        }
        add(printedPages(std::move(pages)));
    }
    if (part != WorksheetPart::Exercises) {
        add(printedPages(printAnswerTable(worksheet)));
        for (std::size_t variant = 0; worksheet.workedKey && variant < variants && keepGoing(); ++variant) {
            add(pagesOf(workedKeyOf(worksheet, variant)));
        }
    }
    return pdf.finish();
}

}  // namespace crclab
