#include "core/practice/generate.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>

#include "core/practice/exercise_rules.h"

namespace crclab {
namespace {

std::optional<Exercise> attempt(const ExerciseCode& code, Rng& rng, std::size_t flavour) {
    const ExerciseSizes sizes = traitsOf(code.kind).sizes[static_cast<std::size_t>(code.level - 1)];
    Exercise exercise{code.kind, rng.generator(sizes.degree)};
    if (!takesOnlyGenerator(code.kind)) {
        exercise.word = rng.bits(sizes.message);
    }
    return rulesOf(code.kind).draw(std::move(exercise), rng, flavour);
}

/// A key that is equal for two exercises that ask the same question.
std::string questionOf(const Exercise& exercise) {
    std::string question =
        std::to_string(static_cast<int>(exercise.kind)) + exercise.generator.bits().digits();
    if (!traitsOf(exercise.kind).asksAboutClock) {
        return question + '/' + exercise.word.digits();
    }
    const Division division = Division::ofMessage(exercise.word, exercise.generator);
    return question + '/' + division.partialRemainder(exercise.clock).digits() +
           (division.dividend()[exercise.clock] ? '1' : '0');
}

/// A key that is equal for two exercises of one kind that take the same work.
std::array<std::size_t, 3> effortOf(const Exercise& exercise) {
    std::size_t subtractions = 0;
    if (isWorkedOnPaper(exercise.kind)) {
        subtractions = exercise.trace().division().quotient().weight();
    } else if (traitsOf(exercise.kind).asksAboutClock) {
        subtractions = exercise.nextRow().quotientBit ? 1 : 0;
    }
    return {exercise.degree(), exercise.word.size(), subtractions};
}

/// The first variant sets each exercise's size. A generator-only exercise takes the highest degree, since
/// only that has enough generators for a class.
bool suitsEvenSheets(const Exercise& exercise, int level, const std::optional<Exercise>& first) {
    if (first) {
        return effortOf(exercise) == effortOf(*first);
    }
    const ExerciseSizes sizes = traitsOf(exercise.kind).sizes[static_cast<std::size_t>(level - 1)];
    return !takesOnlyGenerator(exercise.kind) || exercise.degree() == sizes.degree.high;
}

class ExercisePicker {
public:
    explicit ExercisePicker(const WorksheetPlan& plan)
        : level_(plan.level), even_(plan.even), rng_(plan.seed) {}

    void startVariant() { inVariant_.clear(); }

    /// `first` is the first variant's exercise at this position.
    std::optional<ExerciseCode> pick(ExerciseKind kind, const std::optional<Exercise>& first) {
        constexpr int triesPerRound = 3000;
        // The size that is wanted may be a rare one.
        const int maxTries = (even_ ? 20 : 2) * triesPerRound;
        for (int tries = 0; tries < maxTries; ++tries) {
            if (tries == triesPerRound) {  // assume that all have been used, and allow repeats
                picked_[kind].clear();
            }
            const auto number = static_cast<std::uint32_t>(rng_.in({0, ExerciseCode::numbers - 1}));
            const ExerciseCode code{kind, level_, number};
            const Exercise exercise = exerciseOf(code);
            if (even_ && !suitsEvenSheets(exercise, level_, first)) {
                continue;
            }
            const std::string question = questionOf(exercise);
            if (!inVariant_.contains(question) && picked_[kind].insert(question).second) {
                inVariant_.insert(question);
                return code;
            }
        }
        return std::nullopt;
    }

private:
    int level_;
    bool even_;
    Rng rng_;
    std::set<std::string> inVariant_;
    std::map<ExerciseKind, std::set<std::string>> picked_;
};

}  // namespace

Exercise exerciseOf(const ExerciseCode& code) {
    const auto family =
        static_cast<std::uint64_t>(code.kind) * exerciseLevels + static_cast<std::uint64_t>(code.level);
    Rng rng(family * ExerciseCode::numbers + code.number);
    const std::size_t flavour = rng.in({0, ExerciseRules::flavours - 1});
    for (;;) {
        if (const auto exercise = attempt(code, rng, flavour)) {
            return *exercise;
        }
    }
}

Result<std::vector<Variant>, Shortage> drawVariants(const WorksheetPlan& plan) {
    ExercisePicker picker(plan);
    std::vector<Variant> variants(plan.variants);
    const std::size_t kinds = plan.kinds.size();
    for (Variant& variant : variants) {
        picker.startVariant();
        for (std::size_t index = 0; index < kinds; ++index) {
            const std::size_t share = (plan.count + kinds - 1 - index) / kinds;
            for (std::size_t picked = 0; picked < share; ++picked) {
                const bool isFirst = &variant == &variants.front();
                const auto code = picker.pick(
                    plan.kinds[index],
                    isFirst ? std::nullopt : std::optional(exerciseOf(variants.front()[variant.size()])));
                if (!code) {
                    return Shortage{plan.kinds[index], picked};
                }
                variant.push_back(*code);
            }
        }
    }
    return variants;
}

}  // namespace crclab
