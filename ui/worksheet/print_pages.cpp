#include "ui/worksheet/print_pages.h"

#include <algorithm>
#include <array>

#include "ui/language/tr.h"
#include "ui/practice/practice_text.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

constexpr double printMargin = 56;
constexpr double printGutter = 28;
constexpr double printGap = 22;

/// `whole` is false on the pages after the first.
Print printHeader(const Worksheet& worksheet, std::size_t variant, bool key, double width, bool whole) {
    Print header{width};
    header.write(worksheet.shownTitle(), {whole ? 22.0 : 14.0, Face::Sans, true});
    const QString facts =
        listOfFacts({key ? Tr::tr("Answer key") : QString(),
                     worksheet.variants.size() > 1 ? Tr::tr("Variant %1").arg(variant + 1) : QString()});
    if (!facts.isEmpty()) {
        header.write(facts, {whole ? 16.0 : 14.0}, key ? Ink::Error : Ink::Text);
    }
    if (whole && !key) {
        header.addBlank(Tr::tr("Name:"));
    }
    header.height += 10;
    header.add({{Stroke{{{0, header.height}, {width, header.height}}, Ink::Text, 1}}, {}});
    return header;
}

}  // namespace

QSizeF pointsOf(PaperSize paper) {
    return paper == PaperSize::A4 ? QSizeF(595, 842) : QSizeF(612, 792);
}

std::vector<Print> printPages(const Worksheet& worksheet, std::size_t variant, bool key) {
    const QSizeF paper = pointsOf(worksheet.paper) / pointsPerUnit;
    const double width = paper.width() - 2 * printMargin;
    const double bottom = paper.height() - printMargin - 12;
    const PrintColumns columns{(width - printGutter) / 2, width};
    std::vector<Print> pages;
    std::array<double, 2> filled{};  // how far down each column is taken
    std::size_t placed = 0;
    for (const ExerciseCode& code : worksheet.variants[variant]) {
        Print block = (key ? printSolution : printExercise)(code, ++placed, worksheet, columns);
        const bool narrow = block.width <= columns.half;
        const auto goesRight = [&] { return narrow && filled[1] + 3 * printGap < filled[0]; };
        const auto top = [&] {
            return printGap + (narrow ? filled[goesRight() ? 1 : 0] : std::ranges::max(filled));
        };
        if (pages.empty() || top() + block.height > bottom) {
            pages.push_back({paper.width()});
            pages.back().add(printHeader(worksheet, variant, key, width, pages.size() == 1),
                             {printMargin, printMargin - 8});
            filled.fill(pages.back().height);
        }
        const bool right = goesRight();
        const QPointF place(printMargin + (right ? columns.full - columns.half : 0), top());
        const double end = place.y() + block.height;
        filled = {right ? filled[0] : end, right || !narrow ? end : filled[1]};
        pages.back().add(std::move(block), place);
    }
    const QString origin =
        listOfFacts({QStringLiteral("CRC Lab"), nameOfLevel(worksheet.variants[variant].front().level),
                     key || worksheet.codes ? Tr::tr("Seed %1").arg(worksheet.seed) : QString()});
    for (std::size_t page = 0; page < pages.size(); ++page) {
        const QString number = Tr::tr("Page %1 of %2").arg(page + 1).arg(pages.size());
        pages[page].add(
            {{Label{origin, {printMargin, bottom + 20}, {smallestType}, Ink::Muted, Align::Left},
              Label{number, {printMargin + width, bottom + 20}, {smallestType}, Ink::Muted, Align::Right}},
             {}});
    }
    return pages;
}

}  // namespace crclab
