#include "core/code/simulated_program.h"

#include <algorithm>

namespace crclab {
namespace {

class RegisterSimulator {
public:
    explicit RegisterSimulator(const SimulatedProgram& program)
        : program_(program), bits_(program.width + program.padding), poly_(program.poly << program.padding) {}

    std::uint64_t shifted(std::uint64_t reg, std::size_t places) const {
        if (!program_.shiftsRight) {
            return (reg << places) & lowBits(bits_);
        }
        const std::size_t top = program_.variableBits;
        const bool isNegative = program_.signedRegister && (reg >> (top - 1) & 1) != 0;
        return reg >> places | (isNegative ? lowBits(top) & ~lowBits(top - places) : 0);
    }

    std::uint64_t clocked(std::uint64_t reg, bool input) const {
        const std::uint64_t tested = program_.testsAfterShift ? shifted(reg, 1) : reg;
        const bool leaving = (tested >> (program_.shiftsRight ? 0 : bits_ - 1) & 1) != 0;
        if (program_.loop == SimulatedProgram::Loop::Divider) {
            const std::uint64_t entering = std::uint64_t{input ? 1U : 0U}
                                           << (program_.shiftsRight ? bits_ - 1 : program_.padding);
            return shifted(reg, 1) ^ entering ^ (leaving ? poly_ : 0);
        }
        return shifted(reg, 1) ^ (leaving != input ? poly_ : 0);
    }

    /// A byte aligned for XORing into the register, which has at least eight bits if it shifts left.
    std::uint64_t placed(const Bits& entering) const {
        const std::uint64_t byte = (program_.shiftsRight ? entering.reversed() : entering).number();
        if (!program_.shiftsRight) {
            return byte << (bits_ - byteBits);
        }
        const bool isNegative = program_.signedData && byte >= byteValues / 2;
        return byte | (isNegative ? lowBits(program_.variableBits) & ~lowBits(byteBits) : 0);
    }

    std::uint64_t lookedUp(std::uint64_t reg, const std::vector<std::uint64_t>& table) const {
        const std::uint64_t index =
            program_.shiftsRight ? reg & lowBits(byteBits) : reg >> (bits_ - byteBits);
        return shifted(reg, byteBits) ^ table[static_cast<std::size_t>(index)];
    }

private:
    const SimulatedProgram& program_;
    std::size_t bits_;
    std::uint64_t poly_;
};

}  // namespace

std::vector<std::uint64_t> SimulatedProgram::table(std::size_t indexBits) const {
    SimulatedProgram plain = *this;
    plain.loop = Loop::Feedback;
    const RegisterSimulator simulator(plain);
    std::vector<std::uint64_t> entries(std::size_t{1} << indexBits);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        for (std::size_t bit = 0; bit < indexBits; ++bit) {
            entries[index] = simulator.clocked(entries[index],
                                               (index >> (shiftsRight ? bit : indexBits - 1 - bit) & 1) != 0);
        }
    }
    return entries;
}

std::vector<std::uint64_t> SimulatedProgram::values(RecordKind recorded, const Bits& message,
                                                    std::size_t count) const {
    if (recorded == RecordKind::Table) {
        return table();
    }
    const std::size_t stride = recorded == RecordKind::EachByte ? byteBits : 1;
    Bits input =
        message.slice(0, std::min(message.size(), (count * stride + byteBits - 1) / byteBits * byteBits));
    if (lowBitFirst && message.size() % byteBits == 0) {
        input = swapBytes(input.reversed());
    }
    input.append(Bits(loop == Loop::Divider ? width : 0));

    const RegisterSimulator simulator(*this);
    SimulatedProgram tableMaker = *this;
    tableMaker.signedRegister = false;
    const std::vector<std::uint64_t> entries =
        loop == Loop::LookUp ? tableMaker.table() : std::vector<std::uint64_t>();
    const bool takesBytes = loop == Loop::ByteFirst || loop == Loop::LookUp;
    std::vector<std::uint64_t> all;
    std::uint64_t reg = init << padding;
    for (std::size_t index = 0; index < input.size() && all.size() < count; ++index) {
        if (takesBytes && index % byteBits == 0) {
            reg ^= simulator.placed(input.slice(index, byteBits));
        }
        if (loop != Loop::LookUp) {
            // The byte's last clock takes any extra or missing shift.
            const std::size_t shifts = index % byteBits == byteBits - 1 ? shiftsPerByte + 1 - byteBits : 1;
            for (std::size_t shift = 0; shift < shifts; ++shift) {
                reg = simulator.clocked(reg, !takesBytes && input[index]);
            }
        } else if (index % byteBits == 0) {
            reg = simulator.lookedUp(reg, entries);
        }
        if ((index + 1) % stride == 0) {
            all.push_back(reg ^ shownXor);
        }
    }
    return all;
}

}  // namespace crclab
