#include "ui/features/practice/figures/working_figure.h"

#include <utility>

#include "ui/features/practice/figures/draft_line.h"
#include "ui/figures/division/division_header.h"
#include "ui/figures/division/division_rows.h"
#include "ui/figures/division/division_sheet.h"

namespace crclab {
namespace {

/// Room on the right for the ✓ and ✗ marks, and for excess appended zeros.
constexpr double markRoom = 44;

class WorkingFigure : public Figure {
public:
    WorkingFigure(Attempt attempt, QSizeF panel, BitOrder order, bool narrow)
        : attempt_(std::move(attempt)),
          layout_(trace_,
                  {.order = order,
                   .layout = attempt_.layout(),
                   .zeroRows = attempt_.zeroRows(),
                   .byHand = true,
                   .narrow = narrow},
                  panel - QSizeF(markRoom, 0)) {}

    /// While it is being written, the division ends at the present row, so that a remark can follow it.
    QSizeF size() const override {
        const std::size_t lines = 2 * layout_.paper().subtractionsBefore(working_.row()) + 3;
        return {layout_.size().width() + markRoom, attempt_.isWriting()
                                                       ? layout_.lines().edge(lines) + DivisionLayout::margin
                                                       : layout_.size().height()};
    }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return layout_.leftFor(top, view);
    }

    QPointF follow(std::size_t step, QSizeF view) const override {
        if (step > 0) {
            return layout_.follow(step, view);
        }
        if (isInRows()) {
            const double right = layout_.columns().edge(draftColumn() + placesTaken()) + 2 * markRoom;
            const QPointF rest = layout_.follow(trace_.fillClocks() + working_.row() + 1, view);
            return {std::max(rest.x(), right - view.width()), rest.y()};
        }
        if (working_.line() == Working::Line::Divisor && layout_.dockWidth(view.width()) == 0) {
            // The divisor is too long to stay in sight, so the view follows its last digit.
            const Grid& columns = layout_.columns();
            const double typed = static_cast<double>(placesTaken() + 2) * columns.meanPitch();
            const double end = layout_.divisorOnLeft()
                                   ? columns.origin
                                   : columns.edge(trace_.division().dividend().size()) + typed;
            return {end + 2 * markRoom - view.width(), 0};
        }
        const bool atTheEnd = working_.line() == Working::Line::Padding || !layout_.divisorOnLeft();
        return {atTheEnd ? size().width() : 0, 0};
    }

    Drawing draw(const Frame& frame) const override {
        // No term can be pointed at here; `frame.pointed` only says that the figure has keyboard focus.
        const Frame plain{frame.moment, frame.visible};
        DivisionSheet sheet(trace_, flips_, layout_, plain);
        if (frame.moment.step > 0) {
            sheet.verdictDue = attempt_.isVerdictDue() && frame.moment.step == trace_.clockCount();
            drawDivision(sheet);
            sheet.drawing.hitRegions.clear();
        } else {
            const DraftPlace place = isInRows() ? drawWrittenRows(sheet) : drawSetUp(sheet);
            sheet.drawing.hitRegions.clear();
            if (!isInRows() || sheet.lineOpacity(place.y) > 0) {
                drawDraft(sheet, place, frame.pointed.has_value());
            }
        }
        return std::move(sheet.drawing);
    }

private:
    bool isInRows() const { return working_.line() >= Working::Line::Subtrahend; }

    std::size_t placesTaken() const { return std::min(attempt_.draft().size(), working_.maxDigits()); }

    std::size_t draftColumn() const { return working_.firstColumn(attempt_.draft()); }

    void drawDraft(DivisionSheet& sheet, const DraftPlace& place, bool withCaret) const {
        const QRectF box = drawDraftLine(sheet, attempt_, place, withCaret);
        if (attempt_.isLineRejected() && isInRows()) {
            addMark(sheet, QStringLiteral("✗"), {box.right(), place.y}, Ink::Error);
        }
    }

