#include <QJsonArray>

#include "tests/support/program.h"

namespace crclab {
namespace {

TEST(Vectors, EveryWorkedExampleGivesItsResult) {
    const QList<QJsonObject> rows = vectorRows("worked-examples.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        const QString word = row[row["kind"] == "encode" ? "message" : "received"].toString();
        const Outcome outcome = runProgram({row["kind"].toString(), "--bits", word, "--generator",
                                            row["generator"].toString(), "--steps", "--json"});
        SCOPED_TRACE(outcome.out.toStdString());
        EXPECT_EQ(outcome.status, row["ok"].toBool(true) ? 0 : 1);
        const QJsonObject result = outcome.json();
        for (const char* key : {"quotient", "remainder", "codeword", "ok"}) {
            EXPECT_EQ(result[key], row[key]) << key;
        }
        QJsonArray shifts;
        for (const auto& step : result["steps"].toArray()) {
            shifts.append(step.toObject().value("shift"));
        }
        EXPECT_EQ(shifts, row["shifts"].toArray(shifts));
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

}  // namespace
}  // namespace crclab
