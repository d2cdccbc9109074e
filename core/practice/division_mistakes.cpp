#include "core/practice/division_mistakes.h"

#include <algorithm>
#include <cstdint>
#include <string>

#include "core/division/division.h"

namespace crclab {

namespace {

Bits withoutBit(const Bits& bits, std::size_t index) {
    return concatenate(bits.slice(0, index), bits.slice(index + 1, bits.size() - index - 1));
}

Bits remainderOf(const Bits& dividend, const Generator& generator) {
    return Division(dividend.lowest(std::max(dividend.size(), generator.degree() + 1)), generator)
        .remainder();
}

/// The generator with one of its zeros left out, or all of them.
std::vector<Generator> shortenedGenerators(const Bits& bits) {
    std::vector<Generator> all;
    const auto add = [&all](const Bits& shorter) {
        if (const auto generator = Generator::fromBits(shorter)) {
            all.push_back(*generator);
        }
    };
    for (std::size_t index = 1; index < bits.size(); ++index) {
        if (!bits[index] && bits[index - 1]) {
            add(withoutBit(bits, index));
        }
    }
    add(Bits::fromDigits(std::string(bits.weight(), '1')));
    return all;
}

/// Divides with borrowing, or by comparing sizes, or both, which is ordinary integer division.
Bits divideWrongly(const Bits& dividend, const Bits& generator, bool borrows, bool compares) {
    const std::uint64_t divisor = generator.number();
    const std::uint64_t top = std::uint64_t{1} << (generator.size() - 1);
    std::uint64_t window = 0;
    for (std::size_t index = 0; index < dividend.size(); ++index) {
        window = (borrows && compares ? window : window % top) * 2 + (dividend[index] ? 1 : 0);
        if (window >= (compares ? divisor : top)) {
            window = borrows ? (window - divisor) % (2 * top) : window ^ divisor;
        }
    }
    return Bits::fromNumber(window, generator.size());
}

/// Each line above the last that could be taken for the remainder, alone or with the bits still to come.
std::vector<Bits> earlyStops(const Division& division) {
    std::vector<Bits> stops;
    const Bits& dividend = division.dividend();
    for (std::size_t row = 0; row + 1 < division.rowCount(); ++row) {
        if (division.quotient()[row] || row + 2 == division.rowCount()) {
            const Bits result = division.row(row).result;
            stops.push_back(result);
            stops.push_back(concatenate(result, dividend.lowest(division.rowCount() - row - 1)));
        }
    }
    return stops;
}

}  // namespace

std::vector<Bits> wrongRemainders(const Exercise& exercise, Side side, HandMistake mistake) {
    const Generator& generator = exercise.generator;
    const std::size_t degree = exercise.degree();
    const bool sender = side == Side::Sender;
    const auto padded = [&exercise](std::size_t zeros) { return concatenate(exercise.word, Bits(zeros)); };
    const Bits dividend = padded(sender ? degree : 0);
    const auto wrongly = [&](bool borrows, bool compares) {
        return divideWrongly(dividend, generator.bits(), borrows, compares);
    };
    std::vector<Bits> answers;
    switch (mistake) {
    case HandMistake::WrongPadding:
        for (const std::size_t zeros : {degree + 1, degree, degree - 1, std::size_t{0}}) {
            answers.push_back(remainderOf(padded(zeros), generator));
        }
        break;
    case HandMistake::DroppedTerm:
        for (const Generator& shorter : shortenedGenerators(generator.bits())) {
            answers.push_back(remainderOf(padded(sender ? shorter.degree() : 0), shorter));
            answers.push_back(remainderOf(dividend, shorter));
        }
        break;
    case HandMistake::Borrowed:
        return {wrongly(true, true), wrongly(true, false).lowest(degree)};
    case HandMistake::ComparedSizes:
        // The third answer is right until the last row, which is not reduced because it is smaller.
        answers = {wrongly(false, true), wrongly(false, true).lowest(degree)};
        if (const Division division(dividend, generator);
            division.row(division.rowCount() - 1).window.number() < generator.bits().number()) {
            answers.push_back(division.row(division.rowCount() - 1).window);
        }
        break;
    case HandMistake::StoppedEarly:
        return earlyStops({dividend, generator});
    case HandMistake::GaveQuotient:
        return {Division(dividend, generator).quotient()};
    case HandMistake::ForgotBringDown:
        for (std::size_t index = degree + 1; index < dividend.size(); ++index) {
            answers.push_back(remainderOf(withoutBit(dividend, index), generator));
        }
        break;
    default:
        break;
    }
    return answers;
}

}  // namespace crclab
