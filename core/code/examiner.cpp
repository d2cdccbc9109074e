#include "core/code/examiner.h"

#include <algorithm>
#include <bit>
#include <span>

namespace crclab {
namespace {

using Loop = ActedProgram::Loop;
using Values = std::span<const PrintedValue>;

/// Wrong programs are told apart by this many values; only a right one is followed to the end.
constexpr std::size_t telling = 256;

/// A program, and what is wrong with it.
struct Suspect {
    ActedProgram program;
    std::vector<CodeSlip> slips{};

    Suspect with(CodeSlip slip) const {
        Suspect worse = *this;
        worse.slips.push_back(slip);
        return worse;
    }
};

/// How well a program's values agree with the given ones.
struct Agreement {
    std::size_t count = 0;             ///< leading values that agree
    std::optional<CodeSlip> excess{};  ///< the cause of extra bits above the register, if only those differ
};

Agreement agreementOf(const std::vector<std::uint64_t>& acted, const ActedProgram& program, Values given,
                      bool forgiving) {
    const std::size_t bits = program.width + program.padding;
    Agreement agreement;
    for (; agreement.count < std::min(acted.size(), given.size()); ++agreement.count) {
        const std::uint64_t wanted = acted[agreement.count];
        const PrintedValue& value = given[agreement.count];
        if (isPrintedAs(wanted, bits, value) || isPrintedAs(wanted, program.variableBits, value)) {
            continue;
        }
        if (!forgiving || (value.bits & lowBits(bits)) != wanted) {
            break;
        }
        const std::uint64_t filled = value.bits | lowBits(bits);
        const bool looksSigned = wanted >> (bits - 1) == 1 && !value.overflows &&
                                 (filled == lowBits(widestRoutine / 2) || filled == lowBits(widestRoutine));
        agreement.excess = looksSigned && agreement.excess != CodeSlip::MissingMask ? CodeSlip::SignExtension
                                                                                    : CodeSlip::MissingMask;
    }
    return agreement;
}

/// Examines one reading of the text as one kind of record.
class Examiner {
public:
    Examiner(const ValueList& list, const Model& model, const Bits& message, std::uint64_t crc,
             Recorded recorded)
        : model_(model),
          message_(message.size() % byteBits == 0 ? model.inTransmissionOrder(message) : message),
          values_(list.values),
          crc_(crc),
          check_{list, recorded} {}

    /// Returns how many values are accounted for.
    std::size_t examine() {
        const std::size_t right = followRightPrograms();
        return check_.departure ? std::max(right, findSlips(right)) : right;
    }

    const ValueCheck& check() const { return check_; }

private:
    bool isTable() const { return check_.recorded == Recorded::Table; }

    std::vector<Loop> loops() const {
        if (isTable()) {
            return {Loop::Feedback};
        }
        if (message_.size() % byteBits != 0) {
            return {Loop::Feedback, Loop::Divider};
        }
        if (check_.recorded == Recorded::EachBit) {
            return {Loop::Feedback, Loop::ByteFirst, Loop::Divider};
        }
        return {Loop::Feedback, Loop::ByteFirst, Loop::LookUp, Loop::Divider};
    }

