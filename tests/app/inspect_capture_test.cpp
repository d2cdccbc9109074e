#include "tests/support/inspecting.h"

namespace crclab {
namespace {

using reference::bytesOf;
using reference::damagedAt;
using reference::gzipOf;
using reference::pcapOf;
using reference::withFcs;

class InspectCapture : public InspectingTest {
protected:
    static std::string word(std::size_t number) { return bytesOf(number, 2, true); }
    static std::string from(char sender) { return bytesOf(0x020000000009, 6, true) + bytesOf(2, 5) + sender; }
    static std::string padded(std::string frame, std::size_t length = 60) {
        frame.resize(length);
        return frame;
    }
    std::string ipv4(std::size_t length) {
        return word(0x0800) + word(0x4500) + word(length) + random.bytes(length - 4);
    }
    std::string wifiData() { return bytesOf(8, 4) + random.bytes(18) + bytesOf(0, 2) + random.bytes(60); }

    /// The status of the last of `frames`, on an interface that captures the FCS of received frames.
    QString statusAmongGood(std::vector<std::string> frames) {
        frames.insert(frames.begin(), {withFcs(from(1) + ipv4(80)), withFcs(from(1) + ipv4(200))});
        return statusesOf(pcapOf(frames, reference::ethernetLink)).section(' ', -1);
    }

