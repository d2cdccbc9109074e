#include <gtest/gtest.h>

#include <QImage>
#include <QJsonArray>

#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "ui/model/language/tr.h"

namespace crclab {
namespace {

struct Toolchain {
    const char* format;
    const char* file;
    const char* tool;
    QStringList compile;  ///< compiler arguments that build "made"; empty if the tool runs the file itself
};

class CodeWithMain : public testing::TestWithParam<int> {};

TEST_P(CodeWithMain, PrintsTheCrcOfItsInputAsEncodeDoes) {
    const std::vector<Toolchain> all{
        {"c",
         "a.c",
         "gcc",
         {"-std=c99", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror", "-o", "made"}},
        {"python", "a.py", "python3", {}},
        {"java", "a.java", "java", {}},
        {"javascript", "a.js", "node", {}},
        {"rust", "a.rs", "rustc", {"-D", "warnings", "-o", "made"}}};
    const Toolchain& chain = all[static_cast<std::size_t>(GetParam())];
    NEEDS_WORKING(chain.tool, "--version");
    if (chain.tool == "java") {
        NEEDS_PROGRAM("javac");  // without the development kit, java cannot run a source file
    }
    const Scratch scratch;
    const std::string bytes = reference::Random(8).bytes(5000);
    for (const auto& [model, method, input] : {std::tuple("CRC-5/USB", "bitwise", bytes),
                                               {"CRC-32/ISO-HDLC", "table", bytes},
                                               {"CRC-64/ECMA-182", "slice8", std::string()}}) {
        expectSuccess(
            {"code", "--model", model, "--method", method, "--main", "-o", scratch.filePath(chain.file)});
        const QString inputFile = scratch.write("input", QByteArray::fromStdString(input));
        Outcome outcome =
            runProcess(chain.tool, chain.compile + QStringList{chain.file}, {}, scratch.path(), inputFile);
        EXPECT_EQ(outcome.err, "");
        if (!chain.compile.isEmpty()) {
            outcome = runProcess(scratch.filePath("made"), {}, {}, {}, inputFile);
        }
        EXPECT_EQ(outcome.out.trimmed(), qString(reference::crcByHand(findModel(model)->model, input).hex()))
            << chain.format << ' ' << model;
    }
}

INSTANTIATE_TEST_SUITE_P(Languages, CodeWithMain, testing::Range(0, 5));

TEST(CodeCommand, TheHeaderHasTheParametersAndTheCheckValue) {
    const QString source = runProgram(
        {"code", "--model", "CRC-16/MODBUS", "--format", "c", "--name", "modbus_crc", "--json"})["source"];
    for (const char* part : {"CRC-16/MODBUS", "poly=0x8005 init=0xFFFF", "check=0x4B37", "0xA001",
                             "uint16_t modbus_crc(", "0x0000, 0xC0C1, 0xC181"}) {
        EXPECT_TRUE(source.contains(part)) << part;
    }
    EXPECT_FALSE(source.contains("main("));
}

TEST(CodeCommand, OnlyTheCommentsFollowTheLanguage) {
    const auto code = [](const char* language) {
        return runProgram({"code", "--generator", "1011", "--format", "python", "--lang", language}).out;
    };
    const QRegularExpression comment("#.*\n");
    EXPECT_TRUE(code("pl").contains("Rejestr"));
    EXPECT_EQ(code("zh_CN").remove(comment), code("en").remove(comment));
}

/// The text as a double-byte code page divides it, with ? for each pair. Visual C++ pairs a lead byte with
/// whatever follows.
QByteArray readInPairs(const QByteArray& bytes, bool isShiftJis) {
    QByteArray text;
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        const bool isKana = isShiftJis && byte >= 0xA0 && byte <= 0xDF;
        text += byte < 0x80 ? bytes[at] : '?';
        at += byte > 0x80 && !isKana ? 1 : 0;
    }
    return text;
}

TEST(CodeCommand, NoLineIsLostInADoubleByteCodePage) {
    for (const char* language : {"pl", "es", "zh_CN"}) {
        for (const char* format : {"c", "java", "javascript"}) {
            const QByteArray source = runProgram({"code", "--model", "CRC-16/MODBUS", "--format", format,
                                                  "--main", "--lang", language})
                                          .out.toUtf8();
            for (const bool isShiftJis : {false, true}) {
                const QByteArray read = readInPairs(source, isShiftJis);
                EXPECT_EQ(read.count('\n'), source.count('\n')) << language << format;
                EXPECT_EQ(read.count("*/"), source.count("/*")) << language << format;
            }
        }
    }
}

TEST(CodeCommand, ChineseCStillRunsAfterIconvHasReadItInAnotherCodePage) {
    NEEDS_PROGRAM("cc", "iconv");
    const Scratch scratch;
    expectSuccess(
        {"code", "--model", "CRC-16/MODBUS", "--main", "--lang", "zh_CN", "-o", scratch.filePath("a.c")});
    const QString input = scratch.write("input", "123456789");
    for (const char* page : {"GBK", "CP932", "BIG5"}) {
        scratch.write(
            "b.c",
            runProcess("iconv", {"-c", "-f", page, "-t", "UTF-8", "a.c"}, {}, scratch.path()).out.toUtf8());
        ASSERT_EQ(runProcess("cc", {"b.c", "-o", "b"}, {}, scratch.path()).status, 0) << page;
        EXPECT_EQ(runProcess(scratch.filePath("b"), {}, {}, {}, input).out.trimmed(), "4B37");
    }
}

TEST(CodeCommand, RefusesWhatItCannotWrite) {
    const QStringList start{"code", "--model", "CRC-32"};
    for (const char* name : {"", "2fast", "a-b", "a b", "żółw", "_x", "x;y", "a__b"}) {
        expectRefused(start + QStringList{"--format", "c", "--name", name}, "not an identifier");
    }
    for (const auto& [format, name] : {std::pair("c", "class"),
                                       {"c", "main"},
                                       {"c", "UINT16_MAX"},
                                       {"c", "int_least8_t"},
                                       {"python", "lambda"},
                                       {"java", "String"},
                                       {"javascript", "function"},
                                       {"rust", "fn"}}) {
        expectRefused(start + QStringList{"--format", format, "--name", name}, "is taken");
    }
    expectRefused(start + QStringList{"--format", "c", "--name", "rewind", "--main"}, "is taken");
    expectSuccess(start + QStringList{"--format", "c", "--name", "rewind"});
    expectRefused(start, "--format");
    expectRefused(start + QStringList{"--format", "c", "--text", "a"}, "--check");
    expectRefused(start + QStringList{"--format", "c", "--method", "bitstring", "--main"}, "only one");
    expectRefused({"code", "--model", "CRC-82/DARC", "--format", "c"}, "at most 64 bits");
}

TEST(CodeCommand, ChecksAStudentsValues) {
    const QStringList start{"code", "--model", "CRC-16/XMODEM", "--text", "123", "--check"};
    expectSuccess(start + QStringList{"2672 20B5 9752"});
    const Outcome wrong = runProgram(start + QStringList{"0x2672, 0x2620B5, 0x26209752", "--json"});
    EXPECT_EQ(wrong.status, 1);
    EXPECT_EQ(wrong.json()["first_wrong"], 2);
    EXPECT_EQ(wrong.json()["slips"].toArray(), QJsonArray{"missing-mask"});
    expectRefused(start + QStringList{"2672\n0x20G5"}, "Line 2, position 1: “0x20G5” is not a number");

    const QString ours = runProgram({"code", "--model", "CRC-32", "--format", "c"}).out;
    const Outcome checked = runProgram({"code", "--check", ours.mid(ours.indexOf("static const")), "--json"});
    const QJsonObject table = checked.json()["table"].toObject();
    EXPECT_EQ(table["poly"], "04C11DB7");
    EXPECT_EQ(table["shifts"], "right");
    expectRefused({"code", "--check", "3 1 4 1 5 9 2 6"}, "not a CRC table");
}

TEST(CodeCommand, ThePageExportsAtAClockOfEachPart) {
    const Scratch scratch;
    const QStringList start{"--model", "CRC-16/XMODEM", "--text", "123456789", "--view", "code"};
    for (const auto& [part, clock, sentence] : {std::tuple("bytes", "3", "Entry 0x13 holds"),
                                                {"bits", "24", "It becomes 0x9752"},
                                                {"table", "20", "is 0x2252, and that is entry 0x13"}}) {
        const QStringList options{"--part", part, "--format", "python", "--clock", clock};
        const QByteArray svg = contentsOf(exportTo(scratch.filePath("a.svg"), start + options));
        EXPECT_TRUE(svg.contains(sentence)) << part;
        EXPECT_TRUE(svg.contains("def"));
    }
    expectRefused({"export", "--generator", "1101", "--bits", "100100", "--view", "code", "--part", "bytes",
                   "-o", scratch.filePath("b.png")},
                  "whole bytes");
}

}  // namespace
}  // namespace crclab
