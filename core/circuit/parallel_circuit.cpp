#include "core/circuit/parallel_circuit.h"

#include <algorithm>

#include "core/algebra/period.h"
#include "core/circuit/simulator.h"
#include "core/division/division.h"

namespace crclab {
namespace {

/// A bus for each data bit that carries its constant or zeros, and one more for a nonempty `offset`.
std::vector<Bus> addSelectors(Netlist& netlist, const std::vector<Bits>& constants, const Bits& offset,
                              Bus data) {
    const Net zero = netlist.add({PartKind::Zero});
    const Net one = netlist.add({PartKind::Not, {zero}});
    if (!offset.empty()) {
        data.push_back(one);
    }
    std::vector<Bus> selected(data.size());
    for (std::size_t bit = 0; bit < data.size(); ++bit) {
        const Bits& constant = bit < constants.size() ? constants[bit] : offset;
        for (std::size_t power = 0; power < constant.size(); ++power) {
            selected[bit].push_back(
                netlist.add({PartKind::And, {data[bit], constant.hasPower(power) ? one : zero}, power}));
        }
    }
    return selected;
}

Bus addWideXor(Netlist& netlist, const std::vector<Bus>& operands) {
    Bus sum;
    for (std::size_t power = 0; power < operands.front().size(); ++power) {
        Part gate{PartKind::Xor, {}, power};
        for (const Bus& operand : operands) {
            gate.inputs.push_back(operand[power]);
        }
        sum.push_back(netlist.add(std::move(gate)));
    }
    return sum;
}

}  // namespace

Bits valueOf(const Bus& bus, const std::vector<bool>& levels) {
    Bits value(bus.size());
    for (std::size_t power = 0; power < bus.size(); ++power) {
        value.set(bus.size() - 1 - power, levels[bus[power]]);
    }
    return value;
}

std::vector<bool> evaluate(const Netlist& netlist, const Bus& inputs, const Bits& value) {
    Simulator simulator(netlist);
    for (std::size_t power = 0; power < inputs.size(); ++power) {
        simulator.drive(inputs[power], value.hasPower(power) ? 1 : 0);
    }
    simulator.settle();
    return simulator.levels();
}

std::vector<Bits> BlockCode::syndromes() const {
    std::vector<Bits> all;
    for (const Residue& power : powersOfX(generator, codeBits())) {
        all.push_back(toBits(power, checkBits()));
    }
    return all;
}

std::vector<Bits> BlockCode::constants() const {
    std::vector<Bits> all = syndromes();
    all.erase(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(checkBits()));
    return all;
}

std::vector<Bits> BlockCode::encoderConstants() const {
    if (!product) {
        return constants();
    }
    std::vector<Bits> shifts;
    shifts.reserve(dataBits);
    for (std::size_t shift = 0; shift < dataBits; ++shift) {
        shifts.push_back(concatenate(generator.bits(), Bits(shift)).lowest(codeBits()));
    }
    return shifts;
}

Bits BlockCode::messageOf(const Bits& word) const {
    return product ? Division(word.slice(0, codeBits()), generator).quotient() : word.slice(0, dataBits);
}

bool BlockCode::mayMiscorrectTwoFlips() const {
    if (parity) {
        return false;
    }
    // Look for a codeword of weight 3. Any such word can be shifted down to the generator's lowest term.
    const std::vector<Bits> all = syndromes();
    const std::size_t lowest = std::ranges::min(generator.bits().powers());
    for (std::size_t second = lowest + 1; second < all.size(); ++second) {
        if (std::find(all.begin() + static_cast<std::ptrdiff_t>(second + 1), all.end(),
                      all[lowest] ^ all[second]) != all.end()) {
            return true;
        }
    }
    return false;
}

ParallelEncoder::ParallelEncoder(const BlockCode& code)
    : data(netlist.addEach(PartKind::Input, code.dataBits)),
      selected(addSelectors(netlist, code.encoderConstants(), code.offset, data)),
      check(addWideXor(netlist, selected)),
      word(check) {
    if (!code.product) {
        word.insert(word.end(), data.begin(), data.end());
    }
    if (code.parity) {
        word.insert(word.begin(), netlist.add({PartKind::Xor, word}));
    }
}

ParallelDecoder::ParallelDecoder(const BlockCode& code)
    : received(netlist.addEach(PartKind::Input, code.wordBits())) {
    const auto checkBegin = received.begin() + (code.parity ? 1 : 0);
    const auto dataBegin = checkBegin + static_cast<std::ptrdiff_t>(code.checkBits());
    recomputed = addWideXor(
        netlist, addSelectors(netlist, code.constants(), code.offset, Bus(dataBegin, received.end())));
    syndrome = addWideXor(netlist, {recomputed, Bus(checkBegin, dataBegin)});

    Bus inverted;
    for (const Net bit : syndrome) {
        inverted.push_back(netlist.add({PartKind::Not, {bit}}));
    }
    const Net zero = netlist.add({PartKind::Zero});
    const Net noSyndrome = netlist.add({PartKind::And, inverted});
    cleanLamp = noSyndrome;
    std::vector<Bits> patterns = code.syndromes();
    if (code.parity) {
        odd = netlist.add({PartKind::Xor, received});
        cleanLamp = netlist.add({PartKind::And, {noSyndrome, netlist.add({PartKind::Not, {*odd}})}});
        patterns.insert(patterns.begin(), Bits(code.checkBits()));  // the parity bit's syndrome is zero
    }

    for (std::size_t power = 0; power < patterns.size(); ++power) {
        const Bits& pattern = patterns[power];
        Part comparator{PartKind::And, {}, power};
        for (std::size_t bit = 0; bit < syndrome.size(); ++bit) {
            comparator.inputs.push_back(pattern.hasPower(bit) ? syndrome[bit] : inverted[bit]);
        }
        if (pattern.isZero()) {
            comparator.inputs.push_back(odd.value_or(zero));
        }
        matches.push_back(netlist.add(std::move(comparator)));

        Net correction = std::ranges::count(patterns, pattern) == 1 ? matches.back() : zero;
        if (odd) {
            correction = netlist.add({PartKind::And, {correction, *odd}, power});
        }
        corrections.push_back(correction);
        corrected.push_back(netlist.add({PartKind::Xor, {received[power], correction}, power}));
    }
    correctedLamp = netlist.add({PartKind::Or, corrections});
    flaggedLamp = netlist.add({PartKind::Not, {netlist.add({PartKind::Or, {cleanLamp, correctedLamp}})}});
}

}  // namespace crclab
