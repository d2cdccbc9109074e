#include "ui/figures/circuit/circuit_layout.h"

#include <algorithm>

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/render/figure/figure.h"

namespace crclab {
namespace {

constexpr int maxFlipFlopWidth = 72;
constexpr int minFlipFlopWidth = 25;
constexpr int minUnfoldedWidth = 34;
constexpr int minTerseUnit = 21;
constexpr double maxTerseWidth = 440;  // of a panel

QString outputName(const SerialCircuit& circuit) {
    //: Label of a circuit's output: the result of a multiplication
    return circuit.form == SerialForm::Multiplier ? Tr::tr("product") : Tr::tr("quotient");
}

/// Sizes that follow from a flip-flop's width.
struct CircuitMetrics {
    CircuitMetrics(const SerialCircuit& circuit, double width, bool isTerse)
        : unit(width),
          terse(isTerse),
          queueLength(circuit.flipFlops.size() <= 4 && unit < 60 ? 3 : 4),
          topGate(circuit.form != SerialForm::Divider),
          lead(std::max(widthOf(outputName(circuit), label), 34.0) + 14),
          tail(gap * (topGate ? 2.6 : 1) +
               std::max(queuePitch * static_cast<double>(queueLength),
                        widthOf(/*: Short label under the queue of bits about to enter the circuit */ Tr::tr(
                                    "next in"),
                                label))) {
        if (terse) {
            queueLength = 2;
            lead = 38;
            gap = 8;
            tail = gap * (topGate ? 2.6 : 1) + 2 * queuePitch;
        }
    }

    double top() const { return label.size * 1.2 + 6; }
    double rowPitch() const { return rail + height + label.size + 20; }
    double totalHeight(std::size_t rows) const {
        return top() + static_cast<double>(rows) * rowPitch() - (topGate ? 2 : 10);
    }

    double unit;
    bool terse;  // the input and the output have no names, for lack of room
    double height = std::round(unit * 1.12);
    double gate = 2 * std::round(std::max(8.0, unit * 0.24));
    double gap = std::round(std::max(10.0, unit * 0.62 - 9));
    double rail = std::round(std::max(11.0, unit * 0.5 - 4));
    FontSpec label{std::clamp(std::round(unit * 0.14 + 8), minFontSize, 17.0)};
    std::size_t queueLength;
    double queuePitch = std::max(20.0, unit * 0.52);
    bool topGate;  // the bit that leaves the register passes a gate
    double lead;   // room left of the feedback's source
    double tail;   // room right of the last part
};

struct Folding {
    std::vector<PlacedPart> parts;
    std::size_t rows = 1;
    double right = 0;  // of the widest row, its wiring included
};

/// Fills rows from left to right, keeping each gate with the flip-flop that it feeds.
Folding fold(const SerialCircuit& circuit, const CircuitMetrics& metrics, double width) {
    const std::vector<Net> line = partsInLine(circuit);
    const auto isGate = [&](std::size_t at) {
        return at < line.size() && circuit.netlist[line[at]].kind == PartKind::Xor;
    };
    const double first = metrics.lead + metrics.gap;
    const double rowStart = first + (metrics.topGate ? metrics.gate + metrics.gap + 6 : 0);
    Folding folding;
    double x = first;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (!isGate(at)) {
            const bool last = at + (isGate(at + 1) ? 2 : 1) == line.size();
            const double needed = metrics.unit + (isGate(at + 1) ? metrics.gap + metrics.gate : 0) +
                                  (last ? metrics.tail : 2 * metrics.gap);
            if (x > rowStart && x + needed > width) {
                ++folding.rows;
                x = rowStart;
            }
            x = std::max(x, rowStart);
            folding.right = std::max(folding.right, x + needed);
        }
        const std::size_t row = folding.rows - 1;
        const double y =
            metrics.top() + static_cast<double>(row) * metrics.rowPitch() + metrics.rail + metrics.height / 2;
        const QSizeF size =
            isGate(at) ? QSizeF(metrics.gate, metrics.gate) : QSizeF(metrics.unit, metrics.height);
        folding.parts.push_back({line[at], {QPointF(x, y - size.height() / 2), size}, row});
        x += size.width() + metrics.gap;
    }
    return folding;
}

QPointF leftOf(const QRectF& box) {
    return {box.left(), box.center().y()};
}

QPointF rightOf(const QRectF& box) {
    return {box.right(), box.center().y()};
}

class Router {
public:
    Router(const SerialCircuit& circuit, const CircuitMetrics& metrics, const Folding& folding)
        : circuit_(circuit), metrics_(metrics), trunkX_(folding.right - 2) {
        layout_.size = {folding.right + 6, metrics.totalHeight(folding.rows)};
        layout_.unit = metrics.unit;
        layout_.digitFont = {
            std::round(std::max(std::clamp(metrics.unit * 0.71, 19.0, 24.0), metrics.unit * 0.5)), Face::Mono,
            true};
        layout_.labelFont = metrics.label;
        layout_.parts = folding.parts;
    }

