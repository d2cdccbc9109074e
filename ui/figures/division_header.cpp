#include "ui/figures/division_sheet.h"
#include "ui/playback/beat.h"

namespace crclab {
namespace {

void writeDivisor(DivisionSheet& sheet) {
    const Bits& bits = sheet.division.generator().bits();
    const std::vector<std::size_t> terms = bits.powers();
    const bool powers = sheet.layout.style().powers;
    sheet.write({divisorGrid(sheet),
                 {0, sheet.divisorWritten ? sheet.layout.divisorColumns() : 0},
                 sheet.lineY(0),
                 sheet.across,
                 [&](std::size_t column) {
                     const std::size_t power = powers ? terms[column] : bits.size() - 1 - column;
                     return Cell{.bit = bits.hasPower(power),
                                 .ink = Ink::Generator,
                                 .target = Target::term(power),
                                 .power = power};
                 }});
}

/// Quotient bit i goes in cell i of `grid`.
void writeQuotient(DivisionSheet& sheet, const Grid& grid, double y, const Band& band) {
    const Bits& quotient = sheet.division.quotient();
    const std::size_t known = sheet.taken - std::min(sheet.taken, sheet.division.degree());
    sheet.write({grid, {0, known}, y, band, [&](std::size_t index) {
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

/// The divisor in its corner, and under it as much of the quotient's newest end as fits.
void drawSpanishSide(DivisionSheet& sheet, const Grid& side) {
    const double half = sheet.layout.lines().pitch / 2;
    const double y = sheet.lineY(0);
    const std::size_t widest = std::max(sheet.layout.divisorColumns(), sheet.division.rowCount());
    drawBracket(sheet, side.origin - 0.4 * side.pitch, y + half, y - half, side.edge(widest));

    const Band band{std::max(sheet.across.low, side.origin - 3), sheet.across.high};
    const std::size_t known = sheet.taken - std::min(sheet.taken, sheet.division.degree());
    const double overflow = side.edge(known) + 4 - band.high;
    const bool docked = sheet.layout.dockWidth(sheet.frame.visible.width()) > 0;
    const double shift = docked && overflow > 0 ? std::ceil(overflow / side.pitch) * side.pitch : 0;
    writeQuotient(sheet, side.shifted(-shift), y + 2 * half + 2, band);
}

/// Between the bracket and the digits on either side of it.
double bracketGap(const DivisionLayout& layout) {
    return (layout.style().powers ? 0.2 : 0.55) * layout.columns().pitch;
}

}  // namespace

Grid divisorGrid(const DivisionSheet& sheet) {
    const DivisionLayout& layout = sheet.layout;
    const Grid columns = layout.columns().shifted(sheet.divisorShift);
    return layout.divisorOnLeft()
               ? columns.shifted(-2 * bracketGap(layout) -
                                 static_cast<double>(layout.divisorColumns()) * columns.pitch)
               : Grid{columns.edge(sheet.division.dividend().size() + 1), columns.pitch};
}

void drawHeader(DivisionSheet& sheet) {
    const DivisionLayout& layout = sheet.layout;
    const Grid& columns = layout.columns();
    const std::size_t length = sheet.division.dividend().size();
    const double y = sheet.lineY(0);
    const double half = layout.lines().pitch / 2;

    sheet.write({columns,
                 {0, std::min(length, sheet.dividendWritten)},
                 y,
                 sheet.header,
                 [&sheet](std::size_t column) {
                     Cell cell = sheet.dividendCell(column);
                     if (sheet.trace.side() == Side::Receiver && column < sheet.trace.word().size()) {
                         cell.target = Target::bit(column);
                     }
                     return cell;
                 }});

    writeDivisor(sheet);
    const Grid side = divisorGrid(sheet);
    if (layout.style().layout == PaperLayout::Spanish) {
        drawSpanishSide(sheet, side);
        return;
    }
    writeQuotient(sheet, {columns.edge(sheet.division.degree()), columns.pitch}, y - 2 * half - 1,
                  sheet.header);
    if (layout.divisorOnLeft()) {
        const double corner = columns.origin + sheet.divisorShift - bracketGap(layout);
        drawBracket(sheet, corner, y - half, y + half - 2, columns.edge(length));
        return;
    }
    sheet.rule({0, length}, y - half, sheet.header, Ink::Text, 1);

    const double colonX = side.origin - 0.45 * side.pitch;
    sheet.drawing.add(Label{QStringLiteral(":"),
                            {colonX, y},
                            {layout.digitType().size, Face::Sans, true},
                            Ink::Text,
                            Align::Centre,
                            sheet.across.opacity(colonX, layout.digitType().size / 2)});
}

}  // namespace crclab
