#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/practice/exercise_rules.h"
#include "core/practice/generate.h"
#include "core/practice/mistakes.h"
#include "tests/support/student.h"

namespace crclab {
namespace {

using reference::Student;

std::string exerciseText(const char* code) {
    const Exercise exercise = exerciseOf(*ExerciseCode::read(code));
    return exercise.generator.bits().digits() + ' ' + exercise.word.digits() + ' ' +
           std::to_string(exercise.clock);
}

TEST(Exercises, ACodeAlwaysGivesTheSameExercise) {
    // Codes are printed on worksheets. The values up to M were recomputed from the standard's mt19937_64.
    for (const auto& [code, expected] : std::initializer_list<std::pair<const char*, const char*>>{
             {"P1-00001", "1101001  0"},
             {"P2-04821", "1001101011  0"},
             {"P3-99999", "1110010001011  0"},
             {"D1-00001", "1011 1000100 0"},
             {"D2-04821", "10011 10000001 0"},
             {"D3-99998", "111011 110111101111 0"},
             {"W1-00001", "1011 11110111 0"},
             {"W2-04821", "10101 10010000101 0"},
             {"W3-99997", "101011 1000101101100011 0"},
             {"C1-00001", "10101  0"},
             {"C2-04821", "10101011  0"},
             {"C3-99996", "1001100001  0"},
             {"R1-00001", "10101 111100 5"},
             {"R2-04821", "1111101 100110011 7"},
             {"R3-99995", "100100011 10101000000 12"},
             {"S1-00001", "1101 0011100 0"},
             {"S2-04821", "10011 10000000100 0"},
             {"S3-99994", "111101 0010101000011010101 0"},
             {"G1-00001", "110111  0"},
             {"G3-99993", "1110100011  0"},
             {"M1-00001", "1011 000 0"},
             {"M3-99992", "100101 0000000 0"},
             {"E1-00001", "1011 0000010110 0"},
             {"E2-04821", "101001 01000000100 0"},
             {"E3-99991", "1101111 00000010100001 0"},
         }) {
        EXPECT_EQ(exerciseText(code), expected) << code;
    }
}

TEST(Exercises, CodesAreReadAsPeopleTypeThem) {
    for (const char* typed : {"D2-00481", "d2-481", "D2481", "d2 0481"}) {
        EXPECT_EQ(ExerciseCode::read(typed).value_or(ExerciseCode()).text(), "D2-00481") << typed;
    }
    for (const char* typed :
         {"", "D", "D2", "D2-", "D4-1", "D0-1", "X2-1", "D2-100000", "D2--1", "D2-1x", "D2-+1", "2-1"}) {
        EXPECT_FALSE(ExerciseCode::read(typed)) << typed;
    }
}

TEST(Exercises, EveryAnswerAgreesWithSchoolbookArithmeticAndOnlyItIsRight) {
    reference::Random random(7);
    for (int round = 0; round < 900; ++round) {
        const ExerciseCode code = reference::anyCode(random, exerciseKinds[round % exerciseKinds.size()]);
        const Exercise exercise = exerciseOf(code);
        const std::string answer = reference::answerTo(exercise);
        SCOPED_TRACE(code.text());
        ASSERT_EQ(exercise.answer().digits(), answer);
        EXPECT_TRUE(markAnswer(exercise, reference::bits(answer)).right);
        EXPECT_TRUE(markAnswer(exercise, reference::bits('0' + answer)).right);
        Bits wrong = reference::bits(answer);
        wrong.flip(random.between(0, wrong.size() - 1));
        EXPECT_FALSE(markAnswer(exercise, wrong).right);
    }
}

TEST(Exercises, NoneIsTrivial) {
    reference::Random random(8);
    int intact = 0;
    for (int round = 0; round < 300; ++round) {
        const Exercise sent = exerciseOf(reference::anyCode(random, ExerciseKind::Division));
        EXPECT_GE(sent.trace().division().quotient().weight(), 3);
        EXPECT_NE(reference::answerTo(sent).find('1'), std::string::npos);
        EXPECT_NE(sent.generator.bits().digits().find('0'), std::string::npos);
        const Exercise located = exerciseOf(reference::anyCode(random, ExerciseKind::Syndrome));
        EXPECT_LT(reference::answerTo(located).find('1'), located.word.size() - located.degree());
        intact += exerciseOf(reference::anyCode(random, ExerciseKind::Check)).answer().isZero() ? 1 : 0;
    }
    EXPECT_NEAR(intact, 150, 40);
}

TEST(Mistakes, EachSimulatedOneIsNamedFromTheRemainderAlone) {
    reference::Random random(9);
    for (const auto& [mistake, student] : reference::carelessStudents()) {
        int seen = 0;
        for (int round = 0; round < 200; ++round) {
            const Exercise exercise = exerciseOf(reference::anyCode(random, ExerciseKind::Division));
            const std::string written =
                student.remainder(exercise.word.digits(), exercise.generator.bits().digits());
            const Marking marking = markAnswer(exercise, reference::bits(written));
            const std::string right = reference::answerTo(exercise);
            if (mistake == HandMistake::LostZero ? written == right
                                                 : Student::value(written) == Student::value(right)) {
                continue;  // the mistake did not change the answer
            }
            ++seen;
            ASSERT_FALSE(marking.right);
            ASSERT_EQ(std::ranges::count(marking.mistakes, mistake), 1)
                << static_cast<int>(mistake) << ' ' << written;
        }
        EXPECT_GT(seen, 40) << static_cast<int>(mistake);
    }
}

TEST(Mistakes, AreNamedInPolynomialCircuitRegisterAndCheckExercises) {
    const Generator generator = reference::generator("10011");
    const auto mistakesOf = [](const Exercise& exercise, const char* given) {
        return markAnswer(exercise, reference::bits(given)).mistakes;
    };
    EXPECT_EQ(mistakesOf({ExerciseKind::Polynomial, generator}, "1011"),
              std::vector{HandMistake::DroppedTerm});
    EXPECT_EQ(mistakesOf({ExerciseKind::Polynomial, generator}, "11001"), std::vector{HandMistake::Reversed});
    EXPECT_EQ(mistakesOf({ExerciseKind::Circuit, generator}, "1100"), std::vector{HandMistake::Reversed});
    // The gates for x and 1 are at 0011. Moved one flip-flop to the left they are 0110, or 0101 if the
    // input's gate stays in place.
    for (const char* gates : {"0110", "0101"}) {
        EXPECT_EQ(mistakesOf({ExerciseKind::Circuit, generator}, gates),
                  std::vector{HandMistake::GatesOnWrongSide});
    }
    EXPECT_TRUE(mistakesOf({ExerciseKind::Circuit, generator}, "0001").empty());
    // The register holds 1101 and a 0 comes in: 11010 ⊕ 10011 leaves 1001.
    const Exercise clocked{ExerciseKind::Register, generator, reference::bits("1101011"), 4};
    EXPECT_EQ(clocked.answer().digits(), "1001");
    EXPECT_EQ(mistakesOf(clocked, "1010"), std::vector{HandMistake::IgnoredFeedback});
    // x^4 leaves 0011, so a word with remainder 0001 leaves 0011 once four zeros are appended.
    EXPECT_EQ(mistakesOf({ExerciseKind::Check, generator, reference::bits("11010110111111")}, "0011").front(),
              HandMistake::WrongPadding);
}

TEST(Exercises, OwnInputIsTakenUpToItsLimits) {
    const Generator crc32 = reference::generator(reference::crc32);
    const Bits sixty = reference::bits(reference::sixtyBits);
    const auto own = exerciseFrom(ExerciseKind::Division, crc32, sixty, 0);
    EXPECT_TRUE(markAnswer(*own, reference::bits(reference::sixtyBitsRemainder)).right);
    EXPECT_TRUE(exerciseFrom(ExerciseKind::Division, crc32, Bits(256), 0));
    EXPECT_EQ(exerciseFrom(ExerciseKind::Division, crc32, Bits(257), 0).failure(),
              ExerciseError::WordTooLong);
    EXPECT_EQ(
        exerciseFrom(ExerciseKind::Circuit, reference::generator(std::string(34, '1')), {}, 0).failure(),
        ExerciseError::DegreeTooHigh);
    const Generator short7 = reference::generator("1011");
    EXPECT_EQ(exerciseFrom(ExerciseKind::Syndrome, short7, Bits(14), 0).failure(),
              ExerciseError::NoUniqueSyndrome);
    EXPECT_EQ(exerciseFrom(ExerciseKind::Syndrome, short7, reference::bits("00000001"), 0).failure(),
              ExerciseError::NotOneError);
}

TEST(Exercises, AnyOwnInputIsMarkedRightWhenItIs) {
    reference::Random random(10);
    for (int round = 0; round < 1200; ++round) {
        const std::size_t degree = random.between(1, round % 10 == 0 ? 32 : 5);
        const ExerciseKind kind = exerciseKinds[random.between(0, exerciseKinds.size() - 1)];
        const Generator generator = reference::generator(random.generator(degree));
        const Bits word =
            reference::bits(random.digits(random.between(1, 9) + (takesReceivedWord(kind) ? degree : 0)));
        if (const auto exercise = exerciseFrom(kind, generator, word, random.between(0, 99))) {
            Bits answer = reference::bits(reference::answerTo(*exercise));
            ASSERT_TRUE(markAnswer(*exercise, answer).right)
                << generator.bits().digits() << ' ' << word.digits();
            answer.flip(0);
            ASSERT_FALSE(markAnswer(*exercise, answer).right);
        }
    }
}

TEST(Worksheets, ExercisesDifferWithinAndAcrossVariants) {
    WorksheetPlan plan{{ExerciseKind::Division, ExerciseKind::Check, ExerciseKind::Syndrome}, 2, 10, 30, 5};
    const std::vector<Variant> variants = *drawVariants(plan);
    std::set<std::string> seen;
    for (const Variant& variant : variants) {
        ASSERT_EQ(variant.size(), 10);
        EXPECT_EQ(std::ranges::count(variant, ExerciseKind::Division, &ExerciseCode::kind), 4);
        for (const ExerciseCode& code : variant) {
            seen.insert(code.text().substr(0, 2) + exerciseText(code.text().c_str()));
        }
    }
    EXPECT_EQ(seen.size(), 300);
    plan.variants = 2;
    EXPECT_EQ(drawVariants(plan)->back(), variants[1]);
    plan.seed = 6;
    EXPECT_NE(drawVariants(plan)->back(), variants[1]);
}

TEST(Worksheets, EvenVariantsTakeTheSameWorkAndStillDiffer) {
    for (int level = 1; level <= exerciseLevels; ++level) {
        const std::vector<Variant> variants =
            *drawVariants({.level = level, .count = 8, .variants = 25, .seed = 3, .even = true});
        const auto effortOf = [](const ExerciseCode& code) {
            const Exercise exercise = exerciseOf(code);
            const std::string divisor = exercise.generator.bits().digits();
            const std::string zeros(exercise.kind == ExerciseKind::Division ? exercise.degree() : 0, '0');
            const std::size_t rows =
                isWorkedOnPaper(exercise.kind)
                    ? reference::paperRows(exercise.word.digits() + zeros, divisor, false).size()
                    : 0;
            return std::tuple(divisor.size(), exercise.word.size(), rows);
        };
        std::set<std::string> sheets;
        for (const Variant& variant : variants) {
            std::string sheet;
            for (std::size_t place = 0; place < variant.size(); ++place) {
                EXPECT_EQ(effortOf(variant[place]), effortOf(variants.front()[place]));
                sheet += exerciseText(variant[place].text().c_str());
            }
            sheets.insert(sheet);
        }
        EXPECT_EQ(sheets.size(), 25U);
    }
}

TEST(Worksheets, AKindThatRunsOutSaysHowManyItHas) {
    // Generators of degree 3 to 5 with both end terms, except all ones and x^n + 1: 2 + 6 + 14.
    EXPECT_TRUE(drawVariants({{ExerciseKind::Circuit}, 1, 22, 2}));
    EXPECT_EQ(drawVariants({{ExerciseKind::Circuit}, 1, 23}).failure().available, 22);
}

}  // namespace
}  // namespace crclab