    CircuitLayout route() {
        routeInput();
        routeRegister();
        routeOutput();
        if (multiplies()) {
            routeFeedForward();
        } else {
            routeFeedback();
        }
        return std::move(layout_);
    }

private:
    bool multiplies() const { return circuit_.form == SerialForm::Multiplier; }
    const Part& partOf(const PlacedPart& placed) const { return circuit_.netlist[placed.net]; }
    double railY(std::size_t row) const {
        return metrics_.top() + static_cast<double>(row) * metrics_.rowPitch();
    }
    double labelY(std::size_t row) const {
        return railY(row) + metrics_.rail + metrics_.height + metrics_.label.size / 2 + 3;
    }
    double underY(std::size_t row) const { return labelY(row) + metrics_.label.size / 2 + 6; }

    void note(const QString& text, QPointF at, Ink ink, Align align, std::optional<std::size_t> term = {}) {
        layout_.notes.push_back({{text, at, metrics_.label, ink, align}, term});
    }

    /// Where the input leaves the line of the register, on its way to the top gate.
    double inputTurnX() const { return layout_.queue.origin - 0.55 * metrics_.gap; }

    void routeInput() {
        const PlacedPart& last = layout_.parts.back();
        const double y = last.box.center().y();
        layout_.queue = {last.box.right() + metrics_.gap * (metrics_.topGate ? 2.6 : 1), metrics_.queuePitch};
        layout_.queueLength = metrics_.queueLength;
        layout_.queueY = y;
        if (!metrics_.terse) {
            note(Tr::tr("next in"), {layout_.queue.origin, labelY(last.row)}, Ink::Muted, Align::Left);
        }
        const QPointF head(layout_.queue.origin, y);
        if (!metrics_.topGate) {
            layout_.wires.push_back({circuit_.input, {head, rightOf(last.box)}});
            return;
        }
        if (multiplies()) {
            return;
        }
        const QRectF& gate = layout_.parts.front().box;
        const double x = inputTurnX();
        const double under = underY(last.row);
        layout_.inputPath = {
            head, {x, y}, {x, under}, {gate.center().x(), under}, {gate.center().x(), gate.bottom()}};
        layout_.wires.push_back({circuit_.input, layout_.inputPath});
    }

    /// From the left side of `from` to the right side of `to`, which stands before it in the line.
    QPolygonF link(const PlacedPart& from, const PlacedPart& to) const {
        if (from.row == to.row) {
            return {leftOf(from.box), rightOf(to.box)};
        }
        const double left = from.box.left() - metrics_.gap * 0.7;
        const double right = to.box.right() + metrics_.gap * 1.2;
        return {leftOf(from.box),        {left, from.box.center().y()}, {left, underY(to.row)},
                {right, underY(to.row)}, {right, to.box.center().y()},  rightOf(to.box)};
    }

    void routeRegister() {
        const std::vector<PlacedPart>& parts = layout_.parts;
        for (std::size_t at = 0; at < parts.size(); ++at) {
            const Part& part = partOf(parts[at]);
            const QPointF under(parts[at].box.center().x(), labelY(parts[at].row));
            if (part.kind == PartKind::FlipFlop) {
                note(qString(writeSubscript(part.power)).prepend(u'r'), under, Ink::Muted, Align::Centre);
                addBitPath(at);
                if (circuit_.netlist[part.inputs.front()].kind != PartKind::Xor ||
                    part.inputs.front() == circuit_.rail) {
                    layout_.gateSlots.push_back(
                        {rightOf(parts[at].box) + QPointF(metrics_.gap / 2, 0), part.power});
                }
            } else if (parts[at].net != circuit_.rail) {
                note(qString(writeTerm(part.power)), under, Ink::Generator, Align::Centre, part.power);
            }
            if (at + 1 < parts.size()) {
                const bool plain =
                    part.kind == PartKind::FlipFlop && partOf(parts[at + 1]).kind == PartKind::FlipFlop;
                layout_.wires.push_back({parts[at + 1].net, link(parts[at + 1], parts[at]), true,
                                         plain ? std::optional(part.power) : std::nullopt});
            }
        }
    }

