#include "ui/features/practice/figures/gates_figure.h"

#include "core/notation/write.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/symbols.h"

namespace crclab {
namespace {

/// A register whose gate slots are evenly spaced, so that the spacing does not reveal the answer.
class GatesFigure : public Figure {
public:
    GatesFigure(const Attempt& attempt, QSizeF panel)
        : gates_(attempt.isDraftTheAnswer()
                     ? attempt.draft()
                     : attempt.exercise().generator.bits().lowest(attempt.exercise().degree())),
          named_(attempt.isOver() || attempt.hints() == Attempt::maxHints),
          open_(attempt.isDraftTheAnswer() && !attempt.isOver()) {
        const double room = panel.width() - lead - tail();
        pitch_ = std::clamp(std::min(room / static_cast<double>(gates_.size()), panel.height()), 58.0, 150.0);
        size_ = {lead + tail() + pitch_ * static_cast<double>(gates_.size()), axis() + side() / 2 + 30};
    }

    QSizeF size() const override { return size_; }
    std::optional<QRectF> boundsOf(Target target) const override {
        return gateBox(target.index).adjusted(-pitch_, 0, pitch_, 0);
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band band{frame.visible.left(), frame.visible.right()};
        const auto note = [&](const QString& text, QPointF at, Ink ink) {
            drawing.add(
                Label{text, at, type(), ink, Align::Centre, band.opacity(at.x(), widthOf(text, type()))});
        };
        const auto wire = [&](const QPolygonF& path, bool arrow) {
            drawing.add(wireStroke(path, false, arrow, pitch_ / 150));
        };
        const double y = axis();
        const double lastX = gateBox(gates_.size() - 1).center().x();
        wire({{lead, y}, {lead / 2, y}, {lead / 2, railY}, {lastX, railY}}, false);
        note(PracticeTr::tr("feedback"),
             {lead / 2 + widthOf(PracticeTr::tr("feedback"), type()) / 2, railY - 13}, Ink::Muted);
        //: Noun. Label of a circuit's input wire
        note(PracticeTr::tr("input"), {size_.width() - widthOf(PracticeTr::tr("input"), type()) / 2 - 5, y},
             Ink::Muted);
        for (std::size_t index = 0; index < gates_.size(); ++index) {
            const std::size_t power = gates_.size() - 1 - index;
            const QRectF cell(lead + pitch_ * static_cast<double>(index), y - side() / 2, side() * 0.9,
                              side());
            const QRectF gate = gateBox(index);
            const QPointF source(cell.left() + pitch_, y);
            const QPolygonF drop{{gate.center().x(), railY}, {gate.center().x(), gate.top()}};
            if (frame.pointed == Target::bit(index) && open_) {
                drawing.add(Shape{gate.adjusted(-5, -5, 5, 5), gate.width(), Ink::Highlight, Ink::Accent, 2});
            }
            if (open_ && !gates_[index]) {
                drawing.add(Shape{gate, gate.width() / 2, Ink::GeneratorTint, Ink::Generator, 1.5, 1, true});
            }
            wire({source, {cell.right(), y}}, true);
            if (gates_[index]) {
                wire(drop, true);
                addXorSymbol(drawing, gate, Ink::Generator, Ink::Paper, 2);
            }
            drawing.add(Shape{cell, 5, Ink::RemainderTint, Ink::Remainder, 1.6});
            note(u'r' + qString(writeSubscript(power)), cell.center(), Ink::Remainder);
            if (named_ && (open_ || gates_[index])) {
                note(qString(writeTerm(power)), {gate.center().x(), cell.bottom() + 14}, Ink::Generator);
            }
            if (open_) {
                drawing.hitRegions.push_back(
                    {{cell.right(), railY, source.x() - cell.right(), size_.height() - railY},
                     Target::bit(index)});
            }
        }
        return drawing;
    }

private:
    static constexpr double lead = 30;
    static constexpr double railY = 26;

    static double tail() { return widthOf(PracticeTr::tr("input"), {18}) + 14; }
    FontSpec type() const { return {std::clamp(std::round(pitch_ * 0.16), minFontSize + 1, 18.0)}; }
    double side() const { return std::round(pitch_ * 0.46); }
    double axis() const { return railY + side() / 2 + std::max(14.0, pitch_ * 0.2); }
    QRectF gateBox(std::size_t index) const {
        const double diameter = 2 * std::round(pitch_ * 0.135);
        return boxAround({lead + pitch_ * (static_cast<double>(index) + 0.74), axis()}, diameter, diameter);
    }

    Bits gates_;
    bool named_;
    bool open_;
    double pitch_ = 0;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makeGatesFigure(const Attempt& attempt, QSizeF panel, BitOrder /*order*/) {
    return std::make_unique<GatesFigure>(attempt, panel);
}

}  // namespace crclab
