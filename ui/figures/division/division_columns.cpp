#include "ui/figures/division/division_columns.h"

#include <algorithm>
#include <cmath>

#include "ui/figures/division/division_figure.h"
#include "ui/figures/division/division_header.h"
#include "ui/figures/division/division_rows.h"
#include "ui/figures/division/division_sheet.h"

namespace crclab {
namespace {

std::size_t divideRoundingUp(std::size_t count, std::size_t share) {
    return (count + share - 1) / share;
}

class DivisionColumns : public Figure {
public:
    DivisionColumns(std::shared_ptr<const Trace> trace, Bits flips, DivisionStyle style, QSizeF panel,
                    std::optional<Bits> dividend)
        : trace_(std::move(trace)),
          flips_(std::move(flips)),
          dividend_(std::move(dividend)),
          layout_(*trace_, style, panel),
          panel_(panel) {}

    /// Chooses the size of the digits. False when a single column is as good.
    bool arrange() {
        constexpr int maxSize = 30;
        constexpr int comfortable = 20;
        constexpr int minSize = 14;
        constexpr double worthwhileGain = 1.2;
        const bool wholeInOne =
            layout_.size().width() <= panel_.width() + 1 && layout_.size().height() <= panel_.height() + 1;
        const double minUsefulSize = wholeInOne ? worthwhileGain * layout_.digitFont().size : minSize;
        // The largest digits that show the whole division, or smaller ones that are still comfortable and
        // save a column.
        int best = 0;
        std::size_t minColumns = SIZE_MAX;
        for (int size = maxSize; size >= minUsefulSize && (best == 0 || size >= comfortable); --size) {
            if (const std::size_t columnsFitting = layOut(size);
                columnsFitting >= count_ && count_ > 1 && count_ < minColumns) {
                best = size;
                minColumns = count_;
            }
        }
        if (best == 0 && wholeInOne) {
            return false;
        }
        best = best > 0 ? best : comfortable;
        const std::size_t columnsFitting = layOut(best);
        const std::size_t shown = std::min(columnsFitting, count_);
        if (layOut(best, Spacing::Open) < shown ||
            layout_.size().width() >
                panel_.width() / static_cast<double>(std::max<std::size_t>(shown, 1)) - gutter) {
            layOut(best);
        }
        if (shown < 2) {
            return false;
        }
        columns_ = {0, panel_.width() / static_cast<double>(shown)};
        return true;
    }

    QSizeF size() const override { return {columns_.edge(count_), panel_.height()}; }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return {columns_.edge(columnAt(step) + 1) - view.width(), 0};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const std::size_t current = columnAt(frame.moment.step);
        const Range shown =
            Band{frame.visible.left() + 1, frame.visible.right() - 1}.cells(columns_, {0, current + 1});
        for (std::size_t column = shown.begin; column < shown.end; ++column) {
            const QRectF place(columns_.edge(column), 0, columns_.pitch - gutter, panel_.height());
            const Frame part{frame.moment, {cornerOf(column), place.size()}, frame.pointed};
            drawing.append(drawColumn(column, column == current, part),
                           place.topLeft() - part.visible.topLeft(), place);
            if (column > shown.begin) {
                const double x = place.left() - gutter / 2;
                drawing.add(Stroke{{{x, gutter}, {x, place.bottom() - gutter}}, Ink::Border, 1});
            }
        }
        return drawing;
    }

private:
    static constexpr double gutter = 10;

    std::size_t subtractions() const { return layout_.paper().subtractionCount(); }
    bool showsWholeWidth() const { return layout_.size().width() <= columns_.pitch - gutter; }

    /// How many bits of the quotient the columns before this one give.
    std::size_t quotientBefore(std::size_t column) const {
        if (column >= count_) {
            return trace_->division().rowCount();
        }
        return column == 0 ? 0 : layout_.paper().rowOf(std::min(column * perColumn_, subtractions() - 1));
    }

