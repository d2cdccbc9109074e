#include "tests/support/inspecting.h"

namespace crclab {
namespace {

using reference::bytesOf;
using reference::damagedAt;
using reference::pngOf;
using reference::zipOf;

class InspectArchive : public InspectingTest {
protected:
    static std::string replaced(const std::string& bytes, const char* from, const char* to) {
        return QByteArray::fromStdString(bytes).replace(from, to).toStdString();
    }
    static std::string inSevenBits(std::string bytes) {
        for (char& byte : bytes) {
            byte = static_cast<char>(byte & 0x7F);
        }
        return bytes;
    }
    void expectDamage(const std::string& bytes, const char* format, const char* damage) {
        const Outcome outcome = reportOn(bytes);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(outcome["format"] + ' ' + outcome["damage"], QString(format) + ' ' + damage)
            << QByteArray::fromStdString(bytes).left(24).toHex().toStdString();
    }
    QString nameIn(const char* language, const std::string& name, const std::string& extra = {}) {
        return column(reportOn(zipOf(name, text, extra), {"--lang", language}), "name").join(' ');
    }
    /// Such as "intact adler-32", for the first bad item.
    QString evidenceOn(const std::string& bytes) {
        const QJsonValue evidence = reportOn(bytes, {"--only", "bad"}).json().value("items")[0]["evidence"];
        return (evidence["data"].toString() + ' ' + evidence["from"].toString()).trimmed();
    }

