#include <QDir>
#include <QImage>

#include "tests/support/inspecting.h"

namespace crclab {
namespace {

class Inspect : public InspectingTest {
protected:
    /// 40 frames: every fifth has one wrong data bit, and every seventh a burst error.
    std::vector<std::string> frames(int link) {
        std::vector<std::string> all;
        for (int number = 1; number <= 40; ++number) {
            const std::size_t length = random.between(46, 1500);
            std::string frame = link == reference::ethernetLink
                                    ? reference::withFcs(reference::ethernetFrame(random, length))
                                    : reference::wifiFrame(random, length);
            frame[frame.size() - 9] ^= number % 5 == 0 ? 4 : 0;
            frame[frame.size() - 12] ^= number % 7 == 0 ? 0x75 : 0;
            all.push_back(frame);
        }
        return all;
    }

    static void expectAgreesWithTshark(const QString& path, const QString& field) {
        QStringList theirs =
            runProcess("tshark", {"-r", path, "-n", "-o", "eth.fcs:Always", "-o", "eth.check_fcs:TRUE", "-o",
                                  "wlan.check_checksum:TRUE", "-T", "fields", "-e", field})
                .out.split('\n', Qt::SkipEmptyParts);
        theirs.replaceInStrings("1", "good").replaceInStrings("0", "bad");
        EXPECT_EQ(theirs.count("bad"), 12);
        EXPECT_EQ(column(inspected(path), "status").join(' '), theirs.join(' ')) << path;
    }

    /// Compares with `tool` on the file intact, truncated, and with one bit flipped in bytes `first`..`last`.
    void expectAgrees(const QStringList& tool, const QString& path, qsizetype first, qsizetype last) {
        const QByteArray intact = contentsOf(path);
        std::vector<QByteArray> versions{intact, intact.first(intact.size() / 2), intact.chopped(3)};
        for (int round = 0; round < 12; ++round) {
            versions.push_back(intact);
            const auto at = static_cast<qsizetype>(
                random.between(static_cast<std::size_t>(first), static_cast<std::size_t>(last)));
            versions.back()[at] = static_cast<char>(intact[at] ^ (1 << round % 8));
        }
        int refused = 0;
        for (const QByteArray& version : versions) {
            const QString copy = scratch.write("copy." + QFileInfo(path).suffix(), version);
            const bool isValid = runProcess(tool.first(), tool.mid(1) << copy).status == 0;
            EXPECT_EQ(inspected(copy).status, isValid ? 0 : 1) << &version - versions.data();
            refused += isValid ? 0 : 1;
        }
        EXPECT_EQ(inspected(path).status, 0);
        EXPECT_GE(refused, 12);
    }

