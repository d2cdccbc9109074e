#include <gtest/gtest.h>

#include <QJsonArray>
#include <QTemporaryDir>

#include <algorithm>

#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

QStringList textsOf(const QJsonValue& array) {
    return array.toVariant().toStringList();
}

QJsonObject jsonOfCommand(const QStringList& arguments) {
    const Outcome outcome = runProgram(arguments + QStringList{"--json"});
    EXPECT_LE(outcome.status, 1) << arguments.join(' ') << outcome.err;
    return outcome.json();
}

QString backwards(QString text) {
    std::ranges::reverse(text);
    return text;
}

/// Reverses every bit string and the order of a matrix's rows. Hex values are left alone.
QJsonValue mirrorImage(const QJsonValue& value, const QString& key = {}) {
    static const QRegularExpression bitString("^([01]+|[RX]+)$");
    if (value.isObject()) {
        QJsonObject image;
        for (const QString& own : value.toObject().keys()) {
            image[own] = mirrorImage(value[own], own);
        }
        return image;
    }
    if (value.isArray()) {
        QJsonArray image;
        for (const auto& item : value.toArray()) {
            image.insert(key.endsWith("_matrix") ? 0 : image.size(), mirrorImage(item));
        }
        return image;
    }
    const bool isHex = QStringList{"crc", "wire", "residue"}.contains(key);
    return !isHex && value.toString().contains(bitString) ? backwards(value.toString()) : value;
}

TEST(CyclicCommand, DescribesTheSevenFourCode) {
    const QJsonObject code = jsonOfCommand({"cyclic", "--generator", "1011", "--length", "4"});
    EXPECT_EQ(code["n"], 7);
    EXPECT_EQ(code["k"], 4);
    EXPECT_EQ(code["cyclic"], true);
    EXPECT_EQ(code["check_polynomial"], "10111");
    EXPECT_EQ(code["distance"], 3);
    EXPECT_EQ(textsOf(code["generator_matrix"]).join(' '), "1000101 0100111 0010110 0001011");
    EXPECT_EQ(textsOf(code["check_matrix"]).join(' '), "1110100 0111010 1101001");
    EXPECT_EQ(textsOf(code["codewords"]).size(), 16);
    EXPECT_EQ(textsOf(code["codewords"])[9], "1001110");
    EXPECT_TRUE(
        runProgram({"cyclic", "--generator", "1011", "--length", "4"}).out.contains("1001  1001110  4"));
}

TEST(CyclicCommand, KnowsShortenedAndLongCodes) {
    const QJsonObject shortened = jsonOfCommand({"cyclic", "--model", "CRC-16/ARC", "--length", "13"});
    EXPECT_EQ(shortened["cyclic"], false);
    EXPECT_TRUE(shortened["check_polynomial"].isNull());
    EXPECT_EQ(shortened["distance"], 4);
    EXPECT_FALSE(shortened.contains("codewords"));
    EXPECT_EQ(jsonOfCommand({"cyclic", "--generator", "101011100011", "--length", "12"})["distance"],
              7);  // the Golay code
    EXPECT_EQ(jsonOfCommand({"cyclic", "--generator", "x^8+x^4+x^3+x^2+1", "--length", "247"})["distance"],
              3);  // a Hamming code
    EXPECT_TRUE(runProgram({"cyclic", "--generator", "1011", "--length", "3"})
                    .out.contains("cut from the cyclic (7, 4) code"));
}

