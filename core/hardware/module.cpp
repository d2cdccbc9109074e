#include "core/hardware/module.h"

#include "core/channel/noise.h"
#include "core/division/division.h"
#include "core/notation/write.h"

namespace crclab {

HardwareModule HardwareModule::serial(const Generator& generator, SerialForm form) {
    const SerialCircuit circuit = buildSerialCircuit(generator, form);
    return {generator, form, circuit.netlist, {circuit.input}, circuit.flipFlops, circuit.feedback};
}

HardwareModule HardwareModule::parallel(const BlockCode& code) {
    const ParallelEncoder encoder(code);
    const Netlist& source = encoder.netlist;
    HardwareModule module{code.generator, std::nullopt};
    std::vector<Net> folded(source.size());
    for (const Net input : encoder.data) {
        module.inputs.push_back(folded[input] = module.netlist.add(source[input]));
    }
    // A selector's gate is its data bit where the constant has a 1, and nothing where it has a 0.
    for (const Net check : encoder.check) {
        Part gate{PartKind::Xor, {}, source[check].power};
        for (const Net selector : source[check].inputs) {
            if (source[source[selector].inputs[1]].kind != PartKind::Zero) {
                gate.inputs.push_back(folded[source[selector].inputs[0]]);
            }
        }
        if (gate.inputs.empty()) {
            gate.kind = PartKind::Zero;
        }
        module.outputs.push_back(gate.inputs.size() == 1 ? gate.inputs.front() : module.netlist.add(gate));
    }
    return module;
}

std::vector<Net> HardwareModule::gates() const {
    std::vector<Net> found;
    for (Net net = 0; net < netlist.size(); ++net) {
        if (netlist[net].kind == PartKind::Xor) {
            found.push_back(net);
        }
    }
    return found;
}

std::vector<BenchCase> HardwareModule::benchCases(const Bits& message) const {
    const std::size_t length = isClocked() ? 2 * generator.degree() + 8 : inputs.size();
    Noise noise(1);
    std::vector<Bits> messages{noise.atRate(length, 0.5), noise.atRate(length, 1), noise.atRate(length, 0.5)};
    if (!message.empty()) {
        messages.insert(messages.begin(), message);
    }
    std::vector<BenchCase> cases;
    for (const Bits& bits : messages) {
        const Division division = Division::ofMessage(bits, generator);
        cases.push_back({form == SerialForm::Divider ? division.dividend() : bits, division.remainder()});
    }
    return cases;
}

std::vector<std::string> HardwareModule::description() const {
    std::string use = "Parallel form: crc is the remainder of data. Index 0 is x^0.";
    if (form == SerialForm::Divider) {
        use =
            "Divider: after a reset, clock in the message, highest power first, and then one zero for each "
            "bit of crc.";
    } else if (form == SerialForm::Premultiplied) {
        use = "Premultiplied form: after a reset, clock in the message, highest power first.";
    }
    return {writePolynomial(generator.bits(), PowerStyle::Caret).insert(0, "CRC for G(x) = "), use};
}

}  // namespace crclab