    QString picture() {
        const std::string pixels = random.bytes(std::size_t{3} * 80 * 60);
        const QString path = scratch.filePath("noise.png");
        QImage(reinterpret_cast<const uchar*>(pixels.data()), 80, 60, QImage::Format_RGB888).save(path);
        return path;
    }
};

TEST_F(Inspect, EveryFileOfTheVectorsGivesItsStatusAndKeys) {
    const QList<QJsonObject> rows = vectorRows("files.jsonl");
    if (rows.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    for (const QJsonObject& row : rows) {
        SCOPED_TRACE(row["file"].toString().toStdString());
        const Outcome outcome = inspected(CRCLAB_VECTORS "/files/" + row["file"].toString(),
                                          row["args"].toVariant().toStringList());
        EXPECT_EQ(outcome.status, row["status"].toInt());
        const QJsonObject expected = row["expect"].toObject();
        for (const QString& key : expected.keys()) {
            const QJsonValue given = outcome.json().value(key);
            // Of a list, only the first entry counts, and only the keys that are named.
            const QJsonObject first = expected[key][0].toObject();
            for (const QString& inner : first.keys()) {
                EXPECT_TRUE(given[0][inner] == first[inner]) << outcome.out;
            }
            EXPECT_TRUE(!first.isEmpty() || given == expected[key]) << outcome.out;
        }
    }
}

TEST_F(Inspect, AgreesWithTsharkOnEveryKindOfCapture) {
    NEEDS_PROGRAM("tshark", "editcap");
    for (const auto& [link, field] : {std::pair(reference::ethernetLink, "eth.fcs.status"),
                                      std::pair(reference::radiotapLink, "wlan.fcs.status")}) {
        for (const bool bigEndian : {false, true}) {
            const bool hasNanoseconds = bigEndian == (link == reference::ethernetLink);
            expectAgreesWithTshark(
                write("a.pcap", reference::pcapOf(frames(link), link, {bigEndian, hasNanoseconds})), field);
        }
        const QString converted = scratch.filePath("a.pcapng");
        ASSERT_EQ(runProcess("editcap", {"-F", "pcapng", scratch.filePath("a.pcap"), converted}).status, 0);
        EXPECT_EQ(inspected(converted)["format"], "pcapng");
        expectAgreesWithTshark(converted, field);
    }
}

TEST_F(Inspect, FramesWithoutAnFcsOrCutByTheSnapshotAreAbsent) {
    std::vector<std::string> stripped = frames(reference::ethernetLink);
    for (std::string& frame : stripped) {
        frame.resize(frame.size() - 4);
    }
    for (const std::string& file : {reference::pcapOf(stripped, reference::ethernetLink),
                                    reference::pcapOf(frames(reference::radiotapLink),
                                                      reference::radiotapLink, {.snapshotLength = 60})}) {
        const Outcome outcome = inspected(write("absent.pcap", file));
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(column(outcome, "status").count("absent"), 40);
    }
}

TEST_F(Inspect, ACutCaptureShowsWhatCouldBeReadAndWhereItStopped) {
    std::vector<std::string> all = frames(reference::ethernetLink);
    all.resize(4);
    const std::string whole = reference::pcapOf(all, reference::ethernetLink);
    const Outcome outcome = inspected(write("cut", whole.substr(0, whole.size() - 10)));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(column(outcome, "status").join(' '), "good good good");
    EXPECT_EQ(outcome.json().value("stopped")["cause"].toString(), "cut");
    EXPECT_EQ(outcome.json().value("stopped")["offset"].toInteger(), whole.size() - all.back().size() - 16);
}

TEST_F(Inspect, AgreesWithPngcheck) {
    NEEDS_PROGRAM("pngcheck");
    expectAgrees({"pngcheck"}, picture(), 8, 14'000);
}

TEST_F(Inspect, AgreesWithGzipOnSeveralMembers) {
    NEEDS_PROGRAM("gzip");
    ASSERT_EQ(runProcess("gzip", {write("one", random.digits(9000)), write("two", random.bytes(300))}).status,
              0);
    const QByteArray first = contentsOf(scratch.filePath("one.gz"));
    const QString both = scratch.write("both.gz", first + contentsOf(scratch.filePath("two.gz")));
    EXPECT_EQ(column(inspected(both), "name").join(' '), "one two");
    expectAgrees({"gzip", "-t"}, both, 20, first.size() - 1);
}

TEST_F(Inspect, AgreesWithUnzipOnStoredDeflatedAndZip64Entries) {
    NEEDS_PROGRAM("zip", "unzip");
    write("one", random.digits(9000));
    write("<b>two", random.bytes(300));
    for (const QString option : {"-0", "-9", "-fz", "-fd"}) {
        SCOPED_TRACE(option.toStdString());
        const QString path = scratch.filePath("a" + option + ".zip");
        ASSERT_EQ(runProcess("zip", {option, path, "one", "<b>two"}, {}, scratch.path()).status, 0);
        EXPECT_EQ(column(inspected(path), "name").join(' '), "one <b>two");
        expectAgrees({"unzip", "-t"}, path, 120, 1200);
    }
}

TEST_F(Inspect, OneFlippedBitIsFoundAndCorrectedInACopyOnly) {
    const QByteArray intact = contentsOf(picture());
    QByteArray damaged = intact;
    damaged[5000] = static_cast<char>(damaged[5000] ^ 0x20);
    const QString path = scratch.write("damaged.png", damaged);
    const Outcome outcome =
        runProgram({"inspect", path, "--only", "bad", "--json", "-o", scratch.filePath("mended.png")});
    ASSERT_EQ(column(outcome, "name"), QStringList{"IDAT"});
    EXPECT_EQ(outcome.json().value("items")[0]["correction"].toObject(),
              (QJsonObject{{"byte", 5000}, {"bit", 5}}));
    EXPECT_EQ(contentsOf(scratch.filePath("mended.png")), intact);
    EXPECT_EQ(runProgram({"inspect", path, "-o", path}).status, 2);
    EXPECT_EQ(contentsOf(path), damaged);
}

TEST_F(Inspect, AnEntryThatClaimsTooMuchIsRefused) {
    NEEDS_PROGRAM("zip");
    write("one", random.digits(9000));
    ASSERT_EQ(runProcess("zip", {"a.zip", "one"}, {}, scratch.path()).status, 0);
    QByteArray archive = contentsOf(scratch.filePath("a.zip"));
    constexpr int topByteOfSize = 27;
    archive[archive.lastIndexOf("PK\1\2") + topByteOfSize] = '\x7F';
    const Outcome outcome = runProgram({"inspect", scratch.write("large.zip", archive)});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(outcome.err.contains("GiB")) << outcome.err;
}

TEST_F(Inspect, AFileOfNoKnownFormatGetsItsSumAndCheckPointsHere) {
    const Outcome outcome = inspected(write("digits.png", "123456789"));
    EXPECT_EQ(outcome["crc"], "CBF43926");
    EXPECT_EQ(outcome.status, 0);
    const Outcome checked = runProgram({"check", "--model", "CRC-32", "--file", picture()});
    EXPECT_TRUE((checked.out + checked.err).contains("crclab inspect")) << checked.out << checked.err;
    expectRefused({"inspect", scratch.filePath("missing")}, "missing");
}

}  // namespace
}  // namespace crclab
