#include "ui/figures/circuit/circuit_figure.h"

#include <utility>

#include "ui/figures/division/division_layout.h"
#include "ui/figures/word/bit_ink.h"
#include "ui/model/language/tr.h"
#include "ui/render/drawing/symbols.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

/// Draws one frame of a circuit.
class CircuitDrawer {
public:
    CircuitDrawer(const Trace& trace, const Bits& flips, const CircuitLayout& layout, const Frame& frame,
                  const CircuitOptions& options)
        : trace_(trace), flips_(flips), layout_(layout), frame_(frame), options_(options) {}

    Drawing draw() {
        drawWires();
        drawParts();
        drawNotes();
        if (options_.editable) {
            drawGateSlots();
        }
        drawQueue();
        if (live_ && clock_.atRest()) {
            addToken(layout_.output, levels_[circuit_.output], Ink::Quotient, 1);
        } else if (live_) {
            drawMovingFeedback();
            drawBitPaths();
        }
        return std::move(drawing_);
    }

private:
    bool showsAClock() const {
        if (clock_.atRest()) {
            return clock_.step > 0 && clock_.step == frame_.moment.step && !options_.asking;
        }
        return !options_.secret || clock_.phase >= beat::bitDown;
    }

    bool isHigh(Net net) const {
        // The outputs of the register's gates are its next value, which is predicted last.
        const bool withheld = options_.secret && !clock_.atRest() && shift_ == 0 &&
                              circuit_.netlist[net].kind == PartKind::Xor && net != circuit_.rail;
        return live_ && !withheld && levels_[net];
    }
    bool isPointed(std::optional<std::size_t> term) const {
        return term && frame_.pointed == Target::term(*term);
    }
    bool isVisible(const QRectF& box) const {
        return box.bottom() >= frame_.visible.top() - 8 && box.top() <= frame_.visible.bottom() + 8;
    }

    void addLabel(Label label) { drawing_.addVisible(std::move(label), frame_.visible); }

    void drawWires() {
        for (const Wire& wire : layout_.wires) {
            if (isPointed(wire.term)) {
                drawing_.add(Stroke{wire.path, Ink::Highlight, std::max(11.0, 14 * scale_)});
            }
        }
        // High wires last, so that a thin one never shows on top of a thick one.
        for (const bool high : {false, true}) {
            for (const Wire& wire : layout_.wires) {
                if (isHigh(wire.net) == high && isVisible(wire.path.boundingRect())) {
                    drawing_.add(wireStroke(wire.path, high, wire.arrow, scale_));
                }
            }
        }
        for (const QPointF junction : layout_.junctions) {
            drawing_.add(junctionDot(junction, isHigh(circuit_.rail), scale_));
        }
    }

    void drawParts() {
        for (const PlacedPart& placed : layout_.parts) {
            const Part& part = circuit_.netlist[placed.net];
            if (!isVisible(placed.box)) {
                continue;
            }
            if (part.kind == PartKind::FlipFlop) {
                drawFlipFlop(placed);
                continue;
            }
            const QRectF halo = placed.box.adjusted(-5, -5, 5, 5);
            drawing_.hitRegions.push_back({halo, Target::term(part.power)});
            if (isPointed(part.power)) {
                drawing_.add(Shape{halo, halo.width() / 2, Ink::Highlight, Ink::Generator, 1});
            }
            const bool flipping = clock_.phase > beat::quotientKnown && isHigh(part.inputs[1]);
            addXorSymbol(drawing_, placed.box, Ink::Generator,
                         flipping || isPointed(part.power) ? Ink::Highlight : Ink::Paper, 2);
        }
    }

    /// An empty gate slot, when pointed at, previews the gate that a click would add.
    void drawGateSlots() {
        const double side = std::max(14.0, 26 * scale_);
        for (const GateSlot& place : layout_.gateSlots) {
            const QRectF gate = boxAround(place.centre, side, side);
            drawing_.hitRegions.push_back(
                {gate.adjusted(-2, -side / 2, 2, side / 2), Target::term(place.term)});
            if (isPointed(place.term) && !trace_.division().generator().hasTerm(place.term)) {
                addXorSymbol(drawing_, gate, Ink::Generator, Ink::Paper, 2, 0.6);
            }
        }
    }

