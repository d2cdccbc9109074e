#include "ui/figures/division/division_header.h"

#include "core/notation/bit_order.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

void writeDivisor(DivisionSheet& sheet, const Grid& grid, double y, double scale) {
    const Bits& bits = sheet.division.generator().bits();
    const std::vector<std::size_t> terms = bits.powers();
    const bool powers = sheet.layout.style().powers;
    const auto cellAt = [&](std::size_t column) {
        const std::size_t power = powers ? terms[column] : bits.size() - 1 - column;
        return Cell{.bit = bits.hasPower(power),
                    .ink = Ink::Generator,
                    .target = Target::term(power),
                    .power = power};
    };
    sheet.write({grid, Range{0, sheet.divisorWritten ? sheet.layout.divisorColumns() : 0}, y, sheet.across,
                 cellAt, 1, scale});
}

/// Groups the divisor's digits in fours from the right, as in hex.
Grid groupedAsDivisor(Grid grid, std::size_t columns) {
    grid.phase = (Grid::groupSize - columns % Grid::groupSize) % Grid::groupSize;
    return grid;
}

/// Writes the labelled divisor, small enough to end before the quotient. Returns where it ends.
double writeDivisorAbove(DivisionSheet& sheet, double y) {
    constexpr double defaultDigitSize = 16;
    const DivisionLayout& layout = sheet.layout;
    const Label name{layout.captions().divisor,
                     QPointF(std::max(sheet.across.low, 0.0) + DivisionLayout::margin, y),
                     FontSpec{minFontSize}, Ink::Muted, Align::Left};
    const double size = std::clamp(layout.digitFont().size - 3, minFontSize, defaultDigitSize);
    const double scale = size / layout.digitFont().size;
    const double pitch = layout.glyphWidth() * scale;
    const double left = name.bounds().right() + DivisionLayout::margin;
    const Grid grid = groupedAsDivisor(layout.columns().scaled(left, pitch), layout.divisorColumns());
    sheet.drawing.add(name);
    writeDivisor(sheet, grid, y, scale);
    // The box keeps the divisor from being read as the start of the quotient.
    const double right = grid.edge(layout.divisorColumns()) + DivisionLayout::margin / 2;
    const double from = name.bounds().left() - DivisionLayout::margin / 2;
    sheet.drawing.add(
        Shape{boxAround({(from + right) / 2, y}, right - from, size + 3), 4, Ink::None, Ink::Generator, 1});
    return right + 2 * DivisionLayout::margin;
}

/// Quotient bit i goes in cell i of `grid`.
void writeQuotient(DivisionSheet& sheet, const Grid& grid, double y, const Band& band) {
    const Bits& quotient = sheet.division.quotient();
    const std::size_t known = sheet.taken - std::min(sheet.taken, sheet.division.degree());
    sheet.write({grid, Range{0, known}, y, band, [&](std::size_t index) {
                     const bool fresh = sheet.row == index;
                     return Cell{.bit = quotient[index],
                                 .ink = Ink::Quotient,
                                 .bold = fresh,
                                 .opacity = fresh ? sheet.clock.eased(beat::bitDown, beat::quotientKnown) : 1,
                                 .power = quotient.size() - 1 - index};
                 }});
}

void drawBracket(DivisionSheet& sheet, double x, double cornerY, double endY, double right) {
    if (sheet.across.opacity(x, 0) > 0) {
        sheet.drawing.add(Stroke{{{x, endY}, {x, cornerY}}, Ink::Text, 2});
    }
    if (sheet.across.clamp(x) < sheet.across.clamp(right)) {
        sheet.drawing.add(
            Stroke{{{sheet.across.clamp(x), cornerY}, {sheet.across.clamp(right), cornerY}}, Ink::Text, 2});
    }
}

