#include "ui/figures/division/division_rows.h"

#include "ui/model/language/tr.h"
#include "ui/render/drawing/symbols.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

bool isSliding(const DivisionSheet& sheet) {
    return sheet.layout.style().layout == PaperLayout::Sliding;
}

/// The style of one digit of a difference, which depends on its role in the present step.
Cell differenceCell(const DivisionSheet& sheet, const PaperDifference& difference, std::size_t subtraction,
                    std::size_t column) {
    const Paper& paper = sheet.layout.paper();
    const std::size_t degree = sheet.division.degree();
    const std::size_t row = paper.rowOf(subtraction);
    const bool newest = 2 * subtraction + 2 == sheet.layout.lineAfter(sheet.taken);
    const std::size_t firstLive = newest ? sheet.taken - degree : paper.rowOf(subtraction + 1);
    Cell cell{difference[column], Ink::Soft};
    if (column < firstLive) {
        cell.ink = Ink::Muted;
    } else if (newest && sheet.nextBitDown) {
        cell.ink = column <= sheet.taken ? Ink::Text : Ink::Soft;
    } else if (newest && column < sheet.taken) {
        const bool wrong = sheet.finished && sheet.trace.rejects();
        cell.ink = wrong ? Ink::Error : Ink::Remainder;
        cell.bold = true;
    } else if (sheet.row && !newest && column >= *sheet.row && column < sheet.taken &&
               firstLive == *sheet.row) {
        cell.ink = Ink::Text;
    }
    if (sheet.row == row) {
        const double share = (beat::resultsDone - beat::divisorIn) / static_cast<double>(degree + 1);
        const std::size_t turn = std::min(column - std::min(column, row + 1), degree);
        const double start = beat::divisorIn + share * static_cast<double>(turn);
        cell.opacity = sheet.clock.linear(start, start + share);
    }
    return cell;
}

void drawDifference(DivisionSheet& sheet, std::size_t subtraction) {
    const PaperDifference difference = sheet.layout.paper().difference(subtraction);
    const double y = sheet.lineY(2 * subtraction + 2);
    // The bit that is still on its way down is drawn by drawFallingBit().
    const bool falling = sheet.row && sheet.clock.phase < beat::bitDown;
    const std::size_t arrived =
        std::max(sheet.taken + (sheet.nextBitDown ? 1 : 0) - (falling ? 1 : 0), difference.resultEnd());
    const std::size_t end = isSliding(sheet) ? difference.end() : std::min(difference.end(), arrived);
    sheet.write({sheet.layout.columns(), Range{difference.begin(), end}, y, sheet.across,
                 [&](std::size_t column) { return differenceCell(sheet, difference, subtraction, column); },
                 sheet.lineOpacity(y)});
}

void drawFallingBit(DivisionSheet& sheet) {
    const std::size_t line = sheet.layout.lineAfter(sheet.taken - 1);
    const std::size_t column = sheet.taken - 1;
    const double x = sheet.layout.columns().centre(column);
    if (line == 0 || isSliding(sheet) || sheet.header.opacity(x, sheet.layout.glyphWidth()) <= 0) {
        return;
    }
    const double half = sheet.layout.lines().pitch / 2;
    const double y = std::lerp(sheet.lineY(0), sheet.lineY(line), sheet.clock.eased(0, beat::bitDown));
    const double top = sheet.lineY(0) + half;
    const double tip = std::min(y - half, sheet.down.high);
    if (tip > top + 8) {
        sheet.drawing.add(Stroke{{{x, top}, {x, tip}}, Ink::Muted, 1.4, 8});
    }
    Cell cell = sheet.dividendCell(column);
    if (sheet.clock.phase < beat::bitDown && y > sheet.lineY(0) &&
        (cell.bit || !sheet.layout.style().powers)) {
        cell.bold = true;
        sheet.write({sheet.layout.columns(), Range{column, column + 1}, y, sheet.across,
                     [&cell](std::size_t /*column*/) { return cell; }});
    }
}