    void addMark(DivisionSheet& sheet, const QString& sign, QPointF after, Ink ink) const {
        const FontSpec font{std::max(minFontSize, std::round(layout_.digitFont().size * 0.6))};
        const QPointF centre = after + QPointF(font.size * 0.5 + 5, 0);
        // The first two lines of the Spanish layout end under the divisor's corner.
        const bool crowded =
            attempt_.layout() == PaperLayout::Spanish &&
            centre.y() < sheet.lineY(0) + 1.5 * layout_.lines().pitch &&
            centre.x() + font.size >
                layout_.columns().edge(trace_.division().dividend().size()) + sheet.divisorShift;
        if (!crowded) {
            sheet.drawing.add(
                Label{sign, centre, font, ink, Align::Centre,
                      sheet.lineOpacity(centre.y()) * sheet.across.opacity(centre.x(), font.size)});
        }
    }

    DraftPlace drawSetUp(DivisionSheet& sheet) const {
        sheet.dividendWritten = trace_.word().size();
        sheet.divisorWritten = working_.line() != Working::Line::Divisor;
        const std::size_t places = std::min(attempt_.draft().size() + 1, working_.maxDigits());
        if (sheet.divisorWritten && !layout_.divisorOnLeft() && places > trace_.degree()) {
            sheet.divisorShift += layout_.columns().pitch * static_cast<double>(places - trace_.degree());
        }
        drawHeader(sheet);
        if (sheet.divisorWritten) {
            return {layout_.columns(), sheet.dividendWritten, sheet.lineY(0)};
        }
        // The divisor grows away from the dividend, so that its position does not reveal its length.
        return {divisorGrid(sheet), layout_.divisorOnLeft() ? working_.maxDigits() - places : 0,
                sheet.lineY(0)};
    }

    DraftPlace drawWrittenRows(DivisionSheet& sheet) const {
        const std::size_t row = working_.row();
        const std::size_t end = row + trace_.degree() + 1;
        const std::size_t done = layout_.paper().subtractionsBefore(row);
        const bool subtracted = working_.line() == Working::Line::Difference;
        const Grid& columns = layout_.columns();
        if (const QRectF window = sheet.box({row, end}, 2 * done); !window.isNull()) {
            sheet.drawing.add(Shape{window, 5, Ink::GeneratorTint});
        }
        sheet.taken = end - (subtracted ? 0 : 1);
        drawHeader(sheet);
        sheet.taken = end - 1;
        sheet.nextBitDown = true;
        drawRows(sheet);
        const Range shown = sheet.down.cells({layout_.lines().edge(1), 2 * layout_.lines().pitch}, {0, done});
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            const QPointF after(columns.edge(layout_.paper().difference(index).end()),
                                sheet.lineY(2 * index + 2));
            addMark(sheet, QStringLiteral("✓"), after, Ink::Remainder);
        }

        const double y = sheet.lineY(2 * done + (subtracted ? 2 : 1));
        if (subtracted) {
            drawSubtrahend(sheet, done);
            const std::size_t first = layout_.paper().difference(done).begin();
            sheet.write({columns, Range{std::min(first, row), std::min(row + 1, draftColumn())}, y,
                         sheet.across, [](std::size_t /*column*/) { return Cell{false, Ink::Muted}; },
                         sheet.lineOpacity(y)});
        } else {
            drawSubtractionSign(sheet, {columns.edge(row), y}, Ink::Soft, sheet.lineOpacity(y));
        }
        return {columns, draftColumn(), y};
    }

    Attempt attempt_;
    const Trace& trace_ = *attempt_.trace();
    const Working& working_ = *attempt_.working();
    Bits flips_;
    DivisionLayout layout_;
};

}  // namespace

std::unique_ptr<Figure> makeWorkingFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    return std::make_unique<WorkingFigure>(attempt, panel, order, false);
}

std::unique_ptr<Figure> makeNarrowWorkingFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    return std::make_unique<WorkingFigure>(attempt, panel, order, true);
}

}  // namespace crclab
