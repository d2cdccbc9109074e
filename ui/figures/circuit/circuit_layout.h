#pragma once

#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

#include "core/circuit/serial_circuit.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

struct PlacedPart {
    Net net = 0;
    QRectF box;
    std::size_t row = 0;
};

struct Wire {
    Net net = 0;  ///< the net whose value the wire carries
    QPolygonF path;
    bool arrow = true;
    std::optional<std::size_t> term{};  ///< the generator term that the wire belongs to
};

/// The path that one bit takes to its flip-flop during a clock.
struct BitPath {
    QPolygonF path;
    Net before = 0;           ///< the bit's value up to the gate
    Net after = 0;            ///< the bit's value past the gate
    double gateDistance = 0;  ///< along the path
};

/// Where a gate could be added, on the wire into a flip-flop.
struct GateSlot {
    QPointF centre;
    std::size_t term = 0;
};

struct CircuitNote {
    Label label;
    std::optional<std::size_t> term{};
};

/// A serial circuit's netlist placed and routed. A register that is too wide folds into rows; the
/// feedback then runs down the right side, so that no two wires cross.
struct CircuitLayout {
    static CircuitLayout fit(const SerialCircuit& circuit, QSizeF panel);

    QSizeF size;
    double unit = 0;  ///< a flip-flop's width
    FontSpec digitFont;
    FontSpec labelFont;

    std::vector<PlacedPart> parts;
    std::vector<Wire> wires;
    std::vector<QPointF> junctions;  ///< on the rail
    std::vector<CircuitNote> notes;
    std::vector<GateSlot> gateSlots;
    std::vector<QPolygonF> railPaths;  ///< from the rail's source to each place it feeds
    std::vector<BitPath> bitPaths;
    QPolygonF inputPath;  ///< to the top gate of the premultiplied form
    QPointF railCaption;
    QPointF output;
    Grid queue;
    std::size_t queueLength = 0;
    double queueY = 0;
};

}  // namespace crclab
