#include "core/code/examiner.h"

#include <algorithm>
#include <bit>
#include <span>

namespace crclab {
namespace {

using Loop = SimulatedProgram::Loop;
using Values = std::span<const PrintedValue>;

/// Wrong programs are told apart by this many values; only a right one is followed to the end.
constexpr std::size_t maxComparedValues = 256;

/// A program, and what is wrong with it.
struct Hypothesis {
    SimulatedProgram program;
    std::vector<CodeMistake> mistakes{};

    Hypothesis with(CodeMistake mistake) const {
        Hypothesis worse = *this;
        worse.mistakes.push_back(mistake);
        return worse;
    }
};

/// How well a program's values agree with the given ones.
struct Agreement {
    std::size_t count = 0;                ///< leading values that agree
    std::optional<CodeMistake> excess{};  ///< the cause, if only extra bits above the register differ
};

Agreement agreementOf(const std::vector<std::uint64_t>& simulated, const SimulatedProgram& program,
                      Values given, bool forgiving) {
    const std::size_t bits = program.width + program.padding;
    Agreement agreement;
    for (; agreement.count < std::min(simulated.size(), given.size()); ++agreement.count) {
        const std::uint64_t wanted = simulated[agreement.count];
        const PrintedValue& value = given[agreement.count];
        if (isPrintedAs(wanted, bits, value) || isPrintedAs(wanted, program.variableBits, value)) {
            continue;
        }
        if (!forgiving || (value.bits & lowBits(bits)) != wanted) {
            break;
        }
        const std::uint64_t filled = value.bits | lowBits(bits);
        const bool looksSigned = wanted >> (bits - 1) == 1 && !value.overflows &&
                                 (filled == lowBits(maxRoutineBits / 2) || filled == lowBits(maxRoutineBits));
        agreement.excess = looksSigned && agreement.excess != CodeMistake::MissingMask
                               ? CodeMistake::SignExtension
                               : CodeMistake::MissingMask;
    }
    return agreement;
}

/// Examines one reading of the text as one kind of record.
class Examiner {
public:
    Examiner(const ValueList& list, const Model& model, const Bits& message, std::uint64_t crc,
             RecordKind recorded)
        : model_(model),
          message_(message.size() % byteBits == 0 ? model.inTransmissionOrder(message) : message),
          values_(list.values),
          crc_(crc),
          check_{list, recorded} {}

    /// Also returns how many values are accounted for.
    std::pair<ValueCheck, std::size_t> examine() {
        const std::size_t right = followRightPrograms();
        const std::size_t explained = check_.firstMismatch ? std::max(right, findMistakes(right)) : right;
        return {check_, explained};
    }

private:
    bool isTable() const { return check_.recorded == RecordKind::Table; }

    std::vector<Loop> loops() const {
        if (isTable()) {
            return {Loop::Feedback};
        }
        if (message_.size() % byteBits != 0) {
            return {Loop::Feedback, Loop::Divider};
        }
        if (check_.recorded == RecordKind::EachBit) {
            return {Loop::Feedback, Loop::ByteFirst, Loop::Divider};
        }
        return {Loop::Feedback, Loop::ByteFirst, Loop::LookUp, Loop::Divider};
    }

    /// The right programs that take bits in this order, the most common first.
    std::vector<SimulatedProgram> programsTaking(bool lowBitFirst) const {
        const std::size_t width = model_.width();
        const std::size_t padding = (byteBits - width % byteBits) % byteBits;
        std::vector<SimulatedProgram> programs;
        for (const Loop loop : loops()) {
            const SimulatedProgram left{
                width, model_.poly().number(), model_.init.number(), false, lowBitFirst, loop};
            SimulatedProgram mirrored = left;
            mirrored.shiftsRight = true;
            mirrored.poly = reverseBits(left.poly, width);
            mirrored.init = reverseBits(left.init, width);
            SimulatedProgram shiftedUp = left;
            shiftedUp.padding = padding;
            if (loop == Loop::Divider && left.init != 0) {
                continue;
            }
            if (lowBitFirst) {
                programs.push_back(mirrored);
            }
            // A table has no input bytes whose bits could be reversed.
            if (lowBitFirst && isTable()) {
                continue;
            }
            const std::size_t first = programs.size();
            if (width >= byteBits || loop == Loop::Feedback || loop == Loop::Divider) {
                programs.push_back(left);
            }
            if (padding > 0) {
                programs.insert(
                    isTable() ? programs.begin() + static_cast<std::ptrdiff_t>(first) : programs.end(),
                    shiftedUp);
            }
        }
        return programs;
    }

