#include "ui/features/practice/figures/draft_line.h"

#include <algorithm>

namespace crclab {
namespace {

/// The visible digits of the line being written. A line too long for its space is first squeezed, and then
/// scrolls.
struct DraftCells {
    Grid grid;  ///< by index in the line
    Range shown;
    double scale = 1;
};

DraftCells draftCellsOf(const DivisionLayout& layout, const Attempt& attempt, const DraftPlace& place) {
    const Grid grid = place.grid.from(place.first);
    const std::size_t size = attempt.draft().size();
    const std::size_t places = attempt.working()->maxDigits();
    if (size <= places) {
        return {grid, {0, size}};
    }
    const double width = grid.edge(places) - grid.origin;
    const double column = 1.1 * layout.glyphWidth();
    const double minScale = std::min(1.0, (minFontSize + 0.5) / layout.digitFont().size);
    const std::size_t count = std::clamp(static_cast<std::size_t>(width / (column * minScale)), places, size);
    const std::size_t first = std::max(attempt.cursor().caret, count) - count;
    const double pitch = width / static_cast<double>(count);
    return {{grid.origin - static_cast<double>(first) * pitch, pitch},
            {first, first + count},
            std::clamp(pitch / column, minScale, 1.0)};
}

/// Whether the line's box ends in an empty cell, which prompts for another digit.
bool asksForMore(const Attempt& attempt) {
    const Working& working = *attempt.working();
    const Bits& draft = attempt.draft();
    if (working.line() == Working::Line::Difference) {
        return working.firstColumn(draft) + draft.size() < attempt.trace()->division().dividend().size();
    }
    return draft.size() < working.maxDigits();
}

}  // namespace

QRectF drawDraftLine(DivisionSheet& sheet, const Attempt& attempt, const DraftPlace& place, bool withCaret) {
    const DraftCells cells = draftCellsOf(sheet.layout, attempt, place);
    const Bits& draft = attempt.draft();
    const double height = sheet.layout.lines().pitch - 5;
    const auto boxIn = [&](const Grid& grid, std::size_t begin, std::size_t end) {
        const double left = sheet.across.clamp(grid.edge(begin));
        return QRectF(left, place.y - height / 2, sheet.across.clamp(grid.edge(end)) - left, height);
    };
    const auto boxOf = [&](std::size_t begin, std::size_t end) { return boxIn(cells.grid, begin, end); };
    const auto clampToShown = [&cells](std::size_t gap) {
        return std::clamp(gap, cells.shown.begin, cells.shown.end);
    };

    const bool hasError = attempt.isLineRejected();
    const std::optional<WrongDigit> wrong = attempt.outcome() == Attempt::Outcome::LineWrong
                                                ? std::optional(attempt.working()->firstWrongDigit(draft))
                                                : std::nullopt;
    const bool emptyPlace = wrong ? wrong->kind == WrongDigit::Kind::Missing : asksForMore(attempt);
    const bool isOmitted = wrong && wrong->kind == WrongDigit::Kind::Omitted;
    const QRectF omitted = isOmitted ? boxIn(place.grid, place.first - 1, place.first) : QRectF();
    const QRectF box = boxOf(cells.shown.begin, cells.shown.end + (emptyPlace ? 1 : 0)).united(omitted);
    if (box.isEmpty()) {
        return box;
    }
    sheet.drawing.add(Shape{box, 5, Ink::Paper, hasError ? Ink::Error : Ink::Accent, 1.5});
    const auto [from, to] = std::minmax({attempt.cursor().anchor, attempt.cursor().caret});
    if (const QRectF selected = boxOf(clampToShown(from), clampToShown(to)); !selected.isEmpty()) {
        sheet.drawing.add(
            Shape{selected.adjusted(2, 2, -2, -2), 3, Ink::Accent, Ink::None, 0, withCaret ? 0.24 : 0.1});
    }
    if (isOmitted) {
        sheet.drawing.add(Shape{omitted, 5, Ink::ErrorTint, Ink::Error, 2.5, 1, true});
    } else if (const QRectF cell = wrong ? boxOf(wrong->index, wrong->index + 1) : QRectF();
               !cell.isEmpty()) {
        sheet.drawing.add(
            Shape{cell, 5, Ink::ErrorTint, Ink::Error, 2.5, 1, wrong->kind == WrongDigit::Kind::Missing});
        sheet.drawing.hitRegions.push_back({cell, Target::wrongDigit(wrong->index)});
    }

    sheet.write({cells.grid, cells.shown, place.y, sheet.across,
                 [&](std::size_t index) {
                     const bool marked = wrong && !isOmitted && wrong->index == index;
                     return Cell{.bit = draft[index], .ink = marked ? Ink::Error : Ink::Text, .bold = true};
                 },
                 1, cells.scale});

    for (std::size_t gap = cells.shown.begin; gap <= cells.shown.end; ++gap) {
        const double reach = gap == cells.shown.end ? 3 : 1;
        const double left = cells.grid.edge(gap) - cells.grid.pitch / 2;
        sheet.drawing.hitRegions.push_back(
            {{left, box.top(), reach * cells.grid.pitch, height}, Target::gap(gap)});
    }
    const double x = std::clamp(cells.grid.edge(clampToShown(attempt.cursor().caret)), box.left() + 3,
                                std::max(box.left(), box.right() - 6) + 3);
    if (withCaret && from == to) {
        sheet.drawing.add(Shape{boxAround({x, place.y}, 3, 0.9 * height), 0, Ink::Accent});
    }
    return box;
}

}  // namespace crclab