    void drawFlipFlop(const PlacedPart& placed) {
        const QRectF& box = placed.box;
        if (const Target own = Target::flipFlop(circuit_.netlist[placed.net].power);
            options_.editable && !trace_.multiplies()) {
            drawing_.hitRegions.push_back({box, own});
            drawing_.add(Shape{box.adjusted(-4, -4, 4, 4), 8, Ink::Highlight, Ink::None, 0,
                               frame_.pointed == own ? 1.0 : 0.0});
        }
        drawing_.add(Shape{box, std::max(3.0, 6 * scale_), Ink::RemainderTint, Ink::Remainder,
                           scale_ > 0.6 ? 2.0 : 1.4});
        const double notch = std::max(3.5, 7 * scale_);
        const QPointF foot(box.center().x(), box.bottom());
        drawing_.add(Stroke{
            QPolygonF{foot - QPointF(notch, 0), foot - QPointF(0, notch * 1.2), foot + QPointF(notch, 0)},
            Ink::Remainder, 1.2});
        if (shift_ == 0) {
            addLabel({digitText(contents_.hasPower(circuit_.netlist[placed.net].power)),
                      box.center() - QPointF(0, 1), layout_.digitFont, Ink::Remainder});
        }
    }

    void drawNotes() {
        for (const CircuitNote& note : layout_.notes) {
            if (note.term) {
                const QRectF box = note.label.bounds().adjusted(-4, -3, 4, 3);
                drawing_.hitRegions.push_back({box, Target::term(*note.term)});
                drawing_.add(Shape{box, 4, Ink::Highlight, Ink::None, 0, isPointed(note.term) ? 1.0 : 0.0});
            }
            addLabel(note.label);
        }
        if (live_) {
            const int bit = isHigh(circuit_.rail) ? 1 : 0;

            const QString caption =
                //: %1 is the clock's number, %2 a bit (0 or 1)
                trace_.multiplies() ? Tr::tr("input in clock %1: %2") :
                                    //: %1 is the clock's number, %2 a bit (0 or 1)
                    Tr::tr("feedback in clock %1: %2");
            addLabel({caption.arg(clock_.step).arg(bit), layout_.railCaption, layout_.labelFont,
                      bit == 1 ? Ink::Text : Ink::Muted, Align::Left});
        }
    }

    void drawQueue() {
        const Bits& input = options_.unstagedInput ? *options_.unstagedInput : trace_.run().input();
        const Grid grid = layout_.queue.shifted(-shift_ * layout_.queue.pitch);
        const FontSpec font{std::round(std::max(15.0, grid.pitch * 0.62)), Face::Mono};
        const std::size_t left = input.size() - done_;
        const bool more = left > layout_.queueLength;
        const std::size_t shown = more ? layout_.queueLength - 1 : left;
        for (std::size_t place = shift_ > 0 ? 1 : 0; place < shown; ++place) {
            const QPointF centre(grid.centre(place), layout_.queueY);
            const Ink ink = inputInk(trace_, flips_, done_ + place);
            drawing_.add(Shape{boxAround(centre, grid.pitch - 3, font.size * 1.55), 5, Ink::Paper, Ink::Line,
                               1, 1, ink == Ink::Muted});
            addLabel({digitText(input[done_ + place]), centre, font, ink});
            if (ink == Ink::Error) {
                drawing_.add(flipMark(centre, font.size));
            }
        }
        if (more || left == 0) {
            const QPointF centre(layout_.queue.centre(shown), layout_.queueY);
            addLabel({more ? QStringLiteral("…") : QStringLiteral("–"), centre, font, Ink::Muted});
        }
    }

    void addToken(QPointF centre, bool bit, Ink ink, double opacity) {
        const double size = std::max(17.0, 27 * scale_);
        drawing_.add(
            Shape{boxAround(centre, size, size), size / 2, bit ? ink : Ink::Paper, ink, 1.5, opacity});
        addLabel({digitText(bit), centre, FontSpec{std::round(size * 0.76), Face::Mono, true},
                  bit ? Ink::Paper : ink, Align::Centre, opacity});
    }