    /// Returns how many columns fit side by side.
    std::size_t layOut(int digitSize, Spacing spacing = Spacing::Close) {
        // Only the first columns are measured; a wider row in a later one ends in an ellipsis.
        constexpr std::size_t maxMeasuredColumns = 32;
        layout_.setDigitSize(digitSize, spacing);
        const double pairHeight = 2 * layout_.lines().pitch;
        const double besideRows = layout_.size().height() - static_cast<double>(subtractions()) * pairHeight;
        const double repeated = layout_.lines().pitch + DivisionLayout::foldHeight;
        const double fitting = std::floor((panel_.height() - besideRows - repeated) / pairHeight);
        if (fitting < 2 || subtractions() == 0) {
            return 0;
        }
        count_ = divideRoundingUp(subtractions(), static_cast<std::size_t>(fitting));
        perColumn_ = divideRoundingUp(subtractions(), count_);
        const std::size_t measured = std::min(count_, maxMeasuredColumns);
        std::size_t maxQuotientBits = 0;
        for (std::size_t column = 0; column < measured; ++column) {
            maxQuotientBits = std::max(maxQuotientBits, quotientBefore(column + 1) - quotientBefore(column));
        }
        // An ellipsis stands for the bits of earlier columns.
        layout_.reserveQuotient(std::min(maxQuotientBits + 2, trace_->division().rowCount()));
        double maxWidth = 0;
        for (std::size_t column = 0; column < measured; ++column) {
            const std::size_t last = std::min((column + 1) * perColumn_, subtractions()) - 1;
            const double right =
                layout_.columns().edge(layout_.paper().difference(last).end()) + layout_.roomAfterRow();
            maxWidth = std::max(maxWidth, right - leftOf(column));
        }
        return static_cast<std::size_t>(panel_.width() / (maxWidth + gutter));
    }

    double leftOf(std::size_t column) const {
        if (column == 0) {
            return 0;
        }
        const std::size_t first = layout_.paper().difference(column * perColumn_ - 1).begin();
        return layout_.columns().edge(first) - layout_.roomBeforeRow();
    }

    /// The top left of this column's view into the single tall division.
    QPointF cornerOf(std::size_t column) const {
        const double spare = layout_.size().width() - (columns_.pitch - gutter);
        const double left = spare <= 0 ? spare / 2 : std::min(leftOf(column), spare);
        const double scroll = layout_.lines().edge(2 * column * perColumn_) - layout_.lines().edge(1);
        return {left, column == 0 ? 0 : scroll - DivisionLayout::foldHeight};
    }

    std::size_t columnAt(std::size_t step) const {
        const std::size_t written =
            layout_.lineAfter(trace_->takenAfter(std::min(step, trace_->clockCount()))) / 2;
        return written == 0 ? 0 : (written - 1) / perColumn_;
    }

    Drawing drawColumn(std::size_t column, bool current, const Frame& frame) const {
        DivisionSheet sheet(*trace_, flips_, layout_, frame, dividend_);
        sheet.continued = true;
        if (current) {
            drawDivision(sheet);
            return std::move(sheet.drawing);
        }
        const std::size_t taken = sheet.taken;
        if (layout_.quotientUnderDivisor() && !showsWholeWidth()) {
            // Under the divisor there is room for only this column's part of the quotient.
            sheet.taken = quotientBefore(column + 1) + trace_->degree();
        }
        drawHeader(sheet);
        sheet.taken = taken;
        // Nothing moves in the rows of a full column.
        sheet.down.high = layout_.lines().edge(2 * (column + 1) * perColumn_ + 1) + 2;
        sheet.row.reset();
        drawRows(sheet);
        return std::move(sheet.drawing);
    }

    std::shared_ptr<const Trace> trace_;
    Bits flips_;
    std::optional<Bits> dividend_;
    DivisionLayout layout_;
    QSizeF panel_;
    Grid columns_;
    std::size_t count_ = 1;
    std::size_t perColumn_ = 1;  // subtractions in each column
};

}  // namespace

std::unique_ptr<Figure> makeDivisionInColumns(std::shared_ptr<const Trace> trace, Bits flips,
                                              DivisionStyle style, QSizeF panel,
                                              std::optional<Bits> dividend) {
    if (auto columns = std::make_unique<DivisionColumns>(trace, flips, style, panel, dividend);
        columns->arrange()) {
        return columns;
    }
    return std::make_unique<DivisionFigure>(std::move(trace), std::move(flips), style, panel,
                                            std::move(dividend));
}

}  // namespace crclab