/// Notes the rows scrolled away, or the first visible row would seem to follow the dividend.
void drawFold(DivisionSheet& sheet, std::size_t written) {
    const DivisionLayout& layout = sheet.layout;
    const double hidden =
        (sheet.down.low + layout.digitFont().size / 2 - layout.lines().centre(1)) / layout.lines().pitch;
    if (sheet.scroll < DivisionLayout::foldHeight || written == 0 || hidden <= 0) {
        return;
    }
    const std::size_t count = std::min(static_cast<std::size_t>(std::ceil(hidden)), 2 * written);
    const std::size_t row = layout.paper().rowOf(std::min(count / 2, written - 1));
    const FontSpec font{minFontSize};
    const Band room{sheet.across.low + 4,
                    std::min(sheet.header.high, layout.columns().edge(sheet.taken - 1)) - 4};
    const QString note = sheet.continued ? Tr::tr("the last line, repeated")
                                         : Tr::tr("%n earlier line(s)", nullptr, pluralCount(count));
    for (const QString& text : {"⋮ " + note, QStringLiteral("⋮")}) {
        if (const double width = widthOf(text, font); width < room.high - room.low) {
            const double x = Band{room.low, room.high - width}.clamp(layout.columns().edge(row));
            sheet.drawing.add(Label{
                text, {x, sheet.down.low - DivisionLayout::foldHeight / 2}, font, Ink::Muted, Align::Left});
            return;
        }
    }
}

}  // namespace

void drawSubtractionSign(DivisionSheet& sheet, QPointF start, Ink ink, double opacity) {
    const double radius = std::round(sheet.layout.digitFont().size * 0.26);
    const QPointF sign = start - QPointF(radius + 5, 0);
    addXorSymbol(sheet.drawing, boxAround(sign, 2 * radius, 2 * radius), ink, Ink::None, 1,
                 opacity * sheet.across.opacity(sign.x(), 2 * radius));
}

void drawSubtrahend(DivisionSheet& sheet, std::size_t subtraction) {
    const DivisionLayout& layout = sheet.layout;
    const std::size_t row = layout.paper().rowOf(subtraction);
    const std::size_t degree = sheet.division.degree();
    const bool active = sheet.row == row;
    const bool generator = sheet.division.quotient()[row];
    const bool newest = 2 * subtraction + 2 == layout.lineAfter(sheet.taken);
    const double arrived = active ? sheet.clock.eased(beat::bitDown, beat::divisorIn) : 1;
    const double y = sheet.lineY(2 * subtraction + 1);
    const double opacity = arrived * sheet.lineOpacity(y);
    const Grid grid = layout.columns().shifted((arrived - 1) * 2 * layout.digitFont().size);

    sheet.write({grid, Range{row, row + degree + 1}, y, sheet.across,
                 [&](std::size_t column) {
                     const std::size_t power = row + degree - column;
                     Cell cell{generator && sheet.division.generator().hasTerm(power),
                               generator ? Ink::Generator : Ink::Muted};
                     if (generator && newest) {
                         cell.target = Target::term(power);
                     }
                     return cell;
                 },
                 opacity});

    const Ink ink = active ? Ink::Soft : Ink::Line;
    drawSubtractionSign(sheet, {grid.edge(row), y}, ink, opacity);
    sheet.rule({row, row + degree + 1}, y + layout.lines().pitch / 2, sheet.across, ink, opacity);
}

void drawRows(DivisionSheet& sheet) {
    const Grid& lines = sheet.layout.lines();
    const std::size_t written = sheet.layout.lineAfter(sheet.taken) / 2;
    const Range shown = sheet.down.cells({lines.edge(1), 2 * lines.pitch}, {0, written});
    for (std::size_t subtraction = shown.begin; subtraction < shown.end; ++subtraction) {
        drawSubtrahend(sheet, subtraction);
        drawDifference(sheet, subtraction);
    }
    drawFold(sheet, written);
    if (sheet.row) {
        drawFallingBit(sheet);
    }
}

}  // namespace crclab