    /// The first half of a clock: the feedback runs along its rail and splits towards each gate.
    void drawMovingFeedback() {
        const bool fedByInput = !layout_.inputPath.empty();
        const double start = fedByInput ? beat::inputIn : 0.02;
        if (fedByInput && clock_.phase < start) {
            const double distance = lengthOf(layout_.inputPath) * clock_.eased(0, start);
            addToken(startOf(layout_.inputPath, distance).back(), levels_[circuit_.input], Ink::Message, 1);
            return;
        }
        const double opacity = clock_.linear(start, start + 0.05) -
                               clock_.linear(beat::divisorIn + 0.08, beat::divisorIn + 0.18);
        const bool bit = levels_[circuit_.rail];
        const Ink ink = trace_.multiplies() ? Ink::Message : Ink::Quotient;
        double maxLength = 0;
        for (const QPolygonF& path : layout_.railPaths) {
            maxLength = std::max(maxLength, lengthOf(path));
        }
        const double distance = maxLength * clock_.eased(start, beat::divisorIn);
        std::vector<QPointF> tips;
        for (const QPolygonF& path : layout_.railPaths) {
            QPolygonF lit = startOf(path, std::min(distance, lengthOf(path) - 6));
            if (std::ranges::find(tips, lit.back()) == tips.end()) {
                tips.push_back(lit.back());
            }
            lit.removeFirst();
            if (bit) {
                drawing_.add(Stroke{lit, ink, std::max(3.4, 4.4 * scale_), 0, opacity});
            }
        }
        for (const QPointF tip : tips) {
            addToken(tip, bit, ink, opacity);
        }
    }

    /// The second half of a clock: every bit moves one place left, and may flip at a gate.
    void drawBitPaths() {
        if (shift_ == 0) {
            return;
        }
        const QPointF leaving = between(layout_.parts.front().box.center(), layout_.output, shift_);
        addToken(leaving, levels_[circuit_.output], Ink::Quotient,
                 clock_.linear(beat::divisorIn, beat::divisorIn + 0.1));
        const double size = layout_.digitFont.size;
        for (const BitPath& bitPath : layout_.bitPaths) {
            const double distance = lengthOf(bitPath.path) * shift_;
            const QPointF centre = startOf(bitPath.path, distance).back() - QPointF(0, 1);
            const QRectF backing = boxAround(centre, size * 0.78, size);
            if (isVisible(backing)) {
                drawing_.add(Shape{backing, size / 4, Ink::RemainderTint});
                addLabel({digitText(levels_[distance < bitPath.gateDistance && shift_ < 1 ? bitPath.before
                                                                                          : bitPath.after]),
                          centre, layout_.digitFont, Ink::Remainder});
            }
        }
    }

    const Trace& trace_;
    const SerialCircuit& circuit_ = trace_.run().circuit();
    const Bits& flips_;
    const CircuitLayout& layout_;
    const Frame& frame_;
    const CircuitOptions& options_;
    Moment clock_ = frame_.moment.step > trace_.clockCount() ? Moment{trace_.clockCount()} : frame_.moment;
    std::size_t done_ = clock_.atRest() ? clock_.step : clock_.step - 1;  // clocks completed
    // The levels during the present clock, and the register after the clocks that are completed.
    std::vector<bool> levels_ = trace_.run().levelsAfter(std::max<std::size_t>(clock_.step, 1) - 1);
    Bits contents_ = options_.unstagedInput ? Bits(trace_.degree()) : trace_.run().registerAfter(done_);
    // How far the register has moved in this clock, from 0 to 1.
    double shift_ = clock_.atRest() ? 0 : clock_.eased(beat::divisorIn, beat::resultsDone);
    double scale_ = layout_.unit / 68;
    bool live_ = showsAClock();  // the wires show a clock
    Drawing drawing_;
};

}  // namespace

CircuitFigure::CircuitFigure(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel,
                             CircuitOptions options)
    : trace_(std::move(trace)),
      flips_(std::move(flips)),
      layout_(CircuitLayout::fit(trace_->run().circuit(), panel)),
      options_(std::move(options)) {}

bool CircuitFigure::fitsWell(QSizeF panel) const {
    return Figure::fitsWell(panel) && (layout_.parts.back().row == 0 || isWide(trace_->degree()));
}

Drawing CircuitFigure::draw(const Frame& frame) const {
    return CircuitDrawer(*trace_, flips_, layout_, frame, options_).draw();
}

}  // namespace crclab