    /// The right programs that take bits in this order, the most common first.
    std::vector<ActedProgram> programsTaking(bool lowBitFirst) const {
        const std::size_t width = model_.width();
        const std::size_t padding = (byteBits - width % byteBits) % byteBits;
        std::vector<ActedProgram> programs;
        for (const Loop loop : loops()) {
            const ActedProgram left{width, model_.poly().number(), model_.init.number(), false, lowBitFirst,
                                    loop};
            ActedProgram mirrored = left;
            mirrored.shiftsRight = true;
            mirrored.poly = mirrorImage(left.poly, width);
            mirrored.init = mirrorImage(left.init, width);
            ActedProgram shiftedUp = left;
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

    std::vector<ActedProgram> rightPrograms() const {
        std::vector<ActedProgram> programs = programsTaking(model_.reflectIn);
        if (check_.recorded == Recorded::EachByte && model_.reflectIn == model_.reflectOut &&
            !model_.xorOut.isZero()) {
            programs.push_back(programs.front());
            programs.back().shownXor = model_.xorOut.number();
        }
        return programs;
    }

    /// The program's values, preceded by the initial register if `withInit`.
    std::vector<std::uint64_t> act(const ActedProgram& program, bool withInit, std::size_t count) const {
        constexpr std::size_t nibbleValues = 16;
        if (isTable() && program.shiftsRight && values_.size() == nibbleValues) {
            std::vector<std::uint64_t> small = program.table(byteBits / 2);
            if (isPrintedAs(small[1], program.width, values_[1])) {
                return small;
            }
        }
        std::vector<std::uint64_t> acted = program.values(check_.recorded, message_, count);
        if (withInit) {
            acted.insert(acted.begin(), (program.init << program.padding) ^ program.shownXor);
        }
        return acted;
    }

    std::vector<bool> startsToTry() const {
        return isTable() ? std::vector{false} : std::vector{false, true};
    }

    std::size_t followRightPrograms() {
        std::optional<std::size_t> longest;
        for (const ActedProgram& program : rightPrograms()) {
            for (const bool withInit : startsToTry()) {
                std::vector<std::uint64_t> acted = act(program, withInit, telling);
                if (agreementOf(acted, program, values_, false).count >= telling) {
                    acted = act(program, withInit, values_.size() + 1);
                }
                const std::size_t count = agreementOf(acted, program, values_, false).count;
                if (!longest || count > *longest) {
                    longest = count;
                    takeWay(program, withInit, acted, count);
                }
            }
        }
        return *longest + (check_.endsWithCrc ? 1 : 0);
    }

    void takeWay(const ActedProgram& program, bool withInit, const std::vector<std::uint64_t>& acted,
                 std::size_t agreeing) {
        check_.way = program;
        check_.startsWithInit = withInit;
        const std::size_t clocks = message_.size() + (program.loop == Loop::Divider ? program.width : 0);
        check_.rightCount =
            isTable() ? acted.size()
                      : clocks / (check_.recorded == Recorded::EachByte ? byteBits : 1) + (withInit ? 1 : 0);
        check_.endsWithCrc = !isTable() && agreeing == acted.size() && agreeing + 1 == values_.size() &&
                             isPrintedAs(crc_, model_.width(), values_.back());
        check_.departure.reset();
        if (agreeing < values_.size() && !check_.endsWithCrc) {
            check_.departure = {agreeing + (isTable() || withInit ? 0 : 1), values_[agreeing],
                                agreeing < acted.size() ? std::optional(acted[agreeing]) : std::nullopt};
        }
    }

    /// The init that leads to the first value. That value is linear in init, and a clock can be undone.
    std::optional<std::uint64_t> initBehindFirstValue(const ActedProgram& program) const {
        if (!model_.generator.hasTerm(0) || values_.size() < 2) {
            return std::nullopt;
        }
        ActedProgram empty = program;
        empty.init = 0;
        std::uint64_t rest = ((values_.front().bits ^ act(empty, false, 1).front()) >> program.padding) &
                             lowBits(program.width);
        const std::uint64_t top = std::uint64_t{1} << (program.width - 1);
        for (std::size_t clock = 0; clock < (check_.recorded == Recorded::EachByte ? byteBits : 1); ++clock) {
            const bool fed = (rest & (program.shiftsRight ? top : 1)) != 0;
            rest ^= fed ? program.poly : 0;
            rest = program.shiftsRight ? rest << 1 | (fed ? 1 : 0) : rest >> 1 | (fed ? top : 0);
        }
        return rest;
    }

    void addWrongStarts(std::vector<Suspect>& suspects) const {
        for (std::size_t index = 0, count = suspects.size(); index < count && !isTable(); ++index) {
            const ActedProgram program = suspects[index].program;
            std::vector<std::uint64_t> starts{0, lowBits(program.width),
                                              mirrorImage(program.init, program.width)};
            if (suspects[index].slips.empty() && program.loop != Loop::Divider && values_.size() > 1) {
                starts.push_back((values_.front().bits >> program.padding) & lowBits(program.width));
                starts.push_back(initBehindFirstValue(program).value_or(0));
            }
            for (const std::uint64_t start : starts) {
                if (start != program.init) {
                    suspects.push_back(suspects[index].with(CodeSlip::WrongInit));
                    suspects.back().program.init = start;
                }
            }
        }
    }

    static void addSigned(std::vector<Suspect>& suspects, const ActedProgram& program) {
        for (std::size_t bits = std::max(byteBits, std::bit_ceil(program.width)); bits <= widestRoutine;
             bits *= 2) {
            for (const auto& [reg, data] :
                 {std::pair(true, false), std::pair(false, true), std::pair(true, true)}) {
                Suspect suspect{program, {CodeSlip::SignExtension}};
                suspect.program.variableBits = bits;
                suspect.program.signedRegister = reg;
                suspect.program.signedData = data;
                suspects.push_back(suspect);
            }
        }
    }

    static void addLoopSlips(std::vector<Suspect>& suspects, const ActedProgram& program) {
        suspects.push_back({program, {CodeSlip::LateTest}});
        suspects.back().program.testsAfterShift = true;
        for (const std::size_t shifts : {byteBits - 1, byteBits + 1}) {
            if (program.loop == Loop::ByteFirst) {
                suspects.push_back({program, {CodeSlip::ShiftCount}});
                suspects.back().program.shiftsInAByte = shifts;
            }
        }
    }

    /// The programs to try, those with fewer mistakes first.
    std::vector<Suspect> suspects() const {
        std::vector<Suspect> all;
        const auto turned = [](Suspect suspect) {
            suspect.program.poly = mirrorImage(suspect.program.poly, suspect.program.width);
            return suspect;
        };
        for (const ActedProgram& program : rightPrograms()) {
            all.push_back({program});
            all.push_back(turned({program, {CodeSlip::UnreversedPolynomial}}));
        }
        for (const ActedProgram& program : programsTaking(!model_.reflectIn)) {
            all.push_back({program, {CodeSlip::WrongDirection}});
            all.push_back(turned(all.back()));
        }
        addWrongStarts(all);
        for (const ActedProgram& program : rightPrograms()) {
            if (program.shiftsRight) {
                addSigned(all, program);
            }
            addLoopSlips(all, program);
        }
        std::ranges::stable_sort(all, {}, [](const Suspect& suspect) { return suspect.slips.size(); });
        return all;
    }

    std::size_t findSlips(std::size_t right) {
        const Values told = values_.first(std::min(values_.size(), telling));
        std::size_t longest = right;
        if (right >= told.size()) {
            return longest;
        }
        for (const Suspect& suspect : suspects()) {
            for (const bool withInit : startsToTry()) {
                const std::vector<std::uint64_t> acted = act(suspect.program, withInit, told.size());
                const auto [count, excess] = agreementOf(acted, suspect.program, told, true);
                if (count > longest &&
                    isConvincing(count, std::min(told.size(), acted.size()), suspect, excess.has_value())) {
                    longest = count;
                    check_.slips = suspect.slips;
                    check_.culprit = suspect.program;
                    if (excess && std::ranges::count(check_.slips, *excess) == 0) {
                        check_.slips.push_back(*excess);
                    }
                    if (withInit != check_.startsWithInit && right == 0) {
                        takeWay(check_.way, withInit, act(check_.way, withInit, 1), 0);
                    }
                }
            }
        }
        return check_.slips.empty() ? right
                                    : longest + (longest == told.size() ? values_.size() - told.size() : 0);
    }

    /// A mistake must explain every value, except that unmasked high bits may spoil the later ones.
    bool isConvincing(std::size_t explained, std::size_t all, const Suspect& suspect, bool hasExcess) const {
        return explained == all || (hasExcess && suspect.slips.empty() && model_.width() >= byteBits);
    }

    const Model& model_;
    Bits message_;
    Values values_;
    std::uint64_t crc_;
    ValueCheck check_;
};

}  // namespace

std::pair<ValueCheck, std::size_t> examineValues(const ValueList& list, const Model& model,
                                                 const Bits& message, std::uint64_t crc, Recorded recorded) {
    Examiner examiner(list, model, message, crc, recorded);
    const std::size_t explained = examiner.examine();
    return {examiner.check(), explained};
}

}  // namespace crclab
