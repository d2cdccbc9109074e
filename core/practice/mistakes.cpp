#include "core/practice/mistakes.h"

#include <algorithm>

#include "core/practice/exercise_rules.h"

namespace crclab {

std::string_view keyOf(HandMistake mistake) {
    static constexpr std::array keys{"lost-zero",
                                     "wrong-padding",
                                     "dropped-term",
                                     "borrowed",
                                     "compared-sizes",
                                     "stopped-early",
                                     "forgot-bring-down",
                                     "gave-quotient",
                                     "reversed",
                                     "ignored-feedback",
                                     "gates-on-wrong-side",
                                     "index-without-xor",
                                     "wrong-end-of-register",
                                     "forgot-shift",
                                     "dropped-top-term",
                                     "not-systematic",
                                     "odd-without-factor",
                                     "burst-too-long",
                                     "overlooked-multiple",
                                     "misread-leading-bit",
                                     "wrong-xor",
                                     "misread-remainder"};
    static_assert(keys.size() == handMistakes.size());
    return keys[static_cast<std::size_t>(mistake)];
}

std::size_t commonPrefixLength(const Bits& one, const Bits& other) {
    const std::size_t size = std::min(one.size(), other.size());
    return (one.slice(0, size) ^ other.slice(0, size)).nextOne(0);
}

bool lacksZeros(const Bits& given, const Bits& bits) {
    std::size_t matched = 0;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        if (matched < given.size() && given[matched] == bits[index]) {
            ++matched;
        } else if (bits[index]) {
            return false;
        }
    }
    return matched == given.size() && given.size() < bits.size();
}

Bits borrowedDifference(const Bits& left, const Bits& right) {
    return Bits::fromNumber(left.number() - right.number(), 64).lowest(left.size());
}

std::vector<Bits> wrongAnswers(const Exercise& exercise, HandMistake mistake) {
    const Bits right = exercise.answer();
    std::vector<Bits> answers = rulesOf(exercise.kind).wrongAnswers(exercise, mistake);
    std::erase_if(answers, [&right](const Bits& answer) { return answer.trimmed() == right.trimmed(); });
    return answers;
}

Marking markAnswer(const Exercise& exercise, const Bits& given) {
    const Bits right = exercise.answer();
    if (given.trimmed() == right.trimmed()) {
        return given.size() >= right.size() ? Marking{true} : Marking{false, {HandMistake::LostZero}};
    }
    Marking marking = rulesOf(exercise.kind).markOtherAnswer(exercise, given);
    if (marking.right) {
        return marking;
    }
    for (const HandMistake mistake : handMistakes) {
        if (std::ranges::count(wrongAnswers(exercise, mistake), given.trimmed(), &Bits::trimmed) > 0) {
            marking.mistakes.push_back(mistake);
        }
    }
    return marking;
}

bool exposesMistake(const Exercise& exercise, HandMistake mistake) {
    if (mistake == HandMistake::LostZero) {
        return !exercise.answer()[0];
    }
    if (mistake >= HandMistake::MisreadLeadingBit) {
        return isWorkedOnPaper(exercise.kind);
    }
    return rulesOf(exercise.kind).exposes(exercise, mistake);
}

}  // namespace crclab
