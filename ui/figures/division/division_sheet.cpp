#include "ui/figures/division/division_sheet.h"

#include "core/notation/write.h"
#include "ui/figures/division/division_header.h"
#include "ui/figures/division/division_notes.h"
#include "ui/figures/division/division_rows.h"
#include "ui/figures/word/bit_ink.h"
#include "ui/model/language/tr.h"

namespace crclab {

DivisionSheet::DivisionSheet(const Trace& shown, const Bits& flipped, const DivisionLayout& places,
                             const Frame& wanted, const std::optional<Bits>& staged)
    : trace(shown),
      division(shown.division()),
      dividend(staged ? &*staged : &shown.division().dividend()),
      flips(flipped),
      layout(places),
      frame(wanted),
      finished(wanted.moment.step > shown.clockCount()),
      taken(shown.takenAfter(std::min(wanted.moment.step, shown.clockCount()))),
      clock(finished ? Moment{shown.clockCount()} : wanted.moment),
      scroll(std::max(0.0, wanted.visible.top())),

      across{wanted.visible.left(), wanted.visible.right()},
      header(across),
      down{places.lines().edge(1) + scroll + std::min(scroll, DivisionLayout::foldHeight),
           wanted.visible.bottom()} {
    if (!finished && clock.step > trace.fillClocks()) {
        row = clock.step - trace.fillClocks() - 1;
    }
    const Grid& columns = layout.columns();
    const double dock = layout.dockWidth(frame.visible.width());
    if (layout.divisorOnLeft()) {
        divisorShift = dock > 0 ? std::max(0.0, across.low + dock - columns.origin) : 0;
        header.low = std::max(across.low, columns.origin + divisorShift - 3);
    } else if (layout.divisorPlace() == DivisorPlace::Right) {
        const double dividendEnd = columns.edge(division.dividend().size());
        divisorShift = dock > 0 ? std::min(0.0, across.high - dock - dividendEnd) : 0;
        header.high = std::min(across.high, dividendEnd + divisorShift + 3);
    }
}

Cell DivisionSheet::dividendCell(std::size_t column) const {
    const Ink ink = dividendInk(trace, flips, column);
    return {.bit = (*dividend)[column], .ink = ink, .flipped = ink == Ink::Error};
}

double DivisionSheet::fadeOpacity(double edgeFade) const {
    return frame.moment.atRest() ? std::floor(edgeFade) : edgeFade;
}

void DivisionSheet::write(const CellRun& run) {
    if (run.cells.empty() || run.opacity <= 0) {
        return;
    }
    const FontSpec font{std::floor(layout.digitFont().size * run.scale), layout.digitFont().face};
    const double glyph = layout.glyphWidth() * run.scale;
    const double gutter = font.size * 0.7;
    const bool cutLeft = run.band.opacity(run.grid.centre(run.cells.begin), glyph) < 1 &&
                         run.grid.centre(run.cells.begin) < run.band.low + glyph;
    const bool cutRight = run.band.opacity(run.grid.centre(run.cells.end - 1), glyph) < 1 &&
                          run.grid.centre(run.cells.end - 1) > run.band.high - glyph;
    const Band band{run.band.low + (cutLeft ? gutter : 0), run.band.high - (cutRight ? gutter : 0)};
    const Range shown = band.cells(run.grid, run.cells);

    const double drop = layout.style().powers ? 0.1 * font.size : 0;  // makes room for exponents
    bool written = false;
    for (std::size_t column = shown.begin; column < shown.end; ++column) {
        const Cell cell = run.cellAt(column);
        const QPointF centre(run.grid.centre(column), run.y + drop);
        const double opacity = run.opacity * cell.opacity * fadeOpacity(band.opacity(centre.x(), glyph));
        const bool onlyZero = column + 1 == run.cells.end && !written && !cutLeft && cell.opacity >= 1;
        if (opacity <= 0 || (layout.style().powers && !cell.bit && !onlyZero)) {
            continue;
        }
        const QRectF region = boxAround(centre, run.grid.pitch, layout.lines().pitch);
        if (cell.target) {
            drawing.hitRegions.push_back({region, *cell.target});
        }
        if (cell.target && cell.target == frame.pointed) {
            drawing.add(Shape{region, 4, Ink::Highlight, cell.ink, 1, opacity});
        }
        QString text = digitText(cell.bit);
        if (layout.style().powers && cell.bit) {
            text = qString(writeTerm(cell.power.value_or(division.dividend().size() - 1 - column)));
            if (written) {
                drawing.add(Label{QStringLiteral("+"), QPointF(region.left(), centre.y()), font, cell.ink,
                                  Align::Centre, opacity});
            }
        }
        written = true;
        drawing.add(Label{text, centre, font.withBold(cell.bold), cell.ink, Align::Centre, opacity});
        if (cell.flipped) {
            drawing.add(flipMark(centre, font.size, opacity));
        }
    }

    const auto ellipsis = [&](double x) {
        drawing.add(Label{QStringLiteral("…"), QPointF(x, run.y), FontSpec{font.size, Face::Mono}, Ink::Muted,
                          Align::Centre, run.opacity});
    };
    if (cutLeft && !shown.empty()) {
        ellipsis(band.low - gutter / 2);
    }
    if (cutRight && !shown.empty()) {
        ellipsis(band.high + gutter / 2);
    }
}

void DivisionSheet::rule(Range columns, double y, const Band& band, Ink ink, double opacity) {
    const double left = band.clamp(layout.columns().edge(columns.begin));
    const double right = band.clamp(layout.columns().edge(columns.end));
    if (left < right) {
        drawing.add(Stroke{{{left, y}, {right, y}}, ink, ink == Ink::Text ? 2.0 : 1.4, 0, opacity});
    }
}

QRectF DivisionSheet::box(Range columns, std::size_t line) const {
    const Band& band = line == 0 ? header : across;
    const double left = band.clamp(layout.columns().edge(columns.begin));
    const double right = band.clamp(layout.columns().edge(columns.end));
    if (left >= right || (line > 0 && lineOpacity(lineY(line)) <= 0)) {
        return {};
    }
    const double height = layout.lines().pitch - 3;
    return {left, lineY(line) - height / 2 + (line > 0 ? 1 : 0), right - left, height};
}

void drawDivision(DivisionSheet& sheet) {
    drawBackdrops(sheet);
    drawHeader(sheet);
    drawRows(sheet);
    drawOutcome(sheet);
    drawCaptions(sheet);
}

}  // namespace crclab