TEST(CyclicCommand, ListsGeneratorsUpToItsLimit) {
    EXPECT_EQ(textsOf(jsonOfCommand({"cyclic", "--word-bits", "7"})["generators"]).join(' '),
              "11 1011 1101 10111 11101 1111111");
    const QJsonObject atLimit = jsonOfCommand({"cyclic", "--word-bits", "255"});
    EXPECT_EQ(atLimit["count"].toInteger(), (qint64{1} << 35) - 2);
    EXPECT_EQ(atLimit["generators"].toArray().size(), 10'000);
    EXPECT_TRUE(
        runProgram({"cyclic", "--word-bits", "6"}).out.startsWith("x^6 + 1 = (x + 1)^2(x^2 + x + 1)^2"));
}

TEST(CyclicCommand, RefusesWhatIsPastALimitOrContradicts) {
    expectRefused({"cyclic", "--word-bits", "256"}, "255");
    expectRefused({"cyclic", "--generator", "1011", "--length", "1025"}, "1024");
    expectRefused({"cyclic", "--generator", "1011"}, "--length");
    expectRefused({"cyclic", "--generator", "1011", "--word-bits", "7"}, "either");
    expectRefused({"encode", "--bits", "1", "--model", "CRC-8", "--product"}, "only one");
    expectRefused({"encode", "--bits", "1", "--generator", "1010", "--low-first"}, "ends in 1");
    expectRefused({"circuit", "--generator", "1011", "--preset", "01"}, "3 flip-flops");
    expectRefused({"circuit", "--generator", "1011", "--preset", "001", "--form", "parallel"},
                  "--form divider");
}

TEST(LowFirstCommands, AnswerAsLinAndCostelloDo) {
    EXPECT_EQ(
        jsonOfCommand({"encode", "--bits", "0111", "--generator", "1+x+x^3", "--low-first"})["codeword"],
        "0010111");
    const QJsonObject code = jsonOfCommand({"cyclic", "--generator", "1101", "--length", "4", "--low-first"});
    EXPECT_EQ(textsOf(code["generator_matrix"]).join(' '), "1101000 0110100 1110010 1010001");
    EXPECT_EQ(textsOf(code["check_matrix"]).join(' '), "1001011 0101110 0010111");
    EXPECT_TRUE(runProgram({"encode", "--bits", "0111", "--generator", "1101", "--low-first"})
                    .out.contains("0010111"));
    EXPECT_TRUE(runProgram({"circuit", "--generator", "1101", "--low-first"})
                    .out.contains("in ->(+)->[r0]->(+)->[r1]->[r2]-+-->"));
}

TEST(LowFirstCommands, AreTheExactMirrorOfTheDefaultOnes) {
    reference::Random random(23);
    for (int round = 0; round < 6; ++round) {
        const std::size_t degree = random.between(2, 7);
        const auto digits = [&random](std::size_t count) {
            return QString::fromStdString(random.digits(count));
        };
        const QString generator = '1' + digits(degree);
        const QString message = digits(random.between(1, 9));
        const QString word = message + digits(degree + 1);
        const QString error = digits(static_cast<std::size_t>(word.size()));
        const QString length = QString::number(message.size() + 1);
        // An argument that starts with * is a bit string, and is reversed for --low-first.
        const QStringList commands{
            "encode --steps --parity --bits *" + message,
            "encode --product --bits *" + message,
            "check --steps --bits *" + word + " --error *" + error,
            "check --product --bits *" + word,
            "correct --bits *" + word + " --error *" + error,
            "correct --parity --bits *" + word,
            "circuit --bits *" + message + " --preset *" + digits(degree),
            "circuit --form premultiplied --bits *" + message,
            "circuit --form parallel --bits *" + message,
            "cyclic --length " + length,
            "practise --kind division --key --bits *" + message + " --answer *" + digits(degree)};
        QStringList lines{"cyclic --word-bits " + length, "encode --model CRC-5/USB --bits *" + message};
        for (const QString& command : commands) {
            lines.append(command + " --generator *" + generator);
        }
        for (const QString& line : lines) {
            QStringList mirror{"--low-first"};
            for (const QString& argument : line.split(' ')) {
                mirror.append(argument.startsWith('*') ? backwards(argument.mid(1)) : argument);
            }
            EXPECT_EQ(jsonOfCommand(mirror),
                      mirrorImage(jsonOfCommand(QString(line).remove('*').split(' '))).toObject())
                << line;
        }
    }
}

TEST(ProductCommands, MultiplyAndDivideBack) {
    EXPECT_EQ(jsonOfCommand({"encode", "--bits", "1101", "--generator", "1011", "--product"})["codeword"],
              "1111111");
    EXPECT_EQ(jsonOfCommand({"check", "--bits", "1111111", "--generator", "1011", "--product"})["message"],
              "1101");
    EXPECT_TRUE(runProgram({"encode", "--bits", "101", "--generator", "11", "--product", "--steps",
                            "--zero-rows", "show"})
                    .out.startsWith("    11\n*  101\n------\n  11\n   00\n    11\n------\n  1111\n"));
    EXPECT_TRUE(runProgram({"circuit", "--generator", "1011", "--product"}).out.contains("r1' = r0 xor in"));
}

TEST(PresetCommand, RunsFreeForAPeriod) {
    const QJsonObject run = jsonOfCommand({"circuit", "--generator", "1011", "--preset", "001"});
    EXPECT_EQ(textsOf(run["registers"]).join(' '), "010 100 011 110 111 101 001");
    EXPECT_EQ(run["period"], 7);
    EXPECT_EQ(jsonOfCommand({"circuit", "--generator", "0x04C11DB7", "--preset", "x"})["period"].toInteger(),
              4'294'967'295);
}

TEST(CyclicExport, WritesMatricesAsTextAndAsLatexThatCompiles) {
    const QTemporaryDir folder;
    const auto exported = [&folder](const QString& name, const QString& options) {
        return contentsOf(exportTo(folder.filePath(name), ("--generator x^3+x+1 " + options).split(' ')));
    };
    EXPECT_TRUE(
        exported("m.txt", "--view matrices --length 4").contains("1000101\n  0100111\n  0010110\n  0001011"));
    EXPECT_TRUE(exported("m.tex", "--view matrices --length 4").contains("1&0&0&0&1&0&1"));
    EXPECT_TRUE(exported("l.tex", "--view matrices --length 4 --low-first").contains("1&1&1&0&0&1&0"));
    EXPECT_TRUE(exported("p.tex", "--bits 1101 --product").contains("\\times"));
    EXPECT_TRUE(exported("d.tex", "--bits 0111 --low-first --powers").contains("x^{3}"));
    EXPECT_TRUE(exported("s.tex", "--bits 0111 --low-first --layout spanish").contains("{l|}"));
    EXPECT_TRUE(exported("t.csv", "--bits 0111 --low-first").startsWith("clock,in,r0,r1,r2,out"));
    EXPECT_TRUE(exported("w.html", "--bits 0111 --low-first").contains("codeword 0010111"));
    NEEDS_LATEX("cmr10.pfb");
    for (const char* name : {"m.tex", "l.tex", "p.tex", "d.tex", "s.tex"}) {
        EXPECT_EQ(runProcess("pdflatex", {"-halt-on-error", name}, {}, folder.path()).status, 0) << name;
    }
}

TEST(CyclicExercises, AreSetAndMarkedInEitherOrder) {
    const QStringList matrix{"practise", "--kind", "matrix", "--generator",
                             "x^3+x+1",  "--bits", "0000",   "--answer"};
    EXPECT_EQ(jsonOfCommand(matrix + QStringList{"1000101, 0100111, 0010110, 0001011"})["right"], true);
    EXPECT_EQ(jsonOfCommand(matrix + QStringList{"1101000 0110100 1110010 1010001", "--low-first"})["right"],
              true);
    EXPECT_TRUE(runProgram(matrix + QStringList{"1000101 0100110 0010110 0001011"})
                    .out.contains("Row 2 is no codeword: divided by the generator, it leaves 001"));
    const Outcome taps =
        expectSuccess({"practise", "--kind", "taps", "--generator", "1011", "--answer", "x^3+x+1"});
    EXPECT_TRUE(taps.out.contains("RRXRX") && !taps.out.contains("G(x)")) << taps.out;
}

}  // namespace
}  // namespace crclab
