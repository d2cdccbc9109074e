#include "core/circuit/serial_circuit.h"

namespace crclab {

SerialCircuit buildSerialCircuit(const Generator& generator, SerialForm form) {
    SerialCircuit circuit{form};
    Netlist& netlist = circuit.netlist;
    const std::size_t degree = generator.degree();
    circuit.input = netlist.add({PartKind::Input});
    circuit.flipFlops = netlist.addEach(PartKind::FlipFlop, degree);

    const bool divider = form == SerialForm::Divider;
    const Net leaving = circuit.flipFlops.back();
    circuit.output = divider ? leaving : netlist.add({PartKind::Xor, {leaving, circuit.input}, degree});
    circuit.rail = form == SerialForm::Multiplier ? circuit.input : circuit.output;

    for (std::size_t power = 0; power < degree; ++power) {
        Net source = power == 0 ? circuit.input : circuit.flipFlops[power - 1];
        if (power == 0 && !divider) {
            source = generator.hasTerm(0) ? circuit.rail : netlist.add({PartKind::Zero});
        } else if (generator.hasTerm(power)) {
            source = netlist.add({PartKind::Xor, {source, circuit.rail}, power});
        }
        netlist.connect(circuit.flipFlops[power], source);
    }
    return circuit;
}

std::vector<Net> partsInLine(const SerialCircuit& circuit) {
    std::vector<Net> line;
    Net net = circuit.output;
    do {
        line.push_back(net);
        net = circuit.netlist[net].inputs.front();
    } while (net != circuit.output && !circuit.netlist[net].inputs.empty());
    return line;
}

std::string patternOf(const SerialCircuit& circuit) {
    std::string pattern;
    for (const Net net : partsInLine(circuit)) {
        pattern += circuit.netlist[net].kind == PartKind::FlipFlop ? 'R' : 'X';
    }
    return pattern;
}

}  // namespace crclab