    /// Frames that state their own length, unpadded.
    std::vector<std::string> framesOfEachProtocol(std::size_t dataLength) {
        const std::string data = random.bytes(dataLength);
        const std::string lldp = word(0x0207) + random.bytes(7) + word(0x0A00 + dataLength) + data;
        std::vector<std::string> all{
            ipv4(20 + dataLength),
            word(0x86DD) + bytesOf(0x60, 4) + word(dataLength) + random.bytes(34) + data,
            word(0x0806) + word(1) + word(0x0800) + word(0x0604) + random.bytes(22),
            word(dataLength + 3) + "\x42\x42\x03" + data,
            word(0x88CC) + lldp + word(0),
            word(0x888E) + word(0x0100) + word(dataLength) + data,
            word(0x8864) + word(0x1100) + word(7) + word(dataLength) + data,
            word(0x8809) + word(0x0101) + random.bytes(108),
            word(0x8847) + bytesOf(0x00010040'00020140, 8, true) + ipv4(20 + dataLength).substr(2),
            word(0x8100) + word(5) + ipv4(20 + dataLength),
            word(0x88A8) + word(5) + word(0x8100) + word(6) + word(0x88CC) + lldp + word(0)};
        for (std::string& frame : all) {
            frame.insert(0, from(1));
        }
        return all;
    }

    std::vector<std::string> goodBadGood() {
        return {withFcs(from(1) + ipv4(80)), damagedAt(withFcs(from(1) + ipv4(90)), 50),
                withFcs(from(1) + ipv4(70))};
    }

    static QString tsharkSays(const QString& path, const QStringList& fields) {
        QStringList arguments{"-r", path, "-n", "-T", "fields"};
        for (const char* option :
             {"eth.fcs:Always", "eth.check_fcs:TRUE", "wlan.check_fcs:TRUE", "wlan.check_checksum:TRUE"}) {
            arguments << "-o" << option;
        }
        for (const QString& field : fields) {
            arguments << "-e" << field;
        }
        return runProcess("tshark", arguments).out.simplified();
    }

    static std::string pcapngOf(const std::vector<std::pair<std::string, std::uint64_t>>& framesAndFlags,
                                bool big) {
        const auto number = [big](std::uint64_t value, std::size_t size = 4) {
            return bytesOf(value, size, big);
        };
        const auto block = [&](std::uint64_t type, const std::string& body) {
            return number(type) + number(body.size() + 12) + body + number(body.size() + 12);
        };
        std::string file =
            block(0x0A0D0D0A, number(0x1A2B3C4D) + number(1, 2) + number(0, 2) + std::string(8, '\xFF')) +
            block(1, number(1, 2) + number(0, 6));
        for (const auto& [frame, flags] : framesAndFlags) {
            file += block(6, number(0) + number(0, 8) + number(frame.size()) + number(frame.size()) +
                                 padded(frame, (frame.size() + 3) / 4 * 4) + number(2, 2) + number(4, 2) +
                                 number(flags) + number(0));
        }
        return file;
    }

    static std::string radiotap(char flags) { return bytesOf(0, 2) + bytesOf(9, 2) + bytesOf(2, 4) + flags; }
    static std::string ppi(std::uint64_t flags) {
        return bytesOf(0, 2) + bytesOf(32, 2) + bytesOf(105, 4) + bytesOf(2, 2) + bytesOf(20, 2) +
               bytesOf(0, 8) + bytesOf(flags, 2) + std::string(10, '\0');
    }

    /// A frame in three fragments, with an express frame between them, then a whole frame and a handshake.
    std::vector<std::string> mPackets() {
        const std::string frame = from(1) + ipv4(186);
        const auto mCrc = [](const std::string& data) {
            return bytesOf(reference::zlibCrcOf(data) ^ 0xFFFF, 4);
        };
        const std::string preamble(6, '\x55');
        return {preamble + "\x55\xE6" + frame.substr(0, 64) + mCrc(frame.substr(0, 64)),
                preamble + "\x55\xD5" + withFcs(from(2) + ipv4(50)),
                preamble + "\x61\xE6" + frame.substr(64, 64) + mCrc(frame.substr(0, 128)),
                preamble + "\x61\x4C" + withFcs(frame).substr(128),
                preamble.substr(2) + "\x55\x4C" + withFcs(from(2) + ipv4(50)),
                preamble + "\x55\x07" + std::string(60, '\0') + mCrc(std::string(60, '\0'))};
    }
};

TEST_F(InspectCapture, SentFramesWithoutAnFcsAreNotBad) {
    for (const std::size_t dataLength : {std::size_t{6}, std::size_t{90}}) {
        for (const std::string& frame : framesOfEachProtocol(dataLength)) {
            const std::string full = padded(frame, std::max<std::size_t>(frame.size(), 60));
            const std::vector<std::string> frames{withFcs(full), frame, full, frame + "abc", withFcs(full)};
            EXPECT_EQ(statusesOf(pcapOf(frames, reference::ethernetLink)), "good absent absent absent good")
                << QByteArray::fromStdString(frame).toHex().toStdString();
        }
    }
    EXPECT_EQ(statusAmongGood({from(1) + word(0x88B5) + random.bytes(46)}), "absent");
    EXPECT_EQ(statusAmongGood({padded(from(1) + word(0x8100) + word(5) + ipv4(28), 64)}), "absent");
    EXPECT_EQ(statusAmongGood({from(1) + ipv4(80) + random.bytes(6)}), "absent");
    EXPECT_EQ(statusAmongGood({padded(from(2) + word(0x88B5) + "hello", 100)}), "absent");
}

TEST_F(InspectCapture, DamagedFramesWithRoomForAnFcsStayBad) {
    for (const std::size_t dataLength : {std::size_t{6}, std::size_t{90}}) {
        for (const std::string& frame : framesOfEachProtocol(dataLength)) {
            const std::string sent = withFcs(padded(frame, std::max<std::size_t>(frame.size(), 60)));
            const std::vector<std::string> frames{sent,
                                                  damagedAt(sent, 0),
                                                  damagedAt(sent, 12),
                                                  damagedAt(sent, 16),
                                                  damagedAt(sent, sent.size() - 4),
                                                  sent};
            EXPECT_EQ(statusesOf(pcapOf(frames, reference::ethernetLink)), "good bad bad bad bad good")
                << QByteArray::fromStdString(frame).toHex().toStdString();
        }
    }
    EXPECT_EQ(statusAmongGood({from(1) + ipv4(80) + bytesOf(0, 4)}), "bad") << "an FCS of zeros";
    EXPECT_EQ(statusAmongGood({withFcs(from(1) + ipv4(300)).substr(0, 40)}), "bad")
        << "a collision's remains";
    const std::string withTrailer = withFcs(from(1) + ipv4(80) + random.bytes(6));
    EXPECT_EQ(statusAmongGood({withTrailer, damagedAt(withTrailer, 40)}), "bad");
    const std::string unpadded = withFcs(from(1) + word(0x88B5) + random.bytes(20));
    EXPECT_EQ(statusAmongGood({unpadded, damagedAt(unpadded, 20)}), "bad");
}

TEST_F(InspectCapture, AFrameOfUnknownLengthIsJudgedByItsSenderOrDirection) {
    const std::string unknown = from(2) + word(0x88B5) + random.bytes(100);
    EXPECT_EQ(statusAmongGood({unknown}), "bad");
    EXPECT_EQ(statusAmongGood({from(2) + ipv4(80), unknown}), "absent");
    constexpr std::uint64_t inbound = 1;
    constexpr std::uint64_t outbound = 2;
    EXPECT_EQ(
        statusesOf(pcapngOf({{withFcs(unknown), inbound}, {unknown, outbound}, {unknown, inbound}}, false)),
        "good absent bad");
}

TEST_F(InspectCapture, ADeclaredErrorIsBadWithOrWithoutAnFcs) {
    constexpr std::uint64_t crcError = 1 << 24;
    const std::string frame = from(1) + ipv4(80);
    const std::string wifi = wifiData();
    for (const std::string& file :
         {pcapngOf({{frame, 0}, {frame, crcError}}, false), pcapngOf({{frame, 0}, {frame, crcError}}, true),
          pcapOf({radiotap(0) + wifi, radiotap(0x40) + wifi}, reference::radiotapLink),
          pcapOf({ppi(0) + wifi, ppi(4) + wifi}, 192)}) {
        const Outcome outcome = reportOn(file);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(column(outcome, "status").join(' '), "absent bad");
        EXPECT_TRUE(outcome.json().value("items")[1]["declared"].toBool());
        EXPECT_TRUE(outcome.json().value("items")[1]["stored"].isNull());
        EXPECT_EQ(textOn(file).count("The capture declares"), 1);
    }
    EXPECT_EQ(statusesOf(pcapOf({radiotap(0x50) + withFcs(wifi)}, reference::radiotapLink)), "bad");
    EXPECT_EQ(statusesOf(pcapOf({ppi(1) + damagedAt(withFcs(wifi), 40)}, 192)), "bad");
}

TEST_F(InspectCapture, ACorrectedFrameIsNoLongerDeclaredBad) {
    const std::string sent = withFcs(wifiData());
    EXPECT_EQ(copyOf(pcapOf({radiotap(0x50) + damagedAt(sent, 40, "\x10")}, reference::radiotapLink)),
              pcapOf({radiotap(0x10) + sent}, reference::radiotapLink));
}

TEST_F(InspectCapture, ReadsModifiedPcapInBothByteOrders) {
    for (const bool big : {false, true}) {
        std::string file = pcapOf({}, reference::ethernetLink, {.bigEndian = big})
                               .replace(0, 4, bytesOf(0xA1B2CD34, 4, big));
        for (const std::string& frame : goodBadGood()) {
            file += bytesOf(0, 8) + bytesOf(frame.size(), 4, big) + bytesOf(frame.size(), 4, big) +
                    bytesOf(0, 8) + frame;
        }
        EXPECT_EQ(statusesOf(file), "good bad good");
    }
}

TEST_F(InspectCapture, AgreesWithTsharkOnPrismAndAvs) {
    NEEDS_PROGRAM("tshark");
    const std::string avs = padded(bytesOf(0x80211001, 4, true) + bytesOf(64, 4, true), 64);
    const auto prism = [](bool big) { return padded(bytesOf(0x44, 4, big) + bytesOf(144, 4, big), 144); };
    for (const auto& [link, header] : {std::pair(119, prism(false)), std::pair(119, prism(true)),
                                       std::pair(119, avs), std::pair(163, avs)}) {
        const std::string good = header + withFcs(wifiData());
        const QString path = write("a.pcap", pcapOf({good, damagedAt(good, header.size() + 40), good}, link));
        EXPECT_EQ(tsharkSays(path, {"wlan.fcs.status"}), "1 0 1");
        EXPECT_EQ(column(inspected(path), "status").join(' '), "good bad good");
        EXPECT_EQ(statusesOf(pcapOf({good, header + wifiData() + bytesOf(0xFFFFFFFF, 4)}, link)),
                  "good absent");
    }
}

TEST_F(InspectCapture, AgreesWithTsharkOnMPackets) {
    NEEDS_PROGRAM("tshark");
    const QString path = write("a.pcap", pcapOf(mPackets(), 274));
    // For a last fragment and a handshake, tshark gives no status, only a complaint if the CRC is wrong.
    EXPECT_EQ(tsharkSays(path, {"fpp.checksum.status", "fpp.crc32_bad", "fpp.mcrc32_bad"}), "1 1 1 1");
    EXPECT_EQ(tsharkSays(path, {"fpp.reassembled.length"}), "200");
    EXPECT_EQ(column(inspected(path), "status").join(' '), "good good good good good good");
}

TEST_F(InspectCapture, OnlyTheDamagedFragmentOfAFrameIsBad) {
    const std::vector<std::string> sent = mPackets();
    for (std::size_t index = 0; index < sent.size(); ++index) {
        QStringList expected(std::ssize(sent), "good");
        expected[static_cast<qsizetype>(index)] = "bad";
        std::vector<std::string> frames = sent;
        for (const std::size_t at : {std::size_t{30}, sent[index].size() - 4}) {
            frames[index] = damagedAt(sent[index], at);
            EXPECT_EQ(statusesOf(pcapOf(frames, 274)), expected.join(' ')) << at;
            frames[index] = damagedAt(sent[index], at, "\x04");
            EXPECT_EQ(copyOf(pcapOf(frames, 274)), pcapOf(sent, 274)) << index << ' ' << at;
        }
    }
    EXPECT_EQ(statusesOf(pcapOf({sent[0], sent[3], std::string(70, '\x33')}, 274)), "good absent absent");
}

TEST_F(InspectCapture, AGzipFileReportsItsFrames) {
    std::vector<std::string> frames(4000);
    for (std::size_t number = 0; number < frames.size(); ++number) {
        frames[number] = damagedAt(withFcs(from(1) + ipv4(1000)), 99, number % 1000 == 999 ? "\x01" : "");
    }
    const std::string plain = pcapOf(frames, reference::ethernetLink);
    const QJsonValue items = reportOn(plain).json().value("items");
    for (const std::string& file :
         {gzipOf(plain), gzipOf(plain.substr(0, 3)) + gzipOf("") + gzipOf(plain.substr(3))}) {
        const Outcome outcome = reportOn(file);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome["format"], "pcap");
        EXPECT_EQ(column(outcome, "status").count("bad"), 4);
        EXPECT_TRUE(outcome.json().value("items") == items);
        EXPECT_FALSE(outcome.json().value("wrapper")["damaged"].toBool(true));
    }
    EXPECT_EQ(statusesOf(gzipOf(pcapngOf({{frames[0], 0}, {frames[999], 0}}, true))), "good bad");
}

TEST_F(InspectCapture, ADamagedGzipFileIsReportedBesideItsFrames) {
    const std::string frame = withFcs(from(1) + ipv4(80));
    const std::string file = gzipOf(pcapOf({frame, frame, frame}, reference::ethernetLink), 0);
    const Outcome wrongCrc = reportOn(damagedAt(file, file.size() - 8));
    EXPECT_EQ(column(wrongCrc, "status").join(' '), "good good good bad");
    EXPECT_EQ(column(wrongCrc, "name").last(), "gzip");
    EXPECT_EQ(statusesOf(file.substr(0, file.size() - 30)), "good good");
    for (const std::string& damaged :
         {damagedAt(file, file.size() - 8), damagedAt(file, file.size() - 4), file.substr(0, file.size() - 3),
          file.substr(0, file.size() - 30), file + "more"}) {
        EXPECT_EQ(reportOn(damaged).status, 1);
        EXPECT_TRUE(reportOn(damaged).json().value("wrapper")["damaged"].toBool());
        EXPECT_TRUE(textOn(damaged).contains("gzip file around the capture is damaged"));
    }
    EXPECT_EQ(copyOf(damagedAt(file, 100, "\x08")), file);
}

TEST_F(InspectCapture, ACopyOfAGzipFileIsPackedAgainUnlessThatWouldHideDamage) {
    NEEDS_PROGRAM("gzip");
    const std::string intact = pcapOf({withFcs(from(1) + ipv4(80))}, reference::ethernetLink);
    const std::string file = gzipOf(damagedAt(intact, 80, "\x02"));
    EXPECT_EQ(copyOf(file, {}, "plain.pcap"), intact);
    copyOf(file, {}, "packed.gz");
    ASSERT_EQ(runProcess("gzip", {"-d", scratch.filePath("packed.gz")}).status, 0);
    EXPECT_EQ(contentsOf(scratch.filePath("packed")).toStdString(), intact);

    const std::string damaged = damagedAt(file, file.size() - 8);
    EXPECT_EQ(copyOf(damaged), damaged);
    EXPECT_TRUE(reportOn(damaged, {"-o", scratch.filePath("copy")}).err.contains("No frame was corrected"));
    EXPECT_EQ(copyOf(damaged, {}, "plain.pcap"), intact);
}

}  // namespace
}  // namespace crclab
