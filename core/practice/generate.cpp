#include "core/practice/generate.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <string>

#include "core/circuit/parallel_circuit.h"

namespace crclab {
namespace {

struct Between {
    std::size_t low;
    std::size_t high;
};

/// The standard specifies the engine and not its distributions, so none is used. It leaves the order of a
/// call's arguments open too, so each throw has a statement of its own.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    std::size_t in(Between range) {
        return range.low + static_cast<std::size_t>(engine_() % (range.high - range.low + 1));
    }

    /// Starts with 1.
    Bits bits(Between lengths) {
        const std::size_t length = in(lengths);
        Bits value = Bits::fromNumber(engine_() >> (64 - length), length);
        value.set(0, true);
        return value;
    }

    /// With a constant term, a term between the ends, and a term that is missing.
    Generator generator(Between degrees) {
        for (;;) {
            Bits value = bits({degrees.low + 1, degrees.high + 1});
            value.set(value.size() - 1, true);
            if (value.weight() > 2 && value.weight() < value.size()) {
                return *Generator::fromBits(value);
            }
        }
    }

private:
    std::mt19937_64 engine_;
};

struct Sizes {
    Between degree;
    Between message;
};

Sizes sizesOf(const ExerciseCode& code) {
    using Levels = std::array<Sizes, exerciseLevels>;
    constexpr Levels terms{{{{3, 6}, {}}, {{7, 10}, {}}, {{11, 16}, {}}}};
    constexpr Levels paper{{{{3, 3}, {5, 7}}, {{4, 4}, {7, 9}}, {{5, 6}, {10, 12}}}};
    constexpr Levels gates{{{{3, 5}, {}}, {{6, 7}, {}}, {{8, 9}, {}}}};
    constexpr Levels clocked{{{{3, 4}, {6, 8}}, {{5, 6}, {8, 10}}, {{7, 8}, {10, 12}}}};
    constexpr Levels located{{{{3, 3}, {4, 4}}, {{4, 4}, {6, 9}}, {{5, 5}, {11, 16}}}};
    constexpr std::array all{terms, paper, paper, gates, clocked, located};
    return all[static_cast<std::size_t>(code.kind)][static_cast<std::size_t>(code.level - 1)];
}

/// At least three subtractions, and a row of zeros among them.
bool isWorthDividing(const Division& division) {
    return division.quotient().weight() >= 3 && division.quotient().weight() < division.rowCount();
}

std::optional<Exercise> withReceivedWord(ExerciseKind kind, const Division& sent, Dice& dice, bool damaged) {
    const Generator& generator = sent.generator();
    Bits word = sent.codeword();
    if (kind == ExerciseKind::Check) {
        if (damaged) {
            word.flip(dice.in({1, word.size() - 1}));
        }
        return isWorthDividing({word, generator}) ? std::optional(Exercise{kind, generator, word})
                                                  : std::nullopt;
    }
    // The syndrome of a check bit would show the place at a glance.
    word.flip(dice.in({0, sent.rowCount() - 1}));
    const std::vector<Bits> syndromes = BlockCode{generator, sent.rowCount()}.syndromes();
    const bool distinct = std::ranges::count(syndromes, syndromes.front()) == 1;
    return distinct ? std::optional(Exercise{kind, generator, word}) : std::nullopt;
}

std::optional<Exercise> attempt(const ExerciseCode& code, Dice& dice, std::size_t flavour) {
    const Sizes sizes = sizesOf(code);
    const Generator generator = dice.generator(sizes.degree);
    if (takesOnlyGenerator(code.kind)) {
        return Exercise{code.kind, generator};
    }
    const Bits message = dice.bits(sizes.message);
    const Division division = Division::ofMessage(message, generator);
    if (takesReceivedWord(code.kind)) {
        return withReceivedWord(code.kind, division, dice, flavour % 2 == 1);
    }
    if (code.kind == ExerciseKind::Division) {
        const bool good = isWorthDividing(division) && !division.remainder().isZero();
        return good ? std::optional(Exercise{code.kind, generator, message}) : std::nullopt;
    }
    // The feedback is 0 now and then, or students would learn to XOR without looking.
    const std::size_t clock = dice.in({generator.degree() + 1, message.size() + 1});
    const Bits before = division.partialRemainder(clock);
    const bool good = before[0] == (flavour != 0) && before.weight() >= 2;
    return good ? std::optional(Exercise{code.kind, generator, message, clock}) : std::nullopt;
}

/// Equal for two exercises that ask the same question.
std::string questionOf(const Exercise& exercise) {
    std::string question =
        std::to_string(static_cast<int>(exercise.kind)) + exercise.generator.bits().digits();
    if (exercise.kind != ExerciseKind::Register) {
        return question + '/' + exercise.word.digits();
    }
    const Division division = Division::ofMessage(exercise.word, exercise.generator);
    return question + '/' + division.partialRemainder(exercise.clock).digits() +
           (division.dividend()[exercise.clock] ? '1' : '0');
}

class Dealer {
public:
    explicit Dealer(const WorksheetPlan& plan) : level_(plan.level), dice_(plan.seed) {}

    void startVariant() { inVariant_.clear(); }

    std::optional<ExerciseCode> deal(ExerciseKind kind) {
        constexpr int patience = 3000;
        for (int tries = 0; tries < 2 * patience; ++tries) {
            if (tries == patience) {  // all have been dealt, so start on them again
                dealt_[kind].clear();
            }
            const auto number = static_cast<std::uint32_t>(dice_.in({0, ExerciseCode::numbers - 1}));
            const ExerciseCode code{kind, level_, number};
            const std::string question = questionOf(exerciseOf(code));
            if (!inVariant_.contains(question) && dealt_[kind].insert(question).second) {
                inVariant_.insert(question);
                return code;
            }
        }
        return std::nullopt;
    }

private:
    int level_;
    Dice dice_;
    std::set<std::string> inVariant_;
    std::map<ExerciseKind, std::set<std::string>> dealt_;
};

}  // namespace

Exercise exerciseOf(const ExerciseCode& code) {
    const auto family =
        static_cast<std::uint64_t>(code.kind) * exerciseLevels + static_cast<std::uint64_t>(code.level);
    Dice dice(family * ExerciseCode::numbers + code.number);
    const std::size_t flavour = dice.in({0, 3});
    for (;;) {
        if (const auto exercise = attempt(code, dice, flavour)) {
            return *exercise;
        }
    }
}

Result<std::vector<Variant>, Shortage> drawVariants(const WorksheetPlan& plan) {
    Dealer dealer(plan);
    std::vector<Variant> variants(plan.variants);
    const std::size_t kinds = plan.kinds.size();
    for (Variant& variant : variants) {
        dealer.startVariant();
        for (std::size_t index = 0; index < kinds; ++index) {
            const std::size_t share = (plan.count + kinds - 1 - index) / kinds;
            for (std::size_t dealt = 0; dealt < share; ++dealt) {
                const auto code = dealer.deal(plan.kinds[index]);
                if (!code) {
                    return Shortage{plan.kinds[index], dealt};
                }
                variant.push_back(*code);
            }
        }
    }
    return variants;
}

}  // namespace crclab
