#include "ui/features/practice/figures/gates_figure.h"

#include "core/notation/write.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/symbols.h"

namespace crclab {
namespace {

/// A register whose gate slots are evenly spaced, so that the spacing does not reveal the answer.
/// A register that is too long for the panel continues in further rows.
class GatesFigure : public Figure {
public:
    GatesFigure(const Attempt& attempt, QSizeF panel)
        : gates_(attempt.isDraftTheAnswer()
                     ? attempt.draft()
                     : attempt.exercise().generator.bits().lowest(attempt.exercise().degree())),
          named_(attempt.isOver() || attempt.hints() == Attempt::maxHints),
          open_(attempt.isDraftTheAnswer() && !attempt.isOver()) {
        const double room = panel.width() - lead - tail();
        const auto fitting = static_cast<std::size_t>(std::max(4.0, room / minPitch));
        rows_ = (gates_.size() + fitting - 1) / fitting;
        perRow_ = (gates_.size() + rows_ - 1) / rows_;
        const double maxPitch = rows_ == 1 ? panel.height() : maxWrappedPitch;
        pitch_ = std::clamp(std::min(room / static_cast<double>(perRow_), maxPitch), minPitch, 150.0);
        size_ = {rowEnd() + tail(), axis(rows_ - 1) + side() / 2 + 30};
    }

    QSizeF size() const override { return size_; }
    std::optional<QRectF> boundsOf(Target target) const override {
        return gateBox(target.index).adjusted(-pitch_, 0, pitch_, 0);
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const auto note = [&](const QString& text, QPointF at, Ink ink) {
            drawing.addVisible({text, at, type(), ink}, frame.visible);
        };
        addLongWires(drawing);
        note(PracticeTr::tr("feedback"),
             {lead / 2 + widthOf(PracticeTr::tr("feedback"), type()) / 2, railY(0) - 13}, Ink::Muted);
        const double inputEnd = cellBox(gates_.size() - 1).left() + pitch_ + tail() - 5;
        //: Noun. Label of a circuit's input wire
        note(PracticeTr::tr("input"),
             {inputEnd - widthOf(PracticeTr::tr("input"), type()) / 2, axis(rows_ - 1)}, Ink::Muted);
        for (std::size_t index = 0; index < gates_.size(); ++index) {
            const std::size_t power = gates_.size() - 1 - index;
            const double rail = railY(index / perRow_);
            const QRectF cell = cellBox(index);
            const QRectF gate = gateBox(index);
            const QPointF source(cell.left() + pitch_, cell.center().y());
            if (frame.pointed == Target::bit(index) && open_) {
                drawing.add(Shape{gate.adjusted(-5, -5, 5, 5), gate.width(), Ink::Highlight, Ink::Accent, 2});
            }
            if (open_ && !gates_[index]) {
                drawing.add(Shape{gate, gate.width() / 2, Ink::GeneratorTint, Ink::Generator, 1.5, 1, true});
            }
            drawing.add(wire({source, {cell.right(), source.y()}}, true));
            if (gates_[index]) {
                drawing.add(wire({{gate.center().x(), rail}, {gate.center().x(), gate.top()}}, true));
                addXorSymbol(drawing, gate, Ink::Generator, Ink::Paper, 2);
            }
            drawing.add(Shape{cell, 5, Ink::RemainderTint, Ink::Remainder, 1.6});
            note(u'r' + qString(writeSubscript(power)), cell.center(), Ink::Remainder);
            if (named_ && (open_ || gates_[index])) {
                note(qString(writeTerm(power)), {gate.center().x(), cell.bottom() + 14}, Ink::Generator);
            }
            if (open_) {
                drawing.hitRegions.push_back(
                    {QRectF(QPointF(cell.right(), rail), QPointF(source.x(), cell.bottom() + 30)),
                     Target::bit(index)});
            }
        }
        return drawing;
    }

private:
    static constexpr double lead = 30;
    static constexpr double minPitch = 58;
    static constexpr double maxWrappedPitch = 76;

    /// The feedback, which runs above every row, and the wires from each row to the one above it.
    void addLongWires(Drawing& drawing) const {
        const double trunk = rowEnd() + 26;
        const double topEnd = rows_ == 1 ? gateBox(gates_.size() - 1).center().x() : trunk;
        drawing.add(
            wire({{lead, axis(0)}, {lead / 2, axis(0)}, {lead / 2, railY(0)}, {topEnd, railY(0)}}, false));
        for (std::size_t row = 1; row < rows_; ++row) {
            const double rail = railY(row);
            // The rail reaches every place while gates can be added, and afterwards only the gates.
            const std::size_t first = open_ ? row * perRow_ : gates_.nextOne(row * perRow_);
            const bool isUsed = first < std::min(gates_.size(), (row + 1) * perRow_);
            drawing.add(wire({{trunk, railY(row - 1)},
                              {trunk, rail},
                              {isUsed ? gateBox(first).center().x() : trunk, rail}},
                             false));
            const double turn = rowEnd() + 10;
            drawing.add(wire({{lead, axis(row)},
                              {lead / 2, axis(row)},
                              {lead / 2, rail - 16},
                              {turn, rail - 16},
                              {turn, axis(row - 1)},
                              {rowEnd(), axis(row - 1)}},
                             false));
        }
    }

    Stroke wire(const QPolygonF& path, bool arrow) const {
        return wireStroke(path, false, arrow, pitch_ / 150);
    }

    static double tail() { return widthOf(PracticeTr::tr("input"), {18}) + 14; }
    FontSpec type() const { return {std::clamp(std::round(pitch_ * 0.16), minFontSize + 1, 18.0)}; }
    double side() const { return std::round(pitch_ * 0.46); }
    double drop() const { return std::max(14.0, pitch_ * 0.2); }
    double rowEnd() const { return lead + pitch_ * static_cast<double>(perRow_); }
    double railY(std::size_t row) const { return 26 + static_cast<double>(row) * (drop() + side() + 46); }
    double axis(std::size_t row) const { return railY(row) + drop() + side() / 2; }
    QRectF cellBox(std::size_t index) const {
        return {lead + pitch_ * static_cast<double>(index % perRow_), axis(index / perRow_) - side() / 2,
                side() * 0.9, side()};
    }
    QRectF gateBox(std::size_t index) const {
        const double diameter = 2 * std::round(pitch_ * 0.135);
        return boxAround({cellBox(index).left() + pitch_ * 0.74, axis(index / perRow_)}, diameter, diameter);
    }

    Bits gates_;
    bool named_;
    bool open_;
    std::size_t rows_ = 1;
    std::size_t perRow_ = 1;
    double pitch_ = 0;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makeGatesFigure(const Attempt& attempt, QSizeF panel, BitOrder /*order*/) {
    return std::make_unique<GatesFigure>(attempt, panel);
}

}  // namespace crclab
