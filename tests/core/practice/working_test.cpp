#include "core/practice/working.h"

#include <gtest/gtest.h>

#include <map>

#include "core/practice/generate.h"
#include "tests/support/student.h"

namespace crclab {
namespace {

using reference::PaperRow;

/// A division with its divisor and zeros already written.
Working startedOn(const Exercise& exercise, PaperLayout layout, ZeroRows zeroRows) {
    Working working(std::make_shared<const Trace>(exercise.trace()), layout, zeroRows);
    EXPECT_TRUE(working.submit(exercise.generator.bits())->right);
    EXPECT_TRUE(working.submit(Bits(exercise.degree()))->right);
    return working;
}

std::vector<PaperRow> rowsOf(const Exercise& exercise, bool zeroRows) {
    return reference::paperRows(exercise.word.digits() + std::string(exercise.degree(), '0'),
                                exercise.generator.bits().digits(), zeroRows);
}

bool accepts(Working& working, const std::string& line) {
    const auto marking = working.submit(reference::bits(line));
    return marking && marking->right;
}

TEST(Working, EveryUsualSpellingOfARightDivisionIsAccepted) {
    reference::Random random(11);
    for (int round = 0; round < 1500; ++round) {
        const std::size_t degree = random.between(1, 6);
        const Generator generator = reference::generator(random.generator(degree));
        const Exercise exercise{ExerciseKind::Division, generator,
                                reference::bits(random.digits(random.between(1, 12)))};
        const bool shown = round % 2 == 0;
        const bool sliding = round % 3 == 0;
        const std::size_t style = random.between(0, 2);
        SCOPED_TRACE(testing::Message()
                     << round << ": " << exercise.word.digits() << " / " << generator.bits().digits());
        Working working = startedOn(exercise, sliding ? PaperLayout::Sliding : PaperLayout::Bracket,
                                    shown ? ZeroRows::Shown : ZeroRows::Skipped);
        for (const PaperRow& row : rowsOf(exercise, shown)) {
            ASSERT_TRUE(accepts(working, row.subtrahend));
            std::string line = (style == 1 ? "0" : "") + row.result + row.down;
            if (style == 2 && sliding && !shown) {
                line += row.rest;
            } else if (style == 2) {
                line.erase(0, std::min(line.find('1'), line.size() - std::min(line.size(), degree + 1)));
            }
            const std::size_t next = working.row() + degree + 1 + row.down.size();
            const std::size_t end = next + (style == 2 && sliding && !shown ? row.rest.size() : 0);
            if (line.find('1') != std::string::npos) {
                ASSERT_EQ(working.firstColumn(reference::bits(line)), end - line.size()) << line;
            }
            ASSERT_TRUE(accepts(working, line)) << line;
        }
        EXPECT_EQ(working.line(), Working::Line::Finished);
    }
}

TEST(Working, RowsOfZerosMayBePassedOverOrApproachedBitByBit) {
    // 1000101 00 by 101: 100 leaves 01, and two bits come down before the next 1 leads.
    const Exercise exercise{ExerciseKind::Division, reference::generator("101"), reference::bits("1000101")};
    Working shown = startedOn(exercise, PaperLayout::Polish, ZeroRows::Shown);
    EXPECT_TRUE(accepts(shown, "101") && accepts(shown, "101"));
    EXPECT_EQ(shown.row(), 2);
    Working skipped = startedOn(exercise, PaperLayout::Polish, ZeroRows::Skipped);
    EXPECT_TRUE(accepts(skipped, "101"));
    EXPECT_FALSE(skipped.submit(reference::bits("010")).has_value());
    EXPECT_FALSE(skipped.submit(reference::bits("0010")).has_value());
    EXPECT_TRUE(accepts(skipped, "0101"));
}

/// The wrong subtrahend that each mistake would give in this row; empty where it cannot happen.
std::map<HandMistake, std::string> mistakesOfSubtrahend(const PaperRow& row, const std::string& divisor) {
    std::string shortened = divisor;
    shortened.erase(shortened.find('0'), 1);
    const bool one = row.window[0] == '1';
    return {{HandMistake::ComparedSizes, one && row.window < divisor ? std::string(divisor.size(), '0') : ""},
            {HandMistake::DroppedTerm, one ? shortened : ""}};
}

std::map<HandMistake, std::string> mistakesOfDifference(const PaperRow& row) {
    const std::string line = row.result + row.down;
    return {{HandMistake::Borrowed,
             reference::Student::subtractWithBorrows(row.window, row.subtrahend).substr(1) + row.down},
            {HandMistake::ForgotBringDown, row.down.empty() ? "" : row.result},
            {HandMistake::LostZero, line[0] == '0' ? line.substr(1) : ""}};
}

/// Submits each wrong line to a copy of `working`, and counts in `named` the mistakes recognised.
void tryMistakes(const Working& working, const std::map<HandMistake, std::string>& lines,
                 std::map<HandMistake, int>& named) {
    for (const auto& [mistake, line] : lines) {
        Working copy = working;
        if (const auto marking = copy.submit(reference::bits(line)); !line.empty() && !marking->right) {
            EXPECT_EQ(std::ranges::count(marking->mistakes, mistake), 1)
                << static_cast<int>(mistake) << ": " << line;
            EXPECT_EQ(copy.line(), working.line());
            ++named[mistake];
        }
    }
}

TEST(Working, EachSimulatedMistakeIsNamedOnItsRow) {
    reference::Random random(12);
    std::map<HandMistake, int> named;
    for (int round = 0; round < 150; ++round) {
        const Exercise exercise = exerciseOf(reference::anyCode(random, ExerciseKind::Division));
        const std::string divisor = exercise.generator.bits().digits();
        Working working(std::make_shared<const Trace>(exercise.trace()), PaperLayout::Bracket,
                        ZeroRows::Shown);
        const std::string onlyOnes(exercise.generator.bits().weight(), '1');
        tryMistakes(working, {{HandMistake::DroppedTerm, onlyOnes}}, named);
        ASSERT_TRUE(accepts(working, divisor));
        const std::string wrongZeros(divisor.size() - (round % 2 == 0 ? 0 : 2), '0');
        tryMistakes(working, {{HandMistake::WrongPadding, wrongZeros}}, named);
        ASSERT_TRUE(accepts(working, std::string(divisor.size() - 1, '0')));
        for (const PaperRow& row : rowsOf(exercise, true)) {
            EXPECT_EQ(working.submit({})->mistakes, std::vector{HandMistake::StoppedEarly});
            tryMistakes(working, mistakesOfSubtrahend(row, divisor), named);
            ASSERT_TRUE(accepts(working, row.subtrahend));
            tryMistakes(working, mistakesOfDifference(row), named);
            ASSERT_TRUE(accepts(working, row.result + row.down));
        }
    }
    ASSERT_EQ(named.size(), 6);
    for (const auto& [mistake, count] : named) {
        EXPECT_GT(count, 100) << static_cast<int>(mistake);
    }
}

TEST(Working, OneWrongDigitIsNotTakenForABorrow) {
    // 1000 XOR 1011 is 011, and with borrows 101. The 1 that comes down makes the lines 0111 and 1011.
    const Exercise exercise{ExerciseKind::Division, reference::generator("1011"), reference::bits("10001")};
    Working working = startedOn(exercise, PaperLayout::Bracket, ZeroRows::Shown);
    ASSERT_TRUE(accepts(working, "1011"));
    EXPECT_TRUE(working.submit(reference::bits("0101"))->mistakes.empty());
    EXPECT_EQ(working.submit(reference::bits("1011"))->mistakes, std::vector{HandMistake::Borrowed});
    EXPECT_EQ(working.submit(reference::bits("01011"))->mistakes, std::vector{HandMistake::Borrowed});
}

TEST(Working, AWrongDigitIsNeverAccepted) {
    reference::Random random(13);
    for (int round = 0; round < 200; ++round) {
        const Exercise exercise = exerciseOf(reference::anyCode(random, ExerciseKind::Division));
        Working working = startedOn(exercise, PaperLayout::Bracket, ZeroRows::Skipped);
        for (const PaperRow& row : rowsOf(exercise, false)) {
            for (const std::string& line : {row.subtrahend, row.result + row.down}) {
                std::string wrong = line;
                const std::size_t place = random.between(0, line.size() - 1);
                reference::addAt(wrong, place, "1");
                ASSERT_FALSE(accepts(working, wrong)) << wrong << " for " << line;
                // A first digit that became 0 may also be read as the cancelled zero.
                if (place > 0 && line[0] == '1') {
                    ASSERT_EQ(working.firstWrongDigit(reference::bits(wrong)),
                              (WrongDigit{WrongDigit::Kind::Wrong, place}))
                        << wrong << " for " << line;
                }
                ASSERT_TRUE(accepts(working, line));
            }
        }
    }
}

TEST(Working, TheFirstWrongDigitIsFoundInEverySpelling) {
    // 1101 ⊕ 1011 leaves 110, and a 1 comes down.
    const Exercise exercise{ExerciseKind::Division, reference::generator("1011"), reference::bits("110110")};
    Working working = startedOn(exercise, PaperLayout::Bracket, ZeroRows::Shown);
    ASSERT_TRUE(accepts(working, "1011"));
    using enum WrongDigit::Kind;
    const auto found = [&working](const char* line) {
        return working.firstWrongDigit(reference::bits(line));
    };
    EXPECT_EQ(found("1001"), (WrongDigit{Wrong, 1}));
    EXPECT_EQ(found("01001"), (WrongDigit{Wrong, 2}));
    EXPECT_EQ(found("0110"), (WrongDigit{Missing, 4}));
    EXPECT_EQ(found("11010"), (WrongDigit{Extra, 4}));
    EXPECT_EQ(found(""), (WrongDigit{Missing, 0}));
}

}  // namespace
}  // namespace crclab