    void addBitPath(std::size_t to) {
        const std::vector<PlacedPart>& parts = layout_.parts;
        const Net arriving = partOf(parts[to]).inputs.front();
        const bool gated = to + 1 < parts.size() && partOf(parts[to + 1]).kind == PartKind::Xor;
        const std::size_t entered = gated ? to + 1 : to;
        BitPath bitPath{{}, gated ? circuit_.netlist[arriving].inputs.front() : arriving, arriving};
        if (entered + 1 < parts.size()) {
            bitPath.path =
                QPolygonF{parts[entered + 1].box.center()} + link(parts[entered + 1], parts[entered]);
        } else {
            const double x = metrics_.topGate ? entryX() : layout_.queue.centre(0);
            bitPath.path = {{x, layout_.queueY}};
        }
        bitPath.path.append(parts[entered].box.center());
        bitPath.gateDistance = lengthOf(bitPath.path);
        bitPath.path.append(parts[to].box.center());
        layout_.bitPaths.push_back(std::move(bitPath));
    }

    /// Where the premultiplied form's feedback, or a constant 0, turns into the last flip-flop.
    double entryX() const { return layout_.parts.back().box.right() + 1.2 * metrics_.gap; }

    struct Tap {
        std::size_t row;
        std::size_t term;
        QPolygonF drop;  // from the rail
    };

    std::vector<Tap> findTaps() {
        std::vector<Tap> taps;
        for (const PlacedPart& placed : layout_.parts) {
            if (partOf(placed).kind == PartKind::Xor && placed.net != circuit_.rail) {
                const double x = placed.box.center().x();
                taps.push_back(
                    {placed.row, partOf(placed).power, {{x, railY(placed.row)}, {x, placed.box.top()}}});
            }
        }
        if (!metrics_.topGate) {
            return taps;
        }
        const PlacedPart& last = layout_.parts.back();
        const QPointF turn(entryX(), layout_.queueY);
        const Net source = partOf(last).inputs.front();
        if (source == circuit_.rail) {
            if (!multiplies()) {
                taps.push_back({last.row, 0, {{turn.x(), railY(last.row)}, turn, rightOf(last.box)}});
            }
            note(QStringLiteral("1"), {multiplies() ? inputTurnX() - 3 : turn.x(), labelY(last.row)},
                 Ink::Generator, Align::Centre, 0);
        } else {
            layout_.wires.push_back({source, {turn - QPointF(4, 0), rightOf(last.box)}, true, 0});
            note(QStringLiteral("0"), turn + QPointF(2, 0), Ink::Muted, Align::Centre);
        }
        return taps;
    }

    QPointF railSource() const { return {metrics_.lead, layout_.parts.front().box.center().y()}; }

    void routeOutput() {
        const QPointF source = railSource();
        layout_.output = {source.x() - 30, source.y()};
        const QPointF arrowTip = layout_.output + QPointF(11, 0);
        const QPolygonF path{leftOf(layout_.parts.front().box), arrowTip};
        layout_.wires.push_back({circuit_.output, path, true, circuit_.flipFlops.size()});
        if (!metrics_.terse) {
            note(outputName(circuit_),
                 source + QPointF(-7, metrics_.label.size / 2 + std::max(11.0, metrics_.unit * 0.2 + 3)),
                 Ink::Quotient, Align::Right);
        }
        layout_.railCaption = {source.x() + 4, railY(0) - metrics_.label.size * 0.7 - 3};
    }

