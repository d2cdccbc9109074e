#include <QJsonArray>
#include <QRegularExpression>

#include "tests/support/pasted_bytes.h"
#include "tests/support/program.h"

namespace crclab {
namespace {

QString hexOfMessage(const Outcome& outcome) {
    return QString::fromStdString(Bits::fromDigits(outcome["message"].toStdString()).hex());
}

Outcome encodeWith(const QStringList& input) {
    return runProgram(QStringList{"encode", "--generator", "1011", "--json"} + input);
}

/// Runs the command on a row of the test vectors, and returns its result in the form of the row's "value".
std::pair<Outcome, QString> runPaste(const QJsonObject& row) {
    const QString field = row["field"].toString();
    const QStringList given =
        QStringList{"--" + field, row["typed"].toString()} + row["args"].toVariant().toStringList();
    if (field == "generator" || field == "model") {
        const Outcome outcome = runProgram(QStringList{"encode", "--bits", "1", "--json"} + given);
        return {outcome, outcome[field.toUtf8().constData()]};
    }
    const Outcome outcome = encodeWith(given);
    return {outcome, field == "bits" ? outcome["message"] : hexOfMessage(outcome)};
}

TEST(Vectors, EveryPasteGivesItsValueOrItsReadings) {
    const QList<QJsonObject> rows = vectorRows("pastes.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        const auto [outcome, value] = runPaste(row);
        if (row["value"].isNull()) {
            EXPECT_EQ(outcome.status, 2) << row["kind"].toString();
            EXPECT_GE(outcome.err.count("(--"), 2) << outcome.err;
        } else {
            EXPECT_EQ(value, row["value"].toString()) << row["kind"].toString() << outcome.err;
        }
    }
}

TEST(PastedBits, GivenAsHexAreSaidToBeReadSo) {
    EXPECT_TRUE(
        runProgram({"encode", "--generator", "11", "--hex", "10101010 11001100"}).out.contains("use --bits"));
    EXPECT_FALSE(runProgram({"encode", "--generator", "11", "--hex", "01 00 10"}).out.contains("use --bits"));
}

TEST(Vectors, EveryCauseComesFirst) {
    const QList<QJsonObject> rows = vectorRows("causes.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    // Maps each cause as the test vectors word it to the causes that the program prints.
    const QMap<QString, QStringList> ours{
        {"", {}},
        {"bytes sent in the wrong order", {"bytes swapped"}},
        {"a right-shifting loop with the unreversed polynomial",
         {"right shift with the unreversed polynomial"}},
        {"the first byte is not covered", {"leading bytes not covered"}},
        {"each byte was widened to a 32-bit word", {"bytes widened to words"}},
        {"shifted left, with an end bit", {"shifted left with an end bit"}}};
    for (const QJsonObject& row : rows) {
        const Outcome outcome =
            expectSuccess({"identify", "--" + row["input_kind"].toString(), row["input"].toString(), "--crc",
                           row["seen"].toString(), "--json"});
        SCOPED_TRACE(outcome.out.toStdString());
        const QJsonDocument json(outcome.json());
        if (row["model"].isNull()) {
            EXPECT_EQ(json["checksums"][0]["kind"], row["checksum"]);
            continue;
        }
        ASSERT_TRUE(ours.contains(row["cause"].toString()));
        EXPECT_EQ(json["matches"][0]["model"], row["model"]);
        EXPECT_EQ(json["matches"][0]["causes"].toVariant().toStringList(), ours[row["cause"].toString()]);
    }
}

TEST(Paste, AUsageErrorNamesOptionsThatGiveEachReading) {
    static const QRegularExpression way(R"(: ([0-9A-F ]+) \((--[^)]+)\))");
    for (const char* typed :
         {"[10, 20, 30]", "uint32_t a[] = {0x01};", "ABC", "long a[] = {258};", "12:34:56 78 9A"}) {
        const Outcome refused = encodeWith({"--hex", typed});
        EXPECT_EQ(refused.status, 2) << typed;
        int ways = 0;
        for (const QRegularExpressionMatch& match : way.globalMatch(refused.err)) {
            const QStringList options = match.captured(2).split(u' ');
            const QStringList input =
                options.size() == 1 ? options + QStringList{typed} : QStringList{"--hex", typed} + options;
            EXPECT_EQ(hexOfMessage(encodeWith(input)), match.captured(1).remove(u' ')) << refused.err;
            ++ways;
        }
        EXPECT_GE(ways, 2) << refused.err;
    }
    expectRefused({"encode", "--bits", "1", "--word-order", "big", "--generator", "11"},
                  "needs --hex or --decimal");
    expectRefused({"encode", "--hex", "01", "--reading", "sideways", "--generator", "11"}, "zero-before");
}

TEST(Paste, AFallbackOrADroppedCommentIsNamedOnStandardError) {
    const std::vector<std::array<const char*, 4>> cases{
        {"--hex", "int a[] = {0x01, 0x03}", "0103", "01 00 00 00 03 00 00 00 (--word-order little)"},
        {"--hex", "01 03 00 0A # C5 CD", "0103000A", "01 03 00 0A C5 CD (--reading all-data)"},
        {"--hex", "01 03 // 4f", "0103", "01 03 4F (--reading all-data)"},
        {"--hex", "01 03 # 4f\x1b[2J", "0103", "“# 4f<U+001B>[2J” could be data"},
        {"--bits", "11010, 011", "D3", "the comma may separate two values"}};
    for (const auto& [option, typed, hex, warning] : cases) {
        const Outcome outcome = encodeWith({option, typed});
        EXPECT_EQ(hexOfMessage(outcome), hex) << typed;
        EXPECT_TRUE(outcome.err.contains(QString::fromUtf8(warning))) << outcome.err;
    }
    EXPECT_EQ(encodeWith({"--hex", "01 03 // request"}).err, "");
    expectRefused({"encode", "--hex", "{25}a1b2c38", "--generator", "11"}, "25 bits");

    const Outcome twice =
        expectSuccess({"correct", "--hex", "int a[] = {0x00, 0x00}", "--model", "CRC-8/SMBUS"});
    EXPECT_EQ(twice.err.count(u'\n'), 1) << twice.err;
    const Outcome others = runProgram(
        {"check", "--bits", "0000000", "--error", "10, 011", "--generator", "G 101 is: 1011", "--json"});
    EXPECT_EQ(others["received"], "0010011");
    EXPECT_EQ(others.err.count(u'\n'), 2) << others.err;
}

TEST(Paste, TheCommandShowsAReadingThatWasNotPlain) {
    const auto firstLine = [](const char* typed) {
        return runProgram({"encode", "--hex", typed, "--generator", "11"})
            .out.section(u'\n', 0, 0)
            .simplified();
    };
    EXPECT_EQ(firstLine("00000004: 3536 3738  5678"), "Read as 35 36 37 38 · 4 bytes · from a dump");
    EXPECT_EQ(firstLine("[9, 171]"), "Read as 09 AB · 2 bytes · decimal");
    EXPECT_TRUE(firstLine("09 AB").startsWith("Message"));
}

TEST(Paste, IdentifySaysWhatItUnderstoodAndShowsBothForms) {
    const QStringList modbus{"identify", "--hex", "01 03 00 00 00 0A", "--model", "modbus", "--crc"};
    for (const auto& [seen, understood] :
         {std::pair("C5 CD", "2 bytes in the order of the wire"), std::pair("0xCDC5", "a number in hex")}) {
        const QString out = runProgram(modbus + QStringList{seen}).out;
        EXPECT_TRUE(out.contains(understood) && out.contains("the number 0xCDC5, sent on the wire as C5 CD"))
            << out;
    }
    EXPECT_TRUE(runProgram(modbus + QStringList{"CD C5"}).out.contains("wrong order"));
}

/// The tool's dumps of random bytes must read back as those bytes, at least a quarter of them unambiguously.
void expectToolReadBack(const QString& tool, const QStringList& optionSets) {
    constexpr int rounds = 16;
    const Scratch scratch;
    reference::Random random(43);
    for (const QString& options : optionSets) {
        int taken = 0;
        for (int round = 0; round < rounds; ++round) {
            const std::string bytes = awkwardBytes(random);
            const QString path = scratch.write("data.bin", QByteArray::fromStdString(bytes));
            const Outcome dumped = runProcess(tool, options.split(u' ', Qt::SkipEmptyParts) << path);
            ASSERT_EQ(dumped.status, 0) << dumped.err;
            taken += expectReadOrOffered(dumped.out.toStdString(), bytes) ? 1 : 0;
        }
        EXPECT_GE(taken, rounds / 4) << tool << ' ' << options;
    }
}

TEST(RealDumps, Xxd) {
    NEEDS_PROGRAM("xxd");
    expectToolReadBack("xxd", {"", "-u", "-g1", "-g4", "-c8", "-a", "-e", "-b", "-p", "-i", "-d", "-o 4"});
}

TEST(RealDumps, Od) {
    NEEDS_PROGRAM("od");
    expectToolReadBack("od", {"", "-x", "-b", "-c", "-d", "-tx1", "-tu1", "-td1", "-tx4", "-Ax -tx1",
                              "-Ax -tx1z", "-Ad -tx1", "-An -v -tx1", "-Ax -tx2z"});
}

TEST(RealDumps, Hexdump) {
    NEEDS_PROGRAM("hexdump");
    expectToolReadBack("hexdump", {"", "-C", "-Cv", "-x", "-b", "-c", "-d", "-o"});
}

}  // namespace
}  // namespace crclab
