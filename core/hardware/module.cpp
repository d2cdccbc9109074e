#include "core/hardware/module.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/division/division.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/trace/trace.h"

namespace crclab {
namespace {

/// The net of an XOR gate, which is left out if it has fewer than two inputs.
Net addSum(Netlist& netlist, Part gate) {
    gate.kind = gate.inputs.empty() ? PartKind::Zero : PartKind::Xor;
    return gate.inputs.size() == 1 ? gate.inputs.front() : netlist.add(gate);
}

/// Adds the port `crc`: the register, with a model's reflection and final XOR.
void addRegisterOutput(HardwareModule& module) {
    Bus crc = module.flipFlops;
    if (module.model) {
        if (module.model->reflectOut) {
            std::ranges::reverse(crc);
        }
        for (const std::size_t power : module.model->xorOut.powers()) {
            crc[power] = module.netlist.add({PartKind::Not, {crc[power]}, power});
        }
    }
    module.outputs = {{"crc", crc}};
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

std::vector<std::string> usageOf(const HardwareModule& module) {
    if (module.isDecoder) {
        return {"Decoder: data is the corrected message of received, whose highest index is the first bit.",
                "corrected is 1 when one bit was flipped back, and uncorrectable when an error was only "
                "detected."};
    }
    if (module.isWide) {
        return {
            "Wide form: after a reset, each enabled clock takes all of data, whose highest index is the "
            "first bit."};
    }
    if (module.form == SerialForm::Divider) {
        return {
            "Divider: after a reset, clock in the message, highest power first, and then one zero for each "
            "bit of crc."};
    }
    return {module.isClocked()
                ? "Premultiplied form: after a reset, clock in the message, highest power first."
                : "Parallel form: crc follows data, whose highest index is the first bit."};
}

}  // namespace

HardwareModule HardwareModule::serial(const Generator& generator, SerialForm form,
                                      const std::optional<Model>& model, const Bits& preset) {
    const SerialCircuit circuit = buildSerialCircuit(generator, form);
    HardwareModule module{generator, form, model, {preset, form}, circuit.netlist, {circuit.input}};
    module.flipFlops = circuit.flipFlops;
    module.reset = preset.lowest(generator.degree());
    module.feedback = circuit.rail;
    module.gateNames[circuit.rail] = "feedback";
    if (model) {
        module.reset = form == SerialForm::Divider ? dividerStart(*model) : model->init;
    }
    addRegisterOutput(module);
    return module;
}

HardwareModule HardwareModule::wide(const Generator& generator, std::size_t dataBits,
                                    const std::optional<Model>& model, const RegisterPreset& preset) {
    const std::size_t degree = generator.degree();
    HardwareModule module{generator, SerialForm::Premultiplied, model, preset};
    module.isWide = true;
    module.reset = model ? model->init : preset.bits.lowest(degree);
    if (!model && preset.form == SerialForm::Divider) {
        // The divider's appended zeros multiply its starting value by x^r.
        module.reset = Division::ofMessage(module.reset, generator).remainder();
    }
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
    addRegisterOutput(module);
    return module;
}

Bits HardwareModule::dataFor(const Bits& bits) const {
    return takesBytes() ? swapBytes(model->inTransmissionOrder(bits)) : bits;
}

std::vector<Net> HardwareModule::gates() const {
    std::vector<Net> found;
    for (Net net = 0; net < netlist.size(); ++net) {
        const PartKind kind = netlist[net].kind;
        if (kind == PartKind::Xor || kind == PartKind::And || kind == PartKind::Or) {
            found.push_back(net);
        }
    }
    return found;
}

std::string HardwareModule::gateName(Net gate) const {
    const auto named = gateNames.find(gate);
    return named != gateNames.end() ? named->second : std::to_string(netlist[gate].power).insert(0, "x");
}

std::string HardwareModule::inputName() const {
    if (isDecoder) {
        return "received";
    }
    return isSerial() ? "din" : "data";
}

Bits HardwareModule::checkBitsOf(const Bits& message) const {
    if (model) {
        return model->checkBitsOf(model->crcOf(message));
    }
    return Trace(Side::Sender, message, generator, preset.form, Coding{.preset = preset.bits})
        .division()
        .remainder();
}

std::vector<std::string> HardwareModule::description() const {
    if (takesBytes()) {
        return {writeModel(*model),
                "Wide form: after a reset, each enabled clock takes all of data. No zeros are appended.",
                "There are no byte enables, so a message must fill whole clocks.",
                "data holds bytes as they are, the first in its lowest bits, and crc is the finished CRC."};
    }
    std::vector<std::string> lines = usageOf(*this);
    lines.insert(lines.begin(),
                 model ? writeModel(*model)
                       : writePolynomial(generator.bits(), BitOrder::HighFirst, PowerStyle::Caret)
                             .insert(0, "CRC for G(x) = "));
    if (model) {
        lines.push_back(std::string("The input is in transmission order, each byte ") +
                        (model->reflectIn ? "low" : "high") +
                        (isDecoder ? " bit first." : " bit first, and crc is the finished CRC."));
    } else if (!preset.bits.isZero()) {
        lines.push_back(std::string("The check bits are those of a ") +
                        (preset.form == SerialForm::Divider ? "divider" : "premultiplied register") +
                        " that starts from " + preset.bits.digits() + '.');
    }
    if (hasParity()) {
        lines.emplace_back(
            isDecoder ? "received[0] is the overall parity bit."
                      : "codeword is the data, the check bits and, at index 0, the overall parity bit.");
    }
    return lines;
}

}  // namespace crclab
