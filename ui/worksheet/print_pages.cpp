#include "ui/worksheet/print_pages.h"

#include "ui/text/names.h"
#include "ui/text/practice_text.h"
#include "ui/text/tr.h"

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

/// Neighbours that take half the width share a row.
std::vector<Print> inRows(std::vector<Print> blocks, PrintColumns columns) {
    std::vector<Print> rows;
    bool halfFree = false;
    for (Print& block : blocks) {
        const bool narrow = block.width <= columns.half;
        const bool beside = narrow && halfFree;
        if (!beside) {
            rows.push_back({columns.full});
        }
        rows.back().add(std::move(block), {beside ? columns.full - columns.half : 0, 0});
        halfFree = narrow && !beside;
    }
    return rows;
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
    std::vector<Print> blocks;
    for (const ExerciseCode& code : worksheet.variants[variant]) {
        blocks.push_back((key ? printSolution : printExercise)(code, blocks.size() + 1, worksheet, columns));
    }

    std::vector<Print> pages;
    for (Print& row : inRows(std::move(blocks), columns)) {
        if (pages.empty() || pages.back().height + printGap + row.height > bottom) {
            pages.push_back({paper.width()});
            pages.back().add(printHeader(worksheet, variant, key, width, pages.size() == 1),
                             {printMargin, printMargin - 8});
        }
        pages.back().add(std::move(row), {printMargin, pages.back().height + printGap});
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
