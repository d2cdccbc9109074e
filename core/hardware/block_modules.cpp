#include <algorithm>
#include <map>
#include <utility>

#include "core/hardware/module.h"

namespace crclab {

namespace {

/// Copies nets of a combinational netlist into a module, leaving out constants and gates of one input.
class NetFolder {
public:
    NetFolder(const Netlist& source, const Bus& inputs, HardwareModule& module)
        : source_(source),
          module_(module),
          folded_(source.size()),
          zero_(module.netlist.add({PartKind::Zero})) {
        for (const Net input : inputs) {
            module.inputs.push_back(*(folded_[input] = module.netlist.add(source[input])));
        }
    }

    /// If the net becomes a new gate, that is called `name`; in a bus, `name` and its place.
    Net fold(Net net, const std::string& name = {}) {
        if (!folded_[net]) {
            folded_[net] = foldPart(source_[net], name.empty() ? std::to_string(net).insert(0, "g") : name);
        }
        return *folded_[net];
    }

    Bus fold(const Bus& bus, const std::string& name) {
        Bus nets;
        for (const Net net : bus) {
            nets.push_back(fold(net, name + std::to_string(nets.size())));
        }
        return nets;
    }

    /// From here on, the folded `bus` is inverted where `constant` has a 1.
    void addConstant(const Bus& bus, const Bits& constant) {
        for (const std::size_t power : constant.powers()) {
            folded_[bus[power]] = inverted(fold(bus[power]));
        }
    }

private:
    Net inverted(Net net) {
        if (module_.netlist[net].kind == PartKind::Not) {
            return module_.netlist[net].inputs.front();
        }
        if (!inverters_.contains(net)) {
            inverters_[net] = module_.netlist.add({PartKind::Not, {net}});
        }
        return inverters_[net];
    }

    Net foldPart(const Part& part, const std::string& name) {
        if (part.kind == PartKind::Not) {
            return inverted(fold(part.inputs.front()));
        }
        Part gate{part.kind, {}, part.power};
        for (const Net input : part.inputs) {
            gate.inputs.push_back(fold(input));
        }
        const Net one = inverted(zero_);
        const std::size_t zeros = std::erase(gate.inputs, zero_);
        const std::size_t ones = std::erase(gate.inputs, one);
        if (part.kind == PartKind::And && (zeros > 0 || gate.inputs.empty())) {
            return zeros > 0 ? zero_ : one;
        }
        if (part.kind == PartKind::Or && ones > 0) {
            return one;
        }
        if (gate.inputs.empty()) {
            gate.inputs.push_back(zero_);
        }
        if (part.kind == PartKind::Xor && ones % 2 == 1) {
            gate.inputs.front() = inverted(gate.inputs.front());
        }
        if (gate.inputs.size() == 1) {
            return gate.inputs.front();
        }
        const Net net = module_.netlist.add(std::move(gate));
        module_.gateNames[net] = name;
        return net;
    }

    const Netlist& source_;
    HardwareModule& module_;
    std::vector<std::optional<Net>> folded_;  // by the source's net
    std::map<Net, Net> inverters_;
    Net zero_;
};

/// Folds the wide XOR. A model or a preset only adds the check bits that it gives to a message of zeros.
Bus foldCheckBits(NetFolder& folder, HardwareModule& module, const BlockCode& code, const Bus& check) {
    module.block = {code.generator, code.dataBits, code.parity, module.checkBitsOf(Bits(code.dataBits))};
    folder.fold(check, "x");
    folder.addConstant(check, module.block->offset);
    return folder.fold(check, "x");
}

}  // namespace

HardwareModule HardwareModule::parallel(const BlockCode& code, const std::optional<Model>& model,
                                        const RegisterPreset& preset) {
    const ParallelEncoder encoder({code.generator, code.dataBits, code.parity});
    HardwareModule module{code.generator, std::nullopt, model, preset};
    NetFolder folder(encoder.netlist, encoder.data, module);
    Bus crc = foldCheckBits(folder, module, code, encoder.check);
    if (model && model->reflectOut) {
        std::ranges::reverse(crc);
    }
    module.outputs = {{"crc", crc}};
    if (code.parity) {
        folder.fold(encoder.word.front(), "parity");
        module.outputs.push_back({"codeword", folder.fold(encoder.word, "w")});
    }
    return module;
}

HardwareModule HardwareModule::decoder(const BlockCode& code, const std::optional<Model>& model,
                                       const RegisterPreset& preset) {
    const ParallelDecoder decoder({code.generator, code.dataBits, code.parity});
    HardwareModule module{code.generator, std::nullopt, model, preset};
    module.isDecoder = true;
    NetFolder folder(decoder.netlist, decoder.received, module);
    foldCheckBits(folder, module, code, decoder.recomputed);
    const Bus syndrome = folder.fold(decoder.syndrome, "s");
    if (decoder.odd) {
        folder.fold(*decoder.odd, "odd");
    }
    folder.fold(decoder.matches, "m");
    folder.fold(decoder.corrections, "f");
    const Bus data = folder.fold(
        Bus(decoder.corrected.end() - static_cast<std::ptrdiff_t>(code.dataBits), decoder.corrected.end()),
        "c");
    folder.fold(decoder.cleanLamp, "clean");
    module.outputs = {{"data", data},
                      {"syndrome", syndrome},
                      {"corrected", {folder.fold(decoder.correctedLamp, "flip")}, true},
                      {"uncorrectable", {folder.fold(decoder.flaggedLamp)}, true}};
    return module;
}

}  // namespace crclab
