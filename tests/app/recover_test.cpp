#include <QJsonArray>

#include <numeric>

#include "core/notation/read_model.h"
#include "tests/support/captures.h"
#include "tests/support/program.h"

namespace crclab {
namespace {

Model modelIn(const QJsonObject& json) {
    const auto flag = [&json](const char* key) { return json[key].toBool() ? "true" : "false"; };
    return *readModel(QString("width=%1 poly=0x%2 init=0x%3 refin=%4 refout=%5 xorout=0x%6")
                          .arg(json["width"].toInt())
                          .arg(json["poly"].toString(), json["init"].toString(), flag("refin"),
                               flag("refout"), json["xorout"].toString())
                          .toStdString());
}

TEST(RecoverCommand, FindsEverySetOfPublicFramesWithoutItsWidth) {
    const QList<QJsonObject> rows = vectorRows("unknown-crcs.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        const QStringList frames = row["frames"].toVariant().toStringList();
        SCOPED_TRACE(frames.first().toStdString());
        const Outcome outcome = runProgram({"recover", "--frames", frames.join('\n'), "--json"});
        ASSERT_EQ(outcome.status, 0);
        if (row.contains("checksum")) {
            const QJsonValue sum = outcome.json().value("checksums")[0];
            EXPECT_EQ(sum["kind"], row["checksum"]);
            EXPECT_EQ(sum["width"].toInt(), 8);
            continue;
        }
        const QJsonObject best = outcome.json().value("solutions")[0].toObject();
        for (const char* key : {"width", "poly", "refin", "outliers"}) {
            EXPECT_EQ(best[key], row[key]) << key;
        }
        const Model model = modelIn(best);
        for (qsizetype index = 0; index < frames.size(); ++index) {
            const QByteArray frame = QByteArray::fromHex(frames[index].toLatin1()).mid(best["skip"].toInt());
            const std::string data = frame.chopped((best["width"].toInt() + 7) / 8).toStdString();
            EXPECT_NE(reference::frameOf(model, data, best["order"] == "big") == frame.toStdString(),
                      best["outliers"].toArray().contains(index + 1));
        }
    }
}

TEST(RecoverCommand, NamesTheModelShowsItsStepsAndRefusesBadFrames) {
    const QString requests = "01 03 00 00 00 0A C5 CD\n01 03 00 00 00 01 84 0A\n11 03 00 6B 00 03 76 87\n";
    const Outcome outcome = runProgram({"recover", "--frames", requests, "--json"});
    EXPECT_EQ(outcome.json().value("solutions")[0]["model"].toString(), "CRC-16/MODBUS");
    EXPECT_TRUE(runProgram({"recover", "--frames", requests, "--steps"}).out.contains("XOR"));
    expectRefused({"recover", "--frames", requests + "01 0Z 33"}, "4");
    expectRefused({"recover", "--frames", requests, "--width", "65"}, "64");
}

TEST(RecoverCommand, SaysWhatItSkippedAndHowItReadTheLines) {
    // NMEA 0183 ends in the XOR of the characters between $ and *.
    QStringList lines;
    for (const QString body :
         {"GPHDT,274.07,T", "GPHDT,13.58,T", "GPROT,-3.9,A", "GPGLL,4916.45,N", "HCHDM,238.5,M"}) {
        const QByteArray bytes = body.toLatin1();
        const int sum = std::accumulate(bytes.begin(), bytes.end(), 0, std::bit_xor());
        lines.append(QString("$%1*%2").arg(body).arg(sum, 2, 16, QChar(u'0')));
    }
    const QJsonObject json = runProgram({"recover", "--frames", lines.join('\n'), "--json"}).json();
    const QJsonValue sum = json["checksums"][0];
    EXPECT_TRUE(json["text"].toBool());
    EXPECT_EQ(sum["kind"].toString(), "xor");
    EXPECT_EQ(sum["notation"].toString(), "hex value");
    EXPECT_EQ(sum["skip"].toInt(), 1);
    EXPECT_EQ(sum["separator"].toInt(), 1);
    EXPECT_TRUE(runProgram({"recover", "--frames", lines.join('\n')}).out.contains("read as text"));

    const Outcome marked = runProgram({"recover", "--steps", "--frames",
                                       "01 03 00 00 00 0A C5 CD 7E\n01 03 00 00 00 01 84 0A 7E\n"
                                       "11 03 00 6B 00 03 76 87 7E"});
    EXPECT_TRUE(marked.out.contains("end mark 7E"));
    EXPECT_TRUE(marked.out.contains("CDC5 = CDC5"));

    const Outcome unexplained = runProgram({"recover", "--frames", "id=7 t=20.5 *4F\nid=7 t=21.0 *C2"});
    EXPECT_EQ(unexplained.status, 1);
    EXPECT_TRUE(unexplained.out.contains("read as text"));
}

TEST(RecoverCommand, NamesACommentThatCouldBeData) {
    const QString requests = "01 03 00 00 00 0A C5 CD\n01 03 00 00 00 01 84 0A\n11 03 00 6B 00 03 76 87";
    for (const QString comment : {" # 21", " // 4f cc", "\n# 01 03 00 02", "\n# from the meter"}) {
        const Outcome outcome = runProgram({"recover", "--frames", requests + comment, "--json"});
        EXPECT_EQ(outcome.json().value("solutions")[0]["model"].toString(), "CRC-16/MODBUS") << comment;
        EXPECT_EQ(outcome.err.contains(comment.trimmed()), !comment.contains("meter")) << outcome.err;
    }
}

TEST(RecoverCommand, AnEightBitCrcHasItsArticle) {
    const Outcome outcome = runProgram(
        {"recover", "--frames", "42105AFFE6\n421845FF43\n42125AFF6A\n421000FFEF\n4210B4FFFD\n4210CBFF5F"});
    EXPECT_TRUE(outcome.out.startsWith("An 8-bit CRC with the polynomial 0x31"));
}

}  // namespace
}  // namespace crclab
