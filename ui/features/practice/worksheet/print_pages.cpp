#include "ui/features/practice/worksheet/print_pages.h"

#include <algorithm>
#include <array>

#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr double printMargin = 50;
constexpr double printGutter = 24;
constexpr double printGap = 16;

struct BlockPlace {
    std::size_t page;
    QPointF corner;
};

/// Places the blocks in order, each in the emptier column. `room` is the same on every page.
std::vector<BlockPlace> placeBlocks(const std::vector<PrintBlock>& blocks, const QRectF& room,
                                    PrintColumns columns) {
    std::vector<BlockPlace> places;
    std::size_t page = 0;
    std::array<double, 2> filled{room.top(), room.top()};  // how far down each column is filled
    for (const PrintBlock& block : blocks) {
        const bool narrow = block.width <= columns.half;
        const auto goesRight = [&] { return narrow && filled[1] < filled[0]; };
        const auto top = [&] {
            return printGap + (narrow ? filled[goesRight() ? 1 : 0] : std::ranges::max(filled));
        };
        if (!places.empty() && top() + block.height > room.bottom()) {
            ++page;
            filled.fill(room.top());
        }
        const bool right = goesRight();
        places.push_back({page, {room.left() + (right ? columns.full - columns.half : 0), top()}});
        const double end = top() + block.height;
        filled = {right ? filled[0] : end, right || !narrow ? end : filled[1]};
    }
    return places;
}

/// Like placeBlocks() and on as many pages, but with the pages about equally full.
std::vector<BlockPlace> placeEvenly(const std::vector<PrintBlock>& blocks, QRectF room,
                                    PrintColumns columns) {
    constexpr double step = 20;
    std::vector<BlockPlace> places = placeBlocks(blocks, room, columns);
    const std::size_t lastPage = places.back().page;
    const double minHeight = room.height() / 2;
    while (lastPage > 0 && room.height() > minHeight) {
        room.setBottom(room.bottom() - step);
        std::vector<BlockPlace> shorter = placeBlocks(blocks, room, columns);
        if (shorter.back().page > lastPage) {
            break;
        }
        places = std::move(shorter);
    }
    return places;
}

QString originOf(const Worksheet& worksheet) {
    return listOfFacts({QStringLiteral("CRC Lab"), nameOfLevel(worksheet.variants.front().front().level),
                        //: %1 is the random seed from which the worksheet was made
                        PracticeTr::tr("Sheet number %1").arg(worksheet.seed)});
}

QString variantName(const Worksheet& worksheet, std::size_t variant) {
    return worksheet.variants.size() > 1 ? PracticeTr::tr("Variant %1").arg(variant + 1) : QString();
}

}  // namespace

QRectF printedArea(PaperSize paper) {
    constexpr double footerHeight = 12;
    return QRectF({}, pointsOf(paper) / pointsPerUnit)
        .adjusted(printMargin, printMargin - footerHeight, -printMargin, -printMargin);
}

PrintBlock startPage(const Worksheet& worksheet, const QString& facts, bool key) {
    const QRectF area = printedArea(worksheet.paper);
    const Label opposite{
        facts, {area.width(), 13}, {16, Face::Sans, true}, key ? Ink::Error : Ink::Text, Align::Right};
    PrintBlock header{opposite.bounds().left() - printGutter};
    header.write(worksheet.shownTitle(), {18, Face::Sans, true});
    header.width = area.width();
    header.add({{opposite}, {}});
    if (!key) {
        //: Before the blank for the student's name
        header.addBlank(PracticeTr::tr("Name:"));
    }
    header.height += 6;
    header.add({{Stroke{{{0, header.height}, {header.width, header.height}}, Ink::Text, 1}}, {}});
    PrintBlock page{pointsOf(worksheet.paper).width() / pointsPerUnit};
    page.add(std::move(header), area.topLeft());
    return page;
}

void addFooters(std::vector<PrintBlock>& pages, const Worksheet& worksheet, bool key) {
    const QRectF area = printedArea(worksheet.paper);
    const double y = area.bottom() + 16;
    const QString origin = key || worksheet.codes ? originOf(worksheet) : QStringLiteral("CRC Lab");
    for (std::size_t page = 0; page < pages.size(); ++page) {
        const QString number = PracticeTr::tr("Page %1 of %2").arg(page + 1).arg(pages.size());
        pages[page].add({{Label{origin, {area.left(), y}, {minFontSize}, Ink::Muted, Align::Left},
                          Label{number, {area.right(), y}, {minFontSize}, Ink::Muted, Align::Right}},
                         {}});
    }
}

Report workedKeyOf(const Worksheet& worksheet, std::size_t variant) {
    const QString facts = listOfFacts({PracticeTr::tr("Answer key"), variantName(worksheet, variant)});
    Report report{worksheet.shownTitle(), facts, listOfFacts({facts, originOf(worksheet)}), worksheet.paper};
    std::size_t number = 0;
    for (const ExerciseCode& code : worksheet.variants[variant]) {
        addSolution(report, code, ++number, worksheet);
    }
    return report;
}

std::vector<PrintBlock> printPages(const Worksheet& worksheet, std::size_t variant) {
    const PrintBlock blank = startPage(worksheet, variantName(worksheet, variant), false);
    QRectF room = printedArea(worksheet.paper);
    room.setTop(blank.height);

    // Squares of 5 mm, or of 4.5 or 4 mm where that saves a page.
    std::vector<PrintBlock> blocks;
    std::vector<BlockPlace> places;
    for (const double square : {20.0, 17.7, 15.7}) {
        const PrintColumns columns{(room.width() - printGutter) / 2, room.width(), square};
        std::vector<PrintBlock> tried;
        for (const ExerciseCode& code : worksheet.variants[variant]) {
            tried.push_back(printExercise(code, tried.size() + 1, worksheet, columns));
        }
        if (std::vector<BlockPlace> placed = placeEvenly(tried, room, columns);
            places.empty() || placed.back().page < places.back().page) {
            blocks = std::move(tried);
            places = std::move(placed);
        }
        if (places.back().page == 0) {
            break;
        }
    }

    std::vector<PrintBlock> pages(places.back().page + 1, blank);
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        pages[places[index].page].add(std::move(blocks[index]), places[index].corner);
    }
    addFooters(pages, worksheet, false);
    return pages;
}

}  // namespace crclab
