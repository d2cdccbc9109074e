#include "core/hardware/module.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/division/division.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/receive/noise.h"

namespace crclab {
namespace {

/// The net of an XOR gate, which is left out if it has fewer than two inputs.
Net addSum(Netlist& netlist, Part gate) {
    gate.kind = gate.inputs.empty() ? PartKind::Zero : PartKind::Xor;
    return gate.inputs.size() == 1 ? gate.inputs.front() : netlist.add(gate);
}

/// Reflects the outputs if the model does, and inverts those where `constant` has a 1.
void finishOutputs(HardwareModule& module, const Bits& constant) {
    if (module.model->reflectOut) {
        std::ranges::reverse(module.outputs);
    }
    for (const std::size_t power : constant.powers()) {
        module.outputs[power] = module.netlist.add({PartKind::Not, {module.outputs[power]}, power});
    }
}

/// init·x^-r mod G, because the divider's r appended zeros multiply its initial value by x^r.
Bits dividerStart(const Model& model) {
    Bits start = model.init;
    for (std::size_t step = 0; step < model.width(); ++step) {
        start = (start ^ (start.hasPower(0) ? model.generator.bits() : Bits(model.width() + 1)))
                    .slice(0, model.width());
    }
    return start;
}

}  // namespace

HardwareModule HardwareModule::serial(const Generator& generator, SerialForm form,
                                      const std::optional<Model>& model) {
    const SerialCircuit circuit = buildSerialCircuit(generator, form);
    HardwareModule module{generator, form, model, circuit.netlist, {circuit.input}};
    module.outputs = module.flipFlops = circuit.flipFlops;
    module.reset = Bits(generator.degree());
    module.feedback = circuit.rail;
    if (model) {
        module.reset = form == SerialForm::Divider ? dividerStart(*model) : model->init;
        finishOutputs(module, model->xorOut);
    }
    return module;
}

HardwareModule HardwareModule::parallel(const BlockCode& code, const std::optional<Model>& model) {
    const ParallelEncoder encoder(code);
    const Netlist& source = encoder.netlist;
    HardwareModule module{code.generator, std::nullopt, model};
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
        module.outputs.push_back(addSum(module.netlist, gate));
    }
    if (model) {
        finishOutputs(module, model->crcOf(Bits(code.dataBits)));
    }
    return module;
}

HardwareModule HardwareModule::wide(const Generator& generator, std::size_t dataBits,
                                    const std::optional<Model>& model) {
    const std::size_t degree = generator.degree();
    HardwareModule module{generator, SerialForm::Premultiplied, model};
    module.isWide = true;
    module.reset = model ? model->init : Bits(degree);
    module.inputs = module.netlist.addEach(PartKind::Input, dataBits);
    module.flipFlops = module.netlist.addEach(PartKind::FlipFlop, degree);

    // The next contents are (register·x^K + data·x^r) mod G, so each source adds the remainder of one power.
    const std::vector<Residue> remainders = powersOfX(generator, dataBits + degree);
    std::vector<std::pair<Net, Residue>> sources;
    sources.reserve(degree + dataBits);
    for (std::size_t power = 0; power < degree; ++power) {
        sources.emplace_back(module.flipFlops[power], remainders[power + dataBits]);
    }
    for (std::size_t power = 0; power < dataBits; ++power) {
        Bits alone(dataBits);
        alone.flipPower(power);
        sources.emplace_back(module.inputs[module.dataFor(alone).lowestPower()], remainders[power + degree]);
    }
    std::ranges::sort(sources, {}, &std::pair<Net, Residue>::first);
    for (std::size_t power = 0; power < degree; ++power) {
        Part gate{PartKind::Xor, {}, power};
        for (const auto& [net, remainder] : sources) {
            if (remainder[power]) {
                gate.inputs.push_back(net);
            }
        }
        module.netlist.connect(module.flipFlops[power], addSum(module.netlist, gate));
    }
    module.outputs = module.flipFlops;
    if (model) {
        finishOutputs(module, model->xorOut);
    }
    return module;
}

Bits HardwareModule::dataFor(const Bits& bits) const {
    return takesBytes() ? swapBytes(model->inTransmissionOrder(bits)) : bits;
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
    constexpr std::size_t wideClocks = 3;
    const std::size_t length =
        isSerial() ? 2 * generator.degree() + 8 : inputs.size() * (isWide ? wideClocks : 1);
    Noise noise(1);
    std::vector<Bits> messages{noise.atRate(length, 0.5), noise.atRate(length, 1), noise.atRate(length, 0.5)};
    if (!message.empty() && message.size() % inputs.size() == 0) {
        messages.insert(messages.begin(), message);
    }
    std::vector<BenchCase> cases;
    for (const Bits& bits : messages) {
        const Division division = Division::ofMessage(bits, generator);
        cases.push_back({form == SerialForm::Divider ? division.dividend() : bits,
                         model ? model->crcOf(bits) : division.remainder()});
    }
    return cases;
}

std::vector<std::string> HardwareModule::description() const {
    std::string use = "Parallel form: crc follows data, whose highest index is the first bit.";
    if (takesBytes()) {
        return {writeModel(*model),
                "Wide form: after a reset, each enabled clock takes all of data. No zeros are appended.",
                "There are no byte enables, so a message must fill whole clocks.",
                "data holds bytes as they are, the first in its lowest bits, and crc is the finished CRC."};
    }
    if (isWide) {
        use =
            "Wide form: after a reset, each enabled clock takes all of data, whose highest index is the "
            "first bit.";
    } else if (form == SerialForm::Divider) {
        use =
            "Divider: after a reset, clock in the message, highest power first, and then one zero for each "
            "bit of crc.";
    } else if (form == SerialForm::Premultiplied) {
        use = "Premultiplied form: after a reset, clock in the message, highest power first.";
    }
    if (model) {
        return {writeModel(*model), use,
                std::string("The input is in transmission order, each byte ") +
                    (model->reflectIn ? "low" : "high") + " bit first, and crc is the finished CRC."};
    }
    return {writePolynomial(generator.bits(), BitOrder::HighFirst, PowerStyle::Caret)
                .insert(0, "CRC for G(x) = "),
            use};
}

}  // namespace crclab