    std::vector<SimulatedProgram> rightPrograms() const {
        std::vector<SimulatedProgram> programs = programsTaking(model_.reflectIn);
        if (check_.recorded == RecordKind::EachByte && model_.reflectIn == model_.reflectOut &&
            !model_.xorOut.isZero()) {
            programs.push_back(programs.front());
            programs.back().shownXor = model_.xorOut.number();
        }
        return programs;
    }

    /// The program's values, preceded by the initial register if `withInit`.
    std::vector<std::uint64_t> simulate(const SimulatedProgram& program, bool withInit,
                                        std::size_t count) const {
        constexpr std::size_t nibbleValues = 16;
        if (isTable() && program.shiftsRight && values_.size() == nibbleValues) {
            std::vector<std::uint64_t> small = program.table(byteBits / 2);
            if (isPrintedAs(small[1], program.width, values_[1])) {
                return small;
            }
        }
        std::vector<std::uint64_t> simulated = program.values(check_.recorded, message_, count);
        if (withInit) {
            simulated.insert(simulated.begin(), (program.init << program.padding) ^ program.shownXor);
        }
        return simulated;
    }

    std::vector<bool> startsToTry() const {
        return isTable() ? std::vector{false} : std::vector{false, true};
    }

    std::size_t followRightPrograms() {
        std::optional<std::size_t> bestCount;
        for (const SimulatedProgram& program : rightPrograms()) {
            for (const bool withInit : startsToTry()) {
                std::vector<std::uint64_t> simulated = simulate(program, withInit, maxComparedValues);
                if (agreementOf(simulated, program, values_, false).count >= maxComparedValues) {
                    simulated = simulate(program, withInit, values_.size() + 1);
                }
                const std::size_t count = agreementOf(simulated, program, values_, false).count;
                if (!bestCount || count > *bestCount) {
                    bestCount = count;
                    setReference(program, withInit, simulated, count);
                }
            }
        }
        return *bestCount + (check_.endsWithCrc ? 1 : 0);
    }

    void setReference(const SimulatedProgram& program, bool withInit,
                      const std::vector<std::uint64_t>& simulated, std::size_t agreeing) {
        check_.reference = program;
        check_.startsWithInit = withInit;
        const std::size_t clocks = message_.size() + (program.loop == Loop::Divider ? program.width : 0);
        check_.rightCount = isTable() ? simulated.size()
                                      : clocks / (check_.recorded == RecordKind::EachByte ? byteBits : 1) +
                                            (withInit ? 1 : 0);
        check_.endsWithCrc = !isTable() && agreeing == simulated.size() && agreeing + 1 == values_.size() &&
                             isPrintedAs(crc_, model_.width(), values_.back());
        check_.firstMismatch.reset();
        if (agreeing < values_.size() && !check_.endsWithCrc) {
            check_.firstMismatch = {
                agreeing + (isTable() || withInit ? 0 : 1), values_[agreeing],
                agreeing < simulated.size() ? std::optional(simulated[agreeing]) : std::nullopt};
        }
    }

    /// The init that leads to the first value. That value is linear in init, and a clock can be undone.
    std::optional<std::uint64_t> initBehindFirstValue(const SimulatedProgram& program) const {
        if (!model_.generator.hasTerm(0) || values_.size() < 2) {
            return std::nullopt;
        }
        SimulatedProgram empty = program;
        empty.init = 0;
        std::uint64_t rest = ((values_.front().bits ^ simulate(empty, false, 1).front()) >> program.padding) &
                             lowBits(program.width);
        const std::uint64_t top = std::uint64_t{1} << (program.width - 1);
        for (std::size_t clock = 0; clock < (check_.recorded == RecordKind::EachByte ? byteBits : 1);
             ++clock) {
            const bool fed = (rest & (program.shiftsRight ? top : 1)) != 0;
            rest ^= fed ? program.poly : 0;
            rest = program.shiftsRight ? rest << 1 | (fed ? 1 : 0) : rest >> 1 | (fed ? top : 0);
        }
        return rest;
    }

    void addWrongStarts(std::vector<Hypothesis>& hypotheses) const {
        for (std::size_t index = 0, count = hypotheses.size(); index < count && !isTable(); ++index) {
            const SimulatedProgram program = hypotheses[index].program;
            std::vector<std::uint64_t> starts{0, lowBits(program.width),
                                              reverseBits(program.init, program.width)};
            if (hypotheses[index].mistakes.empty() && program.loop != Loop::Divider && values_.size() > 1) {
                starts.push_back((values_.front().bits >> program.padding) & lowBits(program.width));
                starts.push_back(initBehindFirstValue(program).value_or(0));
            }
            for (const std::uint64_t start : starts) {
                if (start != program.init) {
                    hypotheses.push_back(hypotheses[index].with(CodeMistake::WrongInit));
                    hypotheses.back().program.init = start;
                }
            }
        }
    }

