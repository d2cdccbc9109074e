#include "ui/features/practice/worksheet/worksheet.h"

#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"
#include "ui/render/export/pdf_document.h"

namespace crclab {

QString Worksheet::shownTitle() const {
    QString plain = title;
    // XML cannot hold control characters, and a font has no shape for them.
    std::ranges::replace_if(
        plain, [](QChar one) { return one.category() == QChar::Other_Control || one.unicode() >= 0xFFFE; },
        u' ');
    plain = plain.simplified();
    return plain.isEmpty() ? PracticeTr::tr("Cyclic redundancy checks") : plain;
}

QByteArray writeWorksheetPdf(const Worksheet& worksheet, WorksheetPart part, const Progress& progress) {
    PdfDocument pdf(worksheet.shownTitle(), pointsOf(worksheet.paper));
    const std::size_t variants = worksheet.variants.size();
    std::size_t done = 0;
    const auto keepGoing = [&] {
        return !progress || progress(done++, (part == WorksheetPart::Both ? 2 : 1) * variants);
    };
    const auto add = [&pdf](const std::vector<PrintBlock>& pages) {
        for (const PrintBlock& page : pages) {
            pdf.addPage([&page](QPainter& painter) { paintPrint(painter, page); });
        }
    };
    for (std::size_t variant = 0; part != WorksheetPart::Key && variant < variants && keepGoing();
         ++variant) {
        std::vector<PrintBlock> pages = printPages(worksheet, variant, false);
        if (worksheet.twoSided && pages.size() % 2 == 1) {
            pages.emplace_back();
        }
        add(pages);
    }
    if (part != WorksheetPart::Exercises) {
        add(printAnswerTable(worksheet));
        for (std::size_t variant = 0; worksheet.workedKey && variant < variants && keepGoing(); ++variant) {
            add(printPages(worksheet, variant, true));
        }
    }
    return pdf.finish();
}

}  // namespace crclab
