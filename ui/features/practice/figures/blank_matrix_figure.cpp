#include "ui/features/practice/figures/blank_matrix_figure.h"

#include "core/notation/bit_order.h"
#include "core/notation/write.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

/// The matrix to fill in. Target::bit indices follow reading order, in either bit order.
class BlankMatrixFigure : public Figure {
public:
    BlankMatrixFigure(const Attempt& attempt, QSizeF panel, BitOrder order)
        : lowFirst_(isLowFirst(order)),
          bits_(asWritten(attempt.draft(), order)),
          rows_(attempt.exercise().word.size()),
          length_(rows_ + attempt.exercise().degree()),
          over_(attempt.isOver()) {
        const double labelledPitch =
            std::max(20.0, widthOf(powerOver(isLowFirst(order) ? length_ - 1 : 0), {minFontSize}) + 3);
        const double across = (panel.width() - 2 * side) / static_cast<double>(length_);
        const double down = (panel.height() - top - 4) / static_cast<double>(rows_);
        lines_ = {top, std::clamp(std::min(across, down), 20.0, 46.0)};
        columns_ = {side, std::clamp(across, 15.0, std::max(labelledPitch, lines_.pitch))};
        labelStep_ = columns_.pitch < labelledPitch ? 2 : 1;
        if (attempt.outcome() == Attempt::Outcome::AnswerWrong) {
            const std::size_t row = firstWrongRow(attempt.exercise(), attempt.wrongAnswer(), order);
            wrongRow_ = lowFirst_ ? rows_ - 1 - row : row;
        }
    }

    QSizeF size() const override { return {columns_.edge(length_) + side, lines_.edge(rows_) + 4}; }

    std::optional<QRectF> boundsOf(Target target) const override {
        return boxOf(target.index).adjusted(-side, -top, side, 4);
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        for (std::size_t column = lowFirst_ ? 0 : (length_ - 1) % labelStep_; column < length_;
             column += labelStep_) {
            drawing.addVisible(
                {powerOver(column), {columns_.centre(column), top / 2}, {minFontSize}, Ink::Muted},
                frame.visible);
        }
        for (std::size_t row = 0; row < rows_; ++row) {
            drawing.addVisible({QString::number(row + 1), QPointF(side - 6, lines_.centre(row)),
                                FontSpec{minFontSize}, Ink::Muted, Align::Right},
                               frame.visible);
        }
        for (std::size_t place = 0; place < bits_.size(); ++place) {
            const bool isData = powerAt(place % length_) + rows_ >= length_;
            const bool pointed = !over_ && frame.pointed == Target::bit(place);
            const QRectF box = boxOf(place).adjusted(1, 1, -1, -1);
            const Ink tint = isData ? Ink::None : Ink::RemainderTint;
            const Ink ink = isData ? Ink::Message : Ink::Remainder;
            drawing.add(Shape{box, 3, pointed ? Ink::Highlight : tint, pointed ? Ink::Accent : Ink::Line,
                              pointed ? 2.0 : 1.0});
            // The cells stay blank until the draft has a 1, as a worksheet needs.
            drawing.addVisible(
                {digitText(bits_[place]), box.center(),
                 FontSpec{std::max(15.0, std::floor(lines_.pitch * 0.6)), Face::Mono, bits_[place]},
                 bits_[place] ? ink : Ink::Muted, Align::Centre, bits_.isZero() ? 0.0 : 1.0},
                frame.visible);
            if (!over_) {
                drawing.hitRegions.push_back({boxOf(place), Target::bit(place)});
            }
        }
        if (wrongRow_) {
            const QRectF row = boxOf(*wrongRow_ * length_).united(boxOf((*wrongRow_ + 1) * length_ - 1));
            drawing.add(Shape{row, 4, Ink::None, Ink::Error, 3});
            drawing.addVisible(
                {QStringLiteral("✗"), {row.right() + side / 2, row.center().y()}, {17}, Ink::Error},
                frame.visible);
        }
        return drawing;
    }

private:
    static constexpr double side = 26;
    static constexpr double top = 24;

    std::size_t powerAt(std::size_t column) const { return lowFirst_ ? column : length_ - 1 - column; }
    QString powerOver(std::size_t column) const { return u'x' + qString(writeSuperscript(powerAt(column))); }
    QRectF boxOf(std::size_t place) const {
        return {columns_.edge(place % length_), lines_.edge(place / length_), columns_.pitch, lines_.pitch};
    }

    bool lowFirst_;
    Bits bits_;
    std::size_t rows_;
    std::size_t length_;
    bool over_;
    std::optional<std::size_t> wrongRow_;  // from the top
    std::size_t labelStep_ = 1;            // narrow columns have only their even powers written
    Grid columns_;
    Grid lines_;
};

}  // namespace

std::unique_ptr<Figure> makeBlankMatrixFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    return std::make_unique<BlankMatrixFigure>(attempt, panel, order);
}

}  // namespace crclab