    /// The input rises to its own row's rail, and from there by the trunk to the rows above. Each rail runs
    /// leftwards.
    void routeFeedForward() {
        const PlacedPart& last = layout_.parts.back();
        const QPointF head(layout_.queue.origin, layout_.queueY);
        const QPointF turn(inputTurnX(), head.y());
        const QPointF corner(turn.x(), railY(last.row));
        const QPolygonF start{{layout_.queue.centre(0), head.y()}, head, turn};
        layout_.wires.push_back({circuit_.rail, {head, turn, corner}, false});
        if (partOf(last).inputs.front() == circuit_.rail) {
            layout_.junctions.push_back(turn);
            layout_.wires.push_back({circuit_.rail, {turn, rightOf(last.box)}, true, 0});
            layout_.railPaths.push_back(start + QPolygonF{rightOf(last.box)});
        }

        const std::vector<Tap> taps = findTaps();
        for (std::size_t at = 0; at < taps.size(); ++at) {
            const Tap& tap = taps[at];
            QPolygonF rail{corner};
            if (tap.row < last.row) {
                rail << QPointF(trunkX_, corner.y()) << QPointF(trunkX_, railY(tap.row));
            }
            rail << tap.drop.front();
            if (at > 0 && taps[at - 1].row == tap.row) {
                layout_.junctions.push_back(tap.drop.front());
            } else {
                layout_.wires.push_back({circuit_.rail, rail, false});
                if (tap.row > 0) {
                    layout_.junctions.push_back(rail[rail.size() - 2]);
                }
            }
            layout_.wires.push_back({circuit_.rail, tap.drop, true, tap.term});
            layout_.railPaths.push_back(start + rail + tap.drop);
        }
    }

    void routeFeedback() {
        const PlacedPart& first = layout_.parts.front();
        const std::size_t degree = circuit_.flipFlops.size();
        const QPointF source = railSource();
        const QPointF corner(source.x(), railY(0));
        note(qString(writeTerm(degree)), corner + QPointF(-7, 3), Ink::Generator, Align::Right, degree);

        const std::vector<Tap> taps = findTaps();
        if (taps.empty()) {
            return;
        }
        layout_.junctions.push_back(source);
        layout_.wires.push_back({circuit_.rail, {source, corner}, false, degree});
        for (std::size_t at = 0; at < taps.size(); ++at) {
            const Tap& tap = taps[at];
            const bool firstInRow = at == 0 || taps[at - 1].row != tap.row;
            const bool lastTap = at + 1 == taps.size();
            QPolygonF rail{corner};
            if (tap.row > 0) {
                rail << QPointF(trunkX_, corner.y()) << QPointF(trunkX_, railY(tap.row));
            }
            rail << tap.drop.front();
            // The first row's rail runs rightwards and the others' leftwards; each is drawn to its far end.
            const bool farEnd = tap.row == 0 ? lastTap : firstInRow;
            if (farEnd) {
                layout_.wires.push_back({circuit_.rail, rail, false});
            } else {
                layout_.junctions.push_back(tap.drop.front());
            }
            if (tap.row > 0 && firstInRow && taps.back().row > tap.row) {
                layout_.junctions.emplace_back(trunkX_, railY(tap.row));
            }
            layout_.wires.push_back({circuit_.rail, tap.drop, true, tap.term});
            layout_.railPaths.push_back(QPolygonF{first.box.center(), source} + rail + tap.drop);
        }
    }

    const SerialCircuit& circuit_;
    const CircuitMetrics& metrics_;
    double trunkX_;
    CircuitLayout layout_;
};

/// Keeps the number of rows, and makes their widths as even as possible.
Folding balance(const SerialCircuit& circuit, const CircuitMetrics& metrics, Folding folding) {
    while (folding.rows > 1) {
        Folding narrower = fold(circuit, metrics, folding.right - 1);
        if (narrower.rows > folding.rows || narrower.right >= folding.right) {
            break;
        }
        folding = std::move(narrower);
    }
    return folding;
}

}  // namespace

CircuitLayout CircuitLayout::fit(const SerialCircuit& circuit, QSizeF panel) {
    const double width = panel.width() - 16;
    for (const bool unfolded : {true, false}) {
        for (int unit = maxFlipFlopWidth; unit >= (unfolded ? minUnfoldedWidth : minFlipFlopWidth); --unit) {
            const CircuitMetrics metrics(circuit, unit, false);
            const Folding folding = fold(circuit, metrics, width);
            const bool fits = metrics.totalHeight(folding.rows) <= panel.height() && folding.right <= width;
            if (fits && (folding.rows == 1 || !unfolded)) {
                return Router(circuit, metrics, balance(circuit, metrics, folding)).route();
            }
        }
    }
    const bool terse = panel.width() < maxTerseWidth;
    // On a phone, a slightly smaller flip-flop is worth a whole row.
    int unit = minFlipFlopWidth;
    while (terse && unit >= minTerseUnit &&
           fold(circuit, CircuitMetrics(circuit, unit, true), width).rows > 1) {
        --unit;
    }
    const CircuitMetrics metrics(circuit, unit < minTerseUnit ? minFlipFlopWidth : unit, terse);
    return Router(circuit, metrics, balance(circuit, metrics, fold(circuit, metrics, width))).route();
}

}  // namespace crclab
