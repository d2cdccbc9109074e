#include <QImage>
#include <QJsonArray>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QStringEncoder>

#include "tests/support/program.h"

namespace crclab {
namespace {

QStringList firstExample(const QString& command, const QStringList& more = {}) {
    return QStringList{command, "--bits", "100100", "--generator", "1101"} + more;
}

TEST(Encode, PrintsEveryKey) {
    EXPECT_EQ(
        runProgram(
            {"encode", "--bits", "0011", "--generator", "x^3+x+1", "--steps", "--json", "--lang", "pl"})
            .out,
        R"({"codeword":"0011101","crc":"5","generator":"1011","message":"0011","quotient":"0011","remainder":"101",)"
        R"("steps":[{"result":"111","shift":1,"window":"1100"},{"result":"101","shift":0,"window":"1110"}]})"
        "\n");
}

TEST(Encode, TakesTextHexAndFiles) {
    const Scratch scratch;
    for (const QStringList& input :
         {QStringList{"--text", "123456789"}, QStringList{"--hex", "31 32 33 34 35 36 37 38 39"},
          QStringList{"--file", scratch.write("raw", "123456789")}}) {
        EXPECT_EQ(runProgram(QStringList{"encode", "--generator", "0xEDB88320", "--json"} + input)["crc"],
                  "89A1897F");
    }
}

TEST(Encode, ReadsTypedFilesInEveryUnicodeForm) {
    const Scratch scratch;
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
            const QString path =
                scratch.write("typed.txt", QStringEncoder(encoding, flag)(QString("M = “100\r\n100”\r\n")));
            EXPECT_EQ(
                runProgram({"encode", "--bits", "@" + path, "--generator", "1101", "--json"})["codeword"],
                "100100001");
        }
    }
    expectRefused({"encode", "--bits", "@" + scratch.write("legacy.txt", "101\xB3"), "--generator", "11"},
                  "not text in UTF-8");
    expectRefused({"encode", "--bits", "@" + scratch.write("cut.txt", "101\xE4"), "--generator", "11"},
                  "not text in UTF-8");
}

TEST(Encode, StepsFollowTheLayout) {
    const auto steps = [](const QString& layout) {
        return runProgram({"encode", "--bits", "101", "--generator", "11", "--steps", "--layout", layout})
            .out.section("\n\n", 0, 0);
    };
    EXPECT_EQ(steps("bracket"),
              "      110\n   ------\n11 ) 1010\n     11\n     --\n      11\n      11\n      --\n       00\n  "
              "     00\n       --\n        0");
    EXPECT_EQ(steps("spanish"), "1010 | 11\n11   +----\n--     110\n 11\n 11\n --\n  00\n  00\n  --\n   0");
    EXPECT_EQ(steps("sliding"), " 110\n----\n1010 : 11\n11\n--\n0110\n 11\n --\n0000");
}

TEST(Encode, IsColouredOnlyOnATerminal) {
    EXPECT_FALSE(runProgram(firstExample("encode", {"--steps"})).out.contains('\x1B'));
#ifdef Q_OS_LINUX
    if (!QFile::exists("/dev/pts/ptmx")) {
        GTEST_SKIP() << "this system has no pseudo-terminals";
    }
    NEEDS_PROGRAM("script");
    const QStringList onTerminal{"-qec", "'" CRCLAB_PROGRAM "' encode --bits 101 --generator 11 --steps",
                                 "/dev/null"};
    EXPECT_TRUE(runProcess("script", onTerminal, {"TERM=xterm"}).out.contains("\x1B[33m11\x1B[0m"));
    EXPECT_FALSE(runProcess("script", onTerminal, {"TERM=xterm", "NO_COLOR=1"}).out.contains('\x1B'));
#endif
}

TEST(Check, StatusTellsWhetherAnErrorWasDetected) {
    const QStringList check{"check", "--bits", "100100001", "--generator", "1101"};
    expectSuccess(check);
    const Outcome caught = runProgram(check + QStringList{"--error", "x^6", "--json"});
    EXPECT_EQ(caught.status, 1);
    EXPECT_EQ(caught["received"], "101100001");
    EXPECT_EQ(caught["remainder"], "110");
    const Outcome missed = expectSuccess(check + QStringList{"--error", "11010"});
    EXPECT_TRUE(missed.out.contains("Corrupted but undetected"));
}

TEST(Circuit, GivesThePatternAndTheRegisterAfterEachClock) {
    const auto registers = [](const QString& form) {
        const Outcome outcome = runProgram(firstExample("circuit", {"--form", form, "--json"}));
        EXPECT_EQ(outcome["pattern"], "RXRRX");
        return outcome.json()["registers"].toVariant().toStringList().join(' ');
    };
    EXPECT_EQ(registers("divider"), "001 010 100 100 101 111 011 110 001");
    EXPECT_EQ(registers("premultiplied"), "101 111 011 011 110 001");
    EXPECT_TRUE(runProgram({"circuit", "--generator", "1101"})
                    .out.contains("<--+-[r2]<-(+)<-[r1]<-[r0]<-(+)<- in\n"));
}