    static void addSigned(std::vector<Hypothesis>& hypotheses, const SimulatedProgram& program) {
        for (std::size_t bits = std::max(byteBits, std::bit_ceil(program.width)); bits <= maxRoutineBits;
             bits *= 2) {
            for (const auto& [reg, data] :
                 {std::pair(true, false), std::pair(false, true), std::pair(true, true)}) {
                Hypothesis hypothesis{program, {CodeMistake::SignExtension}};
                hypothesis.program.variableBits = bits;
                hypothesis.program.signedRegister = reg;
                hypothesis.program.signedData = data;
                hypotheses.push_back(hypothesis);
            }
        }
    }

    static void addLoopMistakes(std::vector<Hypothesis>& hypotheses, const SimulatedProgram& program) {
        hypotheses.push_back({program, {CodeMistake::LateTest}});
        hypotheses.back().program.testsAfterShift = true;
        for (const std::size_t shifts : {byteBits - 1, byteBits + 1}) {
            if (program.loop == Loop::ByteFirst) {
                hypotheses.push_back({program, {CodeMistake::ShiftCount}});
                hypotheses.back().program.shiftsPerByte = shifts;
            }
        }
    }

    /// The programs to try, those with fewer mistakes first.
    std::vector<Hypothesis> hypotheses() const {
        std::vector<Hypothesis> all;
        const auto withReversedPoly = [](Hypothesis hypothesis) {
            hypothesis.program.poly = reverseBits(hypothesis.program.poly, hypothesis.program.width);
            return hypothesis;
        };
        for (const SimulatedProgram& program : rightPrograms()) {
            all.push_back({program});
            all.push_back(withReversedPoly({program, {CodeMistake::UnreversedPolynomial}}));
        }
        for (const SimulatedProgram& program : programsTaking(!model_.reflectIn)) {
            all.push_back({program, {CodeMistake::WrongDirection}});
            all.push_back(withReversedPoly(all.back()));
        }
        addWrongStarts(all);
        for (const SimulatedProgram& program : rightPrograms()) {
            if (program.shiftsRight) {
                addSigned(all, program);
            }
            addLoopMistakes(all, program);
        }
        std::ranges::stable_sort(all, {},
                                 [](const Hypothesis& hypothesis) { return hypothesis.mistakes.size(); });
        return all;
    }

    std::size_t findMistakes(std::size_t right) {
        const Values compared = values_.first(std::min(values_.size(), maxComparedValues));
        std::size_t bestCount = right;
        if (right >= compared.size()) {
            return bestCount;
        }
        for (const Hypothesis& hypothesis : hypotheses()) {
            for (const bool withInit : startsToTry()) {
                const std::vector<std::uint64_t> simulated =
                    simulate(hypothesis.program, withInit, compared.size());
                const auto [count, excess] = agreementOf(simulated, hypothesis.program, compared, true);
                if (count > bestCount && isConvincing(count, std::min(compared.size(), simulated.size()),
                                                      hypothesis, excess.has_value())) {
                    bestCount = count;
                    check_.mistakes = hypothesis.mistakes;
                    check_.wrongProgram = hypothesis.program;
                    if (excess && std::ranges::count(check_.mistakes, *excess) == 0) {
                        check_.mistakes.push_back(*excess);
                    }
                    if (withInit != check_.startsWithInit && right == 0) {
                        setReference(check_.reference, withInit, simulate(check_.reference, withInit, 1), 0);
                    }
                }
            }
        }
        return check_.mistakes.empty()
                   ? right
                   : bestCount + (bestCount == compared.size() ? values_.size() - compared.size() : 0);
    }

    /// A mistake must explain every value, except that unmasked high bits may spoil the later ones.
    bool isConvincing(std::size_t explained, std::size_t all, const Hypothesis& hypothesis,
                      bool hasExcess) const {
        return explained == all || (hasExcess && hypothesis.mistakes.empty() && model_.width() >= byteBits);
    }

    const Model& model_;
    Bits message_;
    Values values_;
    std::uint64_t crc_;
    ValueCheck check_;
};

}  // namespace

std::pair<ValueCheck, std::size_t> examineValues(const ValueList& list, const Model& model,
                                                 const Bits& message, std::uint64_t crc,
                                                 RecordKind recorded) {
    return Examiner(list, model, message, crc, recorded).examine();
}

}  // namespace crclab
