#include <QJsonArray>

#include "tests/support/program.h"

namespace crclab {
namespace {

/// Windows limits a command line to 32,767 characters.
constexpr qsizetype longArgument = 30'000;

/// Runs the command with N in place of each "#": at the limit, one past it, and far past it.
void expectLimit(const QStringList& pattern, qlonglong limit, const QString& cause) {
    const auto with = [&pattern](const QString& number) {
        return QStringList(pattern).replaceInStrings("#", number);
    };
    const Outcome inside = runProgram(with(QString::number(limit)));
    EXPECT_TRUE(inside.status == 0 || inside.status == 1) << pattern.join(' ') << ": " << inside.err;
    expectRefused(with(QString::number(limit + 1)), cause);
    expectRefused(with(QString::number(limit * 1000 + 1)), cause);
    expectRefused(with(QString(30, u'9')), {});
}

/// Runs the command with `argumentOf(length)` at its end: at the limit, one past it, and at `farOutside`.
void expectLength(const QStringList& command, const std::function<QString(qsizetype)>& argumentOf,
                  qsizetype limit, qsizetype farOutside, const QString& cause) {
    const Outcome inside = runProgram(command + QStringList{argumentOf(limit)});
    EXPECT_TRUE(inside.status == 0 || inside.status == 1) << cause << ": " << inside.err;
    expectRefused(command + QStringList{argumentOf(limit + 1)}, cause);
    expectRefused(command + QStringList{argumentOf(farOutside)}, cause);
}

QString allOnes(qsizetype count) {
    return QString(count, u'1');
}

QString generatorOfDegree(qsizetype degree) {
    return allOnes(degree + 1);
}

class Limits : public ScratchTest {
protected:
    QString out(const char* name) const { return scratch.filePath(name); }
    QString lessonWith(const QByteArray& keys, qsizetype scenes = 1, qsizetype size = 0) const {
        const QByteArray scene = R"({"message": {"text": "1"}, "generator": "11")" + keys + "}";
        const QByteArray text = R"({"format": "crclab-lesson", "version": 1, "scenes": [)" + scene +
                                (',' + scene).repeated(scenes - 1) + "]}";
        return scratch.write("a.crclab", text.leftJustified(size));
    }
};

TEST_F(Limits, OfGeneratorsAndMessages) {
    expectLimit({"encode", "--bits", "1", "--generator", "x^# + 1"}, 128, "128");
    expectLimit({"encode", "--bits", "x^#", "--generator", "11"}, 1'048'575, "");
    expectLimit(
        {"encode", "--bits", "1", "--model", "width=# poly=0x1 init=0x0 refin=false refout=false xorout=0x0"},
        128, "128");
    const auto bitFile = [&](qsizetype bits) { return '@' + scratch.write("m", QByteArray(bits, '1')); };
    expectLength({"encode", "--generator", "11", "--bits"}, bitFile, 1 << 20, 1 << 23, "1048576");
    const auto rawFile = [&](qsizetype bytes) { return scratch.write("m", QByteArray(bytes, 'a')); };
    expectLength({"encode", "--model", "CRC-32", "--file"}, rawFile, 1 << 17, 1 << 26, "131072");
    const auto paddedFile = [&](qsizetype bytes) {
        return '@' + scratch.write("m", QByteArray("1").leftJustified(bytes));
    };
    expectLength({"encode", "--generator", "11", "--bits"}, paddedFile, 16 << 20, 64 << 20, "16777216");
}

TEST_F(Limits, OfCorrectionAndAnalysis) {
    expectLimit({"circuit", "--generator", "100101", "--form", "parallel", "--data-bits", "#"}, 64, "64");
    expectLimit({"correct", "--generator", "100101", "--bits", "x^#"}, 68, "64");
    expectLimit({"analyse", "--generator", "1011", "--length", "#"}, 1 << 20, "1048576");
    expectLength({"analyse", "--best", "--length", "8", "--generator"}, generatorOfDegree, 12, 128, "12");
    const auto generators = [](qsizetype count) { return QStringList(count, "11").join(u';'); };
    expectLength({"export", "--view", "chart", "--generator", "1011", "-o", out("a.csv"), "--compare"},
                 generators, 3, 500, "at most 3");
    const auto letters = [](qsizetype count) { return QString(count, u'a'); };
    expectLength({"export", "--view", "transmission", "--generator", "100101", "--size", "800x600", "-o",
                  out("a.png"), "--text"},
                 letters, 1000, longArgument, "1000");
}

TEST_F(Limits, OfExports) {
    expectLimit({"export", "--size", "#x64", "-o", out("a.png")}, 16'384, "16384");
    expectLimit({"export", "--size", "#x8000", "-o", out("a.svg")}, 8000, "64 megapixels");
    const auto division = [&](const char* file, const QStringList& more) {
        return QStringList{"export", "--generator", "11", "-o", out(file)} + more;
    };
    expectLength(division("a.tex", {"--bits"}), allOnes, 255, longArgument, "256");
    expectLength(division("a.pdf", {"--slides", "--view", "circuit", "--step", "clock", "--bits"}), allOnes,
                 997, longArgument, "limit of 1000");
    expectSuccess(division("a.pdf", {"--bits", allOnes(2000)}));
    expectRefused(division("a.pdf", {"--bits", allOnes(longArgument)}), "1000 pages");
}

TEST_F(Limits, OfLessons) {
    const QStringList command{"export", "-o", out("a.txt")};
    expectLength(
        command, [&](qsizetype scenes) { return lessonWith({}, scenes); }, 1000, 100'000, "1000 scenes");
    expectLength(
        command, [&](qsizetype bytes) { return lessonWith({}, 1, bytes); }, 32 << 20, 128 << 20, "33554432");
    const auto withZeros = [&](qsizetype zeros) {
        return lessonWith(R"(, "insertedZeros": )" + QByteArray::number(zeros));
    };
    expectLength(command, withZeros, 64, 1 << 30, "64");
    const QByteArray field = R"({"name": "a", "bits": 1})";
    const auto withFields = [&](qsizetype count) {
        return lessonWith(R"(, "fields": [)" + field + (',' + field).repeated(count - 1) + ']');
    };
    expectLength(command, withFields, 32, 50'000, "32");
}

TEST_F(Limits, OfPractice) {
    expectLimit({"worksheet", "--count", "#", "-o", out("a.pdf")}, 100, "100");
    expectLimit({"worksheet", "--variants", "#", "--count", "1", "-o", out("a.xml")}, 1000, "1000");

    expectLimit({"worksheet", "--seed", "#", "-o", out("a.xml")}, 4'294'967'295, "4294967295");
    const auto title = [](qsizetype size) { return QString(size, u'W'); };
    expectLength({"worksheet", "-o", out("a.pdf"), "--title"}, title, 120, longArgument, "120");
    expectLength({"practise", "--bits", "101", "--answer", "1", "--generator"}, generatorOfDegree, 32, 128,
                 "32");
    expectLength({"practise", "--generator", "1011", "--answer", "1", "--bits"}, allOnes, 256, longArgument,
                 "256");
}

}  // namespace
}  // namespace crclab