    const std::string text = "Two lines\nof text, to be checked.\n";
    const std::string script = "#!/bin/sh\nexec unzip \"$0\"\n";
};

TEST_F(InspectArchive, AZipIsFoundAfterAPrefixWithEitherKindOfOffsets) {
    for (const std::size_t start : {std::size_t{0}, script.size()}) {
        const std::string file = script + zipOf("a.txt", text, {}, start);
        const Outcome outcome = reportOn(file);
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(column(outcome, "status").join(' '), "good");
        EXPECT_EQ(outcome.json().value("prefix").toInteger(), script.size());
        EXPECT_EQ(statusesOf(damagedAt(file, file.find("lines"))), "bad");
        EXPECT_EQ(copyOf(damagedAt(file, file.find("lines"), "\x20")), file);
    }
}

TEST_F(InspectArchive, EveryKindOfZipIsFoundAfterAPrefix) {
    NEEDS_PROGRAM("zip");
    write("one", random.digits(9000));
    write("two", random.bytes(300));
    for (const QString option : {"-9", "-fz", "-fd"}) {
        ASSERT_EQ(runProcess("zip", {option, "a" + option + ".zip", "one", "two"}, {}, scratch.path()).status,
                  0);
        const std::string archive = contentsOf(scratch.filePath("a" + option + ".zip")).toStdString();
        EXPECT_EQ(statusesOf("MZ" + random.bytes(100'000) + archive), "good good") << option;
        expectDamage(inSevenBits(archive), "zip", "high-bits");
    }
}

TEST_F(InspectArchive, DamageToASignatureIsNamed) {
    const std::string picture = pngOf(random.bytes(2000));
    for (const auto& [from, to] : {std::pair("\r\n", "\n"), std::pair("\n", "\r\n"), std::pair("\r", "\n"),
                                   std::pair("\n", "\r"), std::pair("\r", "\r\n")}) {
        expectDamage(replaced(picture, from, to), "png", "line-ends");
    }
    expectDamage(picture.substr(0, 6), "png", "line-ends");
    expectDamage(inSevenBits(picture), "png", "high-bits");
    expectDamage(QString::fromLatin1(picture.data(), std::ssize(picture)).toStdString(), "png", "recoded");
    expectDamage(std::string(8, 'x') + picture.substr(8), "png", "signature");
    const std::string archive = zipOf("a.txt", text);
    for (std::size_t at = 0; at < 8; ++at) {
        expectDamage(damagedAt(picture, at, "\x33"), "png", "signature");
        EXPECT_EQ(statusesOf(damagedAt(picture, at, "\x33")), "good good good good");
        expectDamage(damagedAt(archive, at % 4, "\x33"), "zip", "signature");
    }
    EXPECT_TRUE(textOn(damagedAt(archive, 2, "\x33")).contains("signature is damaged at byte 2"));
    expectDamage(replaced(archive, "\n", "\r\n"), "zip", "line-ends");
    expectDamage(replaced(zipOf("a.txt", replaced(text, "\n", "\r\n")), "\r\n", "\n"), "zip", "line-ends");
    EXPECT_EQ(reportOn(damagedAt(archive, archive.find("lines")))["damage"], "");
}

TEST_F(InspectArchive, NoOtherFileIsTakenForAPictureOrAnArchive) {
    const std::string picture = pngOf("abc");
    const std::string archive = zipOf("a.txt", text);
    const std::string block(512, '\0');
    const std::string padded = block + archive + block;
    for (const std::string& file :
         {std::string("PNG: the IHDR chunk comes first, and has the size."), std::string("\tPNG\r\n"),
          "PK is short for Phil Katz. " + text, bytesOf(picture.size(), 4) + picture, block + picture, padded,
          text + "PK\5\6" + std::string(18, '\0'), text + archive.substr(archive.size() - 22),
          "\x8AMNG\r\n\x1A\n" + reference::pngChunk("MHDR", std::string(28, '\0')), random.bytes(70'000)}) {
        const Outcome outcome = reportOn(file);
        EXPECT_EQ(outcome["format"], "other") << file.substr(0, 40);
        EXPECT_EQ(outcome.status, 0);
    }
}

TEST_F(InspectArchive, ANameIsTheUnicodePathThenUtf8ThenTheLanguagesCodePage) {
    // The bytes are those of Python's codecs.
    const std::string gbk = "\xCA\xB5\xD1\xE9\x81\x5C.txt";
    EXPECT_EQ(nameIn("zh_CN", gbk), "实验乗.txt");
    EXPECT_EQ(nameIn("pl", "\xBE\xA2\x88\x86"), "żółć");
    EXPECT_EQ(nameIn("es", "\xB5rbol a\xA4o"), "Árbol año");
    EXPECT_EQ(nameIn("en", "caf\x82 \x9B"), "café ¢");
    EXPECT_EQ(nameIn("zh_CN", "a\xFF.\xCA"), "a\uFFFD.\uFFFD");
    EXPECT_EQ(nameIn("zh_CN", "żółć"), "żółć");
    EXPECT_EQ(nameIn("pl", '\x88' + std::string(300, 'a')).front(), u'ł');
    const auto unicodePath = [](const std::string& of, const std::string& name) {
        return bytesOf(0x7075, 2) + bytesOf(5 + name.size(), 2) + '\1' +
               bytesOf(reference::zlibCrcOf(of), 4) + name;
    };
    EXPECT_EQ(nameIn("en", gbk, unicodePath(gbk, "实验.txt")), "实验.txt");
    EXPECT_EQ(nameIn("en", "??.txt", unicodePath("??.txt", "实验.txt")), "实验.txt");
    EXPECT_EQ(nameIn("en", "renamed", unicodePath(gbk, "实验.txt")), "renamed");
}

TEST_F(InspectArchive, TheComputedCrcIsWrittenWhereSomethingConfirmsTheData) {
    const std::string archive = zipOf("a.txt", text);
    const std::string picture = pngOf(random.bytes(2000));
    const std::string packed = reference::gzipOf(text);
    for (const auto& [intact, at, pattern, evidence] :
         std::vector<std::tuple<std::string, std::size_t, std::string, QString>>{
             {archive, 14, "abcd", "intact second-crc"},
             {archive, archive.find("PK\1\2") + 16, "abcd", "intact second-crc"},
             {picture, picture.rfind("IDAT") - 8, "abcd", "intact adler-32"},
             {picture, picture.size() - 4, "abcd", "intact no-data"},
             {packed, packed.size() - 7, "ab", "intact near-match"}}) {
        const std::string damaged = damagedAt(intact, at, pattern);
        EXPECT_EQ(evidenceOn(damaged), evidence);
        EXPECT_TRUE(textOn(damaged).contains("--write-crc likely"));
        EXPECT_EQ(copyOf(damaged), damaged);
        EXPECT_EQ(copyOf(damaged, {"--write-crc", "likely"}), intact) << evidence;
    }
    expectRefused({"inspect", write("a.zip", archive), "--write-crc", "all"}, "-o");
}

TEST_F(InspectArchive, UnconfirmedDataGetsTheComputedCrcOnlyOnRequestAndWithAWarning) {
    const std::string archive = zipOf("a.txt", text);
    const std::string picture = pngOf(random.bytes(2000));
    for (const auto& [damaged, evidence] :
         {std::pair(damagedAt(archive, archive.find("lines")), "damaged second-crc"),
          std::pair(damagedAt(picture, 500), "damaged adler-32"), std::pair(damagedAt(picture, 16), "")}) {
        EXPECT_EQ(evidenceOn(damaged), evidence);
        EXPECT_FALSE(textOn(damaged).contains("--write-crc"));
        EXPECT_EQ(copyOf(damaged, {"--write-crc", "likely"}), damaged);
        EXPECT_TRUE(
            reportOn(damaged, {"--write-crc", "all", "-o", scratch.filePath("all")}).err.contains("hidden"));
        EXPECT_EQ(inspected(scratch.filePath("all")).status, 0);
    }
}

}  // namespace
}  // namespace crclab
