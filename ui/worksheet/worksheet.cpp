#include "ui/worksheet/worksheet.h"

#include "ui/export/pdf_document.h"
#include "ui/language/tr.h"
#include "ui/worksheet/print_pages.h"

namespace crclab {

QString Worksheet::shownTitle() const {
    QString plain = title;
    // XML cannot hold control characters, and a font has no shape for them.
    std::ranges::replace_if(
        plain, [](QChar one) { return one.category() == QChar::Other_Control || one.unicode() >= 0xFFFE; },
        u' ');
    plain = plain.simplified();
    return plain.isEmpty() ? Tr::tr("Cyclic redundancy checks") : plain;
}

QByteArray writeWorksheetPdf(const Worksheet& worksheet, WorksheetPart part, const Progress& progress) {
    PdfDocument pdf(worksheet.shownTitle(), pointsOf(worksheet.paper));
    const std::size_t variants = worksheet.variants.size();
    const std::size_t total = part == WorksheetPart::Both ? 2 * variants : variants;
    for (std::size_t done = 0; done < total && (!progress || progress(done, total)); ++done) {
        const bool key = part == WorksheetPart::Key || done >= variants;
        std::vector<Print> pages = printPages(worksheet, done % variants, key);
        if (worksheet.twoSided && pages.size() % 2 == 1) {
            pages.emplace_back();
        }
        for (const Print& page : pages) {
            pdf.addPage([&page](QPainter& painter) { paintPrint(painter, page); });
        }
    }
    return pdf.finish();
}

}  // namespace crclab
