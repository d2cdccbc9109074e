#include <QJsonArray>

#include "tests/support/program.h"
#include "tests/support/published_checks.h"
#include "ui/model/input/encoding.h"

namespace crclab {
namespace {

TEST(Catalogue, EveryModelHasItsPublishedCheckValueAndResidue) {
    QMap<QString, QJsonObject> models;
    for (const auto& model : runProgram({"models", "--json"}).json().value("models").toArray()) {
        models[model.toObject()["name"].toString()] = model.toObject();
    }
    ASSERT_EQ(models.size(), publishedChecks.size());
    const Scratch scratch;
    const QString digits = scratch.write("digits", "123456789");
    for (const PublishedCheck& published : publishedChecks) {
        SCOPED_TRACE(published.name);
        const QJsonObject model = models[published.name];
        EXPECT_EQ(model["check"].toString(), published.check);
        EXPECT_EQ(model["residue"].toString(), published.residue);
        const QStringList aliases = QString(published.aliases).split(',', Qt::SkipEmptyParts);
        EXPECT_EQ(model["aliases"].toVariant().toStringList(), aliases);
        EXPECT_EQ(runProgram({"sum", "--model", aliases.value(0, published.name), digits}).out,
                  published.check + ("  " + digits) + "\n");
    }
}

TEST(Vectors, EveryRealFrameIsEncodedAndChecked) {
    const QList<QJsonObject> rows = vectorRows("frames.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        SCOPED_TRACE(row["name"].toString().toStdString());
        const bool bytes = row.contains("data_hex");
        const QString data = row[bytes ? "data_hex" : "data_bits"].toString();
        const QString wire = row[bytes ? "wire_hex" : "wire_bits"].toString();
        QStringList options{"--model", row["model"].toString(), "--json"};
        if (row["wire"].toString().endsWith("endian")) {
            options += {"--crc-order", row["wire"].toString().section('-', 0, 0)};
        }
        options.append(bytes ? "--hex" : "--bits");
        const Outcome encoded = runProgram(QStringList{"encode"} + options + QStringList{data});
        EXPECT_EQ(encoded["crc"], row["crc_hex"].toString());
        if (row["wire"] != "crc<<1|1") {  // an SD card's end bit is not part of the model
            EXPECT_EQ(bytes ? encoded["wire"] : encoded["codeword"].right(wire.size()), wire);
        }
        const QStringList check = QStringList{"check"} + options + QStringList{data + wire};
        expectSuccess(check);
        EXPECT_EQ(runProgram(check + QStringList{"--error", "x^9"}).status, 1);
    }
}

TEST(Vectors, EveryMismatchHasItsCauseAmongTheFirstThree) {
    const QList<QJsonObject> rows = vectorRows("mismatches.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    // Maps each cause as the test vectors word it to the cause that the program prints.
    const QMap<QString, QString> ours{
        {"leading zero", "leading zeros dropped"}, {"hex digits", "hex digits taken as text"},
        {"another model", "another model"},        {"bytes swapped", "bytes swapped"},
        {"final XOR left", "final XOR missing"},   {"not reflected", "initial value not reflected"},
        {"zero byte", "input cut at a zero byte"}, {"plain division", "plain division"},
        {"UTF-16LE", "another encoding"},          {"signed decimal", "signed decimal"},
        {"length appended", "length appended"}};
    for (const QJsonObject& row : rows) {
        const Outcome outcome =
            runProgram({"identify", "--" + row["input_kind"].toString(), row["input"].toString(), "--crc",
                        row["seen"].toString(), "--model", row["model"].toString(), "--json"});
        QStringList wanted;
        for (const auto& [theirs, keyword] : ours.asKeyValueRange()) {
            // Separate bytes in transmission order are not a mistake.
            const bool onTheWire = keyword == "bytes swapped" && row["seen"].toString().contains(u' ');
            if (row["cause"].toString().contains(theirs) && !onTheWire) {
                wanted.append(keyword);
            }
        }
        ASSERT_FALSE(wanted.isEmpty());
        const auto hasEveryCause = [&wanted](const QVariant& match) {
            const QStringList causes = match.toMap()["causes"].toStringList();
            return std::ranges::all_of(wanted, [&](const QString& cause) { return causes.contains(cause); });
        };
        const QVariantList matches = outcome.json().value("matches").toArray().toVariantList().mid(0, 3);
        EXPECT_TRUE(std::ranges::any_of(matches, hasEveryCause)) << row["cause"].toString() << outcome.out;
    }
}

TEST(Encode, TextTakesAnEncoding) {
    const auto bytesOf = [](const char* text, const char* encoding) {
        return runProgram(
            {"encode", "--text", text, "--encoding", encoding, "--generator", "x^32+1", "--json"})["crc"];
    };
    EXPECT_EQ(bytesOf("ż中", "utf16le"), "7C012D4E");
    if (encodeCharacters("a", TextEncoding::Gb18030)) {
        EXPECT_EQ(bytesOf("中", "GB18030"), "0000D6D0");
    } else {  // no GB18030 converter, as under Wine
        expectRefused({"encode", "--text", "中", "--encoding", "GB18030", "--generator", "11"},
                      "no converter");
    }
    EXPECT_EQ(bytesOf("żó", "Windows-1250"), "0000BFF3");
    EXPECT_EQ(bytesOf("ñ", "Latin-1"), "000000F1");
    EXPECT_EQ(bytesOf("A~", "us-ascii"), "0000417E");
    EXPECT_EQ(bytesOf("體", "gbk"), "0000F377");
    expectRefused({"encode", "--text", "añ", "--encoding", "ASCII", "--generator", "11"}, "Position 2");
    expectRefused({"encode", "--text", "😀", "--encoding", "GBK", "--generator", "11"}, "Position 1");
    expectRefused({"encode", "--text", "aż", "--encoding", "latin1", "--generator", "11"}, "Position 2");
}

TEST(Models, CannotBeConfusedWithPlainDivision) {
    expectRefused({"encode", "--text", "1", "--generator", "CRC-32"}, "--model");
    expectRefused({"encode", "--text", "1", "--model", "CCITT"}, "CRC-16/XMODEM");
    expectRefused({"encode", "--hex", "ABC", "--model", "CRC-32"}, "0A BC (--reading zero-before)");
    EXPECT_EQ(runProgram({"identify", "--text", "123456789", "--crc", "0x12345678"}).status, 1);
}

TEST(Correct, HonoursAModel) {
    const Outcome outcome = runProgram(
        {"correct", "--hex", "06 03 00 08 00 01 04 7F", "--model", "MODBUS", "--error", "x^20", "--json"});
    EXPECT_EQ(outcome["status"], "corrected");
    EXPECT_EQ(outcome.json()["power"].toInt(), 20);
}

TEST(Sum, StreamsFilesAndGoesOnPastAMissingOne) {
    const Scratch scratch;
    const Outcome outcome =
        runProgram({"sum", scratch.filePath("absent"), scratch.write("zeros", QByteArray(1 << 20, '\0')),
                    scratch.write("empty", ""), "-"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(QString(outcome.out).remove(scratch.path()),
              "A738EA1C  /zeros\n00000000  /empty\n00000000  -\n");
    EXPECT_TRUE(outcome.err.contains("absent"));
}

}  // namespace
}  // namespace crclab
