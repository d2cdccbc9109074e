#include <QImage>

#include "tests/support/program.h"

namespace crclab {
namespace {

QStringList correctLab(const QStringList& more, const QString& word = "101110111010101011110") {
    return QStringList{"correct", "--bits", word, "--generator", "100101"} + more;
}

TEST(Correct, ReportsEachStatus) {
    EXPECT_EQ(runProgram(correctLab({"--json"}))["status"], "clean");
    const Outcome corrected = expectSuccess(correctLab({"--error", "x^12", "--json"}));
    EXPECT_EQ(corrected["status"], "corrected");
    EXPECT_EQ(corrected["syndrome"], "01110");
    EXPECT_EQ(corrected.json()["power"].toInt(), 12);
    EXPECT_EQ(corrected["message"], "1011101110101010");

    const Outcome shared =
        runProgram({"correct", "--bits", "100100001", "--generator", "1101", "--error", "1"});
    EXPECT_EQ(shared.status, 1);
    EXPECT_TRUE(shared.out.contains("period, 7")) << shared.out;
    EXPECT_TRUE(runProgram(correctLab({"--error", "101"})).out.contains("Miscorrected"));
}

TEST(Correct, ParityIsAppendedAndUsed) {
    const QString word =
        runProgram({"encode", "--hex", "BBAA", "--generator", "100101", "--parity", "--json"})["codeword"];
    EXPECT_EQ(word, "1011101110101010111100");
    EXPECT_EQ(runProgram(correctLab({"--parity", "--error", "1", "--json"}, word)).json()["power"], 0);
    const Outcome flagged = runProgram(correctLab({"--parity", "--error", "1010", "--json"}, word));
    EXPECT_EQ(flagged.status, 1);
    EXPECT_EQ(flagged["status"], "uncorrectable");
    EXPECT_TRUE(flagged.json()["power"].isNull());
}

TEST(Correct, NamesItsLimits) {
    expectRefused(correctLab({}, QString(70, '1')), "at most 64 data bits");
    expectRefused(correctLab({"--parity"}, "101010"), "at least 7 bits");
    expectRefused({"circuit", "--generator", "11", "--form", "parallel", "--data-bits", "65"},
                  "from 1 to 64");
}

TEST(Circuit, ParallelFormGivesTheConstants) {
    const Outcome outcome =
        runProgram({"circuit", "--generator", "100101", "--form", "parallel", "--data-bits", "4", "--json"});
    EXPECT_EQ(outcome.json()["constants"].toVariant().toStringList().join(' '), "00101 01010 10100 01101");
}

TEST(Export, WritesTheParallelViews) {
    const Scratch scratch;
    QList<QImage> images;
    for (const char* view : {"constants", "parallel", "decoder", "correct"}) {
        const QImage image(
            exportTo(scratch.filePath("a.png"), {"--hex", "BBAA", "--generator", "100101", "--view", view}));
        EXPECT_FALSE(image.allGray() || images.contains(image)) << view;
        images.append(image);
    }
}

}  // namespace
}  // namespace crclab