TEST(Export, WritesEveryViewWithoutADisplay) {
    const Scratch scratch;
    const QString path = scratch.filePath("out.png");
    QList<QImage> images;
    for (const char* view : {"division", "circuit", "table", "send", "receive"}) {
        const QStringList options{"--view", view, "--clock", "7", "--size", "900x500", "-o", path};
        EXPECT_EQ(expectSuccess(firstExample("export", options)).err, "");
        const QImage image(path);
        EXPECT_EQ(image.size(), QSize(900, 500));
        EXPECT_FALSE(image.allGray() || images.contains(image)) << view;
        images.append(image);
    }
}

TEST(Export, AUsageErrorLeavesTheEarlierFile) {
    const Scratch scratch;
    const QString path = scratch.write("kept.png", "earlier");
    expectRefused({"export", "--bits", "x^9999", "--generator", "1101", "--whole", "-o", path},
                  "Choose a size");
    expectRefused(firstExample("export", {"--clock", "10", "-o", path}), "from 0 to 9");
    expectRefused(firstExample("export", {"--size", "99999x99999", "-o", path}), "16384");
    expectRefused(firstExample("export", {"-o", scratch.filePath("a.bmp")}), "png");
    expectRefused(firstExample("export", {"-o", scratch.filePath("no/a.png")}), "folder does not exist");
    EXPECT_EQ(contentsOf(path), "earlier");
}

TEST(CommandLine, BadInputGetsOneMessageThatNamesTheCause) {
    expectRefused({"encode", "--bits", "102", "--generator", "11"}, "--bits: Position 3: “2” is not a bit");
    expectRefused({"encode", "--bits", "1", "--generator", "x^99999999999"}, "limit of 128");
    expectRefused({"encode", "--bits", "x^99999999999", "--generator", "11"}, "limit of 1048575");
    expectRefused({"encode", "--bits", "1", "--generator", "0x13"}, "--width 4: x⁴ + x + 1");
    expectRefused({"encode", "--bits", "1\x1B", "--generator", "11"}, "U+001B");
    expectRefused({"encode", "--bits", "1"}, "one of --generator and --model");
    expectRefused({"encode", "--bits", "1", "--generator"}, "--generator needs a value");
    expectRefused(firstExample("encode", {"--hex", "00"}), "exactly one");
    expectRefused(firstExample("encode", {"--bits", "1"}), "more than once");
    expectRefused(firstExample("encode", {"--clock", "1"}), "does not apply");
    expectRefused(firstExample("encode", {"--colour", "red"}), "no option --colour");
    expectRefused(firstExample("encode", {"--json=1"}), "takes no value");
    expectRefused(firstExample("encode", {"--lang", "de"}), "en, pl, es, zh_CN");
    expectRefused(firstExample("check", {"--error", "x^6"}), "6 bits");
    expectRefused({"check", "--bits", "101", "--generator", "1101"}, "at least 4 bits");
    expectRefused({"encdoe"}, "no command");
#ifdef Q_OS_LINUX
    expectRefused({"encode", "--file", "/dev/zero", "--generator", "11"}, "limit of 131072 bytes");
    expectRefused({"encode", "--hex", "@/dev/zero", "--generator", "11"}, "limit of 16777216 bytes");
    expectRefused({}, "no display");
#endif
}

TEST(CommandLine, ControlCharactersNeverReachTheTerminal) {
    const QString name = QStringLiteral("a\x1B[31m\n\x7F") + QChar(0x9B) + QChar(0x202E) + "ż";
    const QString shown = "a<U+001B>[31m<U+000A><U+007F><U+009B><U+202E>ż";
    expectRefused({"sum", name}, shown);
    expectRefused({"encode", "--" + name}, shown);
#ifndef Q_OS_WIN  // where no file has such a name
    const Scratch scratch;
    const QString path = scratch.write(name, "123456789");
    EXPECT_EQ(runProgram({"sum", path}).out, "CBF43926  " + scratch.filePath(shown) + '\n');
    const Outcome json = runProgram({"sum", path, "--json"});
    EXPECT_EQ(json.json()["files"][0]["file"].toString(), path);
    EXPECT_TRUE(json.out.contains(R"(\u007F\u009B\u202E)")) << json.out;
#endif
}

TEST(CommandLine, UsesTheChosenOrTheSystemsLanguage) {
    EXPECT_TRUE(runProgram(firstExample("encode", {"--lang", "es"})).out.contains("Palabra código"));
    EXPECT_TRUE(runProgram({"--lang", "zh_CN", "encode", "--bits", "2"}).err.contains("不是比特"));
#ifdef Q_OS_LINUX
    EXPECT_TRUE(runProgram({"--help"}, {"LC_ALL=pl_PL.UTF-8"}).out.contains("Otwiera okno."));
#endif
}

TEST(Commands, TheManPageNamesEachOfThem) {
    const QString page = contentsOf(CRCLAB_SOURCE "/resources/desktop/crclab.1");
    int commands = 0;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("\ncrclab ([a-z]+)").globalMatch(runProgram({"--help"}).out)) {
        EXPECT_TRUE(page.contains(QRegularExpression("\n\\.BI? \"?" + match.captured(1))))
            << match.captured(1);
        ++commands;
    }
    EXPECT_EQ(commands, 16);
}

}  // namespace
}  // namespace crclab
