#include <QJsonArray>

#include <algorithm>

#include "tests/support/course_examples.h"
#include "tests/support/program.h"

namespace crclab {
namespace {

TEST(CourseExamples, GiveTheirResults) {
    for (const CourseExample& example : courseExamples()) {
        const Outcome outcome = runProgram(
            {example.command, "--bits", example.word, "--generator", example.generator, "--steps", "--json"});
        SCOPED_TRACE(outcome.out.toStdString());
        const QJsonObject result = outcome.json();
        EXPECT_EQ(outcome["remainder"], example.remainder);
        if (example.command == "encode") {
            EXPECT_EQ(outcome.status, 0);
            EXPECT_EQ(outcome["quotient"], example.quotient);
            EXPECT_EQ(outcome["codeword"], example.word + example.remainder);
        } else {
            const bool intact = !example.remainder.contains(u'1');
            EXPECT_EQ(outcome.status, intact ? 0 : 1);
            EXPECT_EQ(result["ok"], intact);
        }
        QList<int> shifts;
        for (const auto& step : result["steps"].toArray()) {
            shifts.append(step.toObject().value("shift").toInt(-1));
        }
        EXPECT_EQ(shifts, example.shifts);
    }
}

TEST(Vectors, EveryExerciseGivesItsResultAsItWasTyped) {
    const QList<QJsonObject> rows = vectorRows("exercises.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        const Outcome outcome = runProgram({row["kind"].toString(), "--bits", row["message_typed"].toString(),
                                            "--generator", row["generator_typed"].toString(), "--json"});
        if (row.contains("expect") && outcome.status == 2) {
            EXPECT_TRUE(outcome.err.contains("--generator: Position")) << outcome.err;
            continue;
        }
        EXPECT_EQ(outcome["remainder"], row["remainder"].toString())
            << row["generator_typed"].toString() << outcome.err;
        EXPECT_EQ(outcome[row["kind"] == "encode" ? "message" : "received"], row["message_bits"].toString());
    }
}

/// Whether `actual` has the keys of `expected`. Of a list of objects only the first entry counts.
bool hasExpected(const QJsonValue& actual, const QJsonValue& expected) {
    if (expected.isObject()) {
        return std::ranges::all_of(expected.toObject().keys(), [&](const QString& key) {
            return hasExpected(actual[key], expected[key]);
        });
    }
    return expected[0].isObject() ? hasExpected(actual[0], expected[0]) : actual == expected;
}

TEST(Vectors, EveryCommandGivesItsAnswer) {
    const QList<QJsonObject> rows = vectorRows("answers.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        const Outcome outcome = runProgram(row["args"].toVariant().toStringList() << "--json");
        const bool refused = outcome.status == 2 && outcome.err.startsWith("crclab: --");
        EXPECT_TRUE((refused && row["may_refuse"].toBool()) || hasExpected(outcome.json(), row["expect"]))
            << row["kind"].toString() << ": " << outcome.out << outcome.err;
    }
}

}  // namespace
}  // namespace crclab
