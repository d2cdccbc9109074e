#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/practice/mistakes.h"
#include "tests/support/reference.h"

/// Solves exercises on strings, correctly and with mistakes, without the core's arithmetic.
namespace crclab::reference {

inline ExerciseCode anyCode(Random& random, ExerciseKind kind) {
    const auto level = static_cast<int>(random.between(1, 3));
    return {kind, level, static_cast<std::uint32_t>(random.between(0, 99'999))};
}

inline std::string answerTo(const Exercise& exercise) {
    std::string divisor = exercise.generator.bits().digits();
    const std::string word = exercise.word.digits();
    const std::string padded = word + std::string(divisor.size() - 1, '0');
    switch (exercise.kind) {
    case ExerciseKind::Polynomial:
    case ExerciseKind::Taps:
        return divisor;
    case ExerciseKind::Matrix: {
        std::string rows;
        for (std::size_t row = 0; row < word.size(); ++row) {
            std::string unit(padded.size(), '0');
            unit[row] = '1';
            rows += unit.substr(0, word.size()) + remainder(unit, divisor);
        }
        return rows;
    }
    case ExerciseKind::Circuit:
        return divisor.substr(1);
    case ExerciseKind::Division:
    case ExerciseKind::LookUp:
        return remainder(padded, divisor);
    case ExerciseKind::Check:
    case ExerciseKind::Detection:
        return remainder(word, divisor);
    case ExerciseKind::Register:
        return remainder(padded.substr(0, exercise.clock + 1), divisor);
    case ExerciseKind::Syndrome:
        break;
    }
    // Marks every single flip that corrects the word, so that a second solution would show.
    std::string fixes(word.size(), '0');
    for (std::size_t index = 0; index < word.size(); ++index) {
        std::string corrected = word;
        addAt(corrected, index, "1");
        fixes[index] = divides(divisor, corrected) ? '1' : '0';
    }
    return fixes;
}

/// Simulates long division by hand. Each field turns on one kind of mistake.
struct Student {
    int extraZeros = 0;
    bool dropsMissingTerms = false;
    bool borrows = false;
    bool comparesSizes = false;
    std::size_t bitsLeftOver = 0;
    std::size_t forgottenBit = 0;  ///< which bit is not brought down, counted from 1; 0 for none
    bool losesZeros = false;

    static std::uint64_t value(const std::string& digits) { return std::stoull('0' + digits, nullptr, 2); }

    static std::string subtractWithBorrows(std::string top, const std::string& bottom) {
        int borrow = 0;
        for (std::size_t column = top.size(); column-- > 0;) {
            const int difference = top[column] - bottom[column] - borrow;
            borrow = difference < 0 ? 1 : 0;
            top[column] = difference % 2 == 0 ? '0' : '1';
        }
        return top;
    }

    std::string remainder(const std::string& message, std::string divisor) const {
        if (dropsMissingTerms) {
            std::erase(divisor, '0');
        }
        const std::size_t degree = divisor.size() - 1;
        std::string dividend = message + std::string(static_cast<int>(degree) + extraZeros, '0');
        if (forgottenBit > 0) {
            dividend.erase(degree + forgottenBit, 1);
        }
        std::string row = dividend.substr(0, degree);
        for (std::size_t next = degree; next + bitsLeftOver < dividend.size(); ++next) {
            row += dividend[next];
            if (comparesSizes ? row >= divisor : row[0] == '1') {
                if (borrows) {
                    row = subtractWithBorrows(row, divisor);
                } else {
                    addAt(row, 0, divisor);
                }
            }
            row.erase(0, 1);
        }
        return losesZeros ? row.substr(std::min(row.find('1'), degree - 1)) : row;
    }
};

inline std::vector<std::pair<HandMistake, Student>> carelessStudents() {
    return {{HandMistake::WrongPadding, {.extraZeros = 1}},
            {HandMistake::WrongPadding, {.extraZeros = -1}},
            {HandMistake::DroppedTerm, {.dropsMissingTerms = true}},
            {HandMistake::Borrowed, {.borrows = true}},
            {HandMistake::ComparedSizes, {.comparesSizes = true}},
            {HandMistake::StoppedEarly, {.bitsLeftOver = 1}},
            {HandMistake::ForgotBringDown, {.forgottenBit = 1}},
            {HandMistake::ForgotBringDown, {.forgottenBit = 3}},
            {HandMistake::LostZero, {.losesZeros = true}}};
}

/// One subtraction as it stands on paper.
struct PaperRow {
    std::string window;
    std::string subtrahend;
    std::string result;  ///< without the cancelled bit
    std::string down;    ///< the bits that come down before the next subtraction
    std::string rest;    ///< the dividend's bits after `down`
};

inline std::vector<PaperRow> paperRows(std::string dividend, const std::string& divisor, bool zeroRows) {
    std::vector<PaperRow> rows;
    const std::size_t width = divisor.size();
    for (std::size_t at = 0; at + width <= dividend.size(); ++at) {
        if (!rows.empty()) {
            rows.back().down += dividend[at + width - 1];
            rows.back().rest = dividend.substr(at + width);
        }
        if (zeroRows || dividend[at] == '1') {
            const std::string window = dividend.substr(at, width);
            const std::string subtrahend = window[0] == '1' ? divisor : std::string(width, '0');
            addAt(dividend, at, subtrahend);
            rows.push_back({window, subtrahend, dividend.substr(at + 1, width - 1), {}, {}});
        }
    }
    return rows;
}

}  // namespace crclab::reference