/// The divisor in its corner, and under it as many of the newest quotient bits as fit.
void drawSpanishSide(DivisionSheet& sheet, const Grid& side) {
    const double half = sheet.layout.lines().pitch / 2;
    const double y = sheet.lineY(0);
    const std::size_t columnCount = std::max(sheet.layout.divisorColumns(), sheet.division.rowCount());
    drawBracket(sheet, side.origin - 0.4 * side.pitch, y + half, y - half, side.edge(columnCount));

    const Band band{std::max(sheet.across.low, side.origin - 3), sheet.across.high};
    const std::size_t known = sheet.taken - std::min(sheet.taken, sheet.division.degree());
    const double overflow = side.edge(known) + 4 - band.high;
    const bool docked = sheet.layout.dockWidth(sheet.frame.visible.width()) > 0;
    const double shift = docked && overflow > 0 ? std::ceil(overflow / side.pitch) * side.pitch : 0;
    writeQuotient(sheet, side.shifted(-shift), y + 2 * half + 2, band);
}

/// The gap between the bracket and the digits on either side of it.
double bracketGap(const DivisionLayout& layout) {
    return (layout.style().powers ? 0.2 : 0.55) * layout.columns().pitch;
}

}  // namespace

Grid divisorGrid(const DivisionSheet& sheet) {
    const DivisionLayout& layout = sheet.layout;
    const Grid columns = layout.columns().shifted(sheet.divisorShift);
    const Grid grid = groupedAsDivisor(columns, layout.divisorColumns());
    if (layout.divisorOnLeft()) {
        return grid.shifted(columns.origin - grid.edge(layout.divisorColumns()) - 2 * bracketGap(layout));
    }
    return grid.scaled(columns.edge(sheet.division.dividend().size()) + columns.pitch, columns.pitch);
}

void drawHeader(DivisionSheet& sheet) {
    const DivisionLayout& layout = sheet.layout;
    const Grid& columns = layout.columns();
    const std::size_t length = sheet.division.dividend().size();
    const double y = sheet.lineY(0);
    const double half = layout.lines().pitch / 2;

    sheet.write({columns, Range{0, std::min(length, sheet.dividendWritten)}, y, sheet.header,
                 [&sheet](std::size_t column) {
                     Cell cell = sheet.dividendCell(column);
                     const std::size_t first = sheet.trace.presetBits();
                     if (sheet.trace.side() == Side::Receiver &&
                         Range{first, first + sheet.trace.word().size()}.contains(column)) {
                         cell.target = Target::bit(column - first);
                     }
                     return cell;
                 }});

    const Grid quotientGrid = columns.from(sheet.division.degree());
    const double quotientY = y - 2 * half - 1;
    if (layout.divisorPlace() == DivisorPlace::Above) {
        const double end = writeDivisorAbove(sheet, quotientY);
        writeQuotient(sheet, quotientGrid, quotientY, {std::min(end, sheet.header.high), sheet.header.high});
        sheet.rule({0, length}, y - half, sheet.header, Ink::Text, 1);
        return;
    }

    const Grid side = divisorGrid(sheet);
    writeDivisor(sheet, side, y, 1);
    if (layout.quotientUnderDivisor()) {
        drawSpanishSide(sheet, side);
        return;
    }
    writeQuotient(sheet, quotientGrid, quotientY, sheet.header);
    if (layout.divisorOnLeft()) {
        const double corner = columns.origin + sheet.divisorShift - bracketGap(layout);
        drawBracket(sheet, corner, y - half, y + half - 2, columns.edge(length));
        return;
    }
    sheet.rule({0, length}, y - half, sheet.header, Ink::Text, 1);

    const double colonX = side.origin - 0.45 * side.pitch;
    if (isLowFirst(sheet.layout.style().order)) {  // when mirrored, a colon would read as divisor : dividend
        drawBracket(sheet, colonX, y - half, y + half - 2, colonX);
        return;
    }
    sheet.drawing.add(Label{QStringLiteral(":"), QPointF(colonX, y),
                            FontSpec{layout.digitFont().size, Face::Sans, true}, Ink::Text, Align::Centre,
                            sheet.across.opacity(colonX, layout.digitFont().size / 2)});
}

}  // namespace crclab
