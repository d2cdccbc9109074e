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

/// Runs `command(length)` at the limit, one past it, and at `farOutside`.
void expectLength(const std::function<QStringList(qsizetype)>& command, qsizetype limit, qsizetype farOutside,
                  const QString& cause) {
    const Outcome inside = runProgram(command(limit));
    EXPECT_TRUE(inside.status == 0 || inside.status == 1) << cause << ": " << inside.err;
    expectRefused(command(limit + 1), cause);
    expectRefused(command(farOutside), cause);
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
    QStringList argsFor(const QString& lesson) const { return {"export", lesson, "-o", out("a.txt")}; }
};

TEST_F(Limits, OfGeneratorsAndMessages) {
    expectLimit({"encode", "--bits", "1", "--generator", "x^# + 1"}, 128, "128");
    expectLimit({"encode", "--bits", "x^#", "--generator", "11"}, 1'048'575, "");
    expectLimit(
        {"encode", "--bits", "1", "--model", "width=# poly=0x1 init=0x0 refin=false refout=false xorout=0x0"},
        128, "128");
    expectLength(
        [&](qsizetype bits) -> QStringList {
            return {"encode", "--generator", "11", "--bits", '@' + scratch.write("m", QByteArray(bits, '1'))};
        },
        1 << 20, 1 << 23, "1048576");
    expectLength(
        [&](qsizetype bytes) -> QStringList {
            return {"encode", "--model", "CRC-32", "--file", scratch.write("m", QByteArray(bytes, 'a'))};
        },
        1 << 17, 1 << 26, "131072");
    expectLength(
        [&](qsizetype bytes) -> QStringList {
            return {"encode", "--generator", "11", "--bits",
                    '@' + scratch.write("m", QByteArray("1").leftJustified(bytes))};
        },
        16 << 20, 64 << 20, "16777216");
}

TEST_F(Limits, OfCorrectionAndAnalysis) {
    expectLimit({"circuit", "--generator", "100101", "--form", "parallel", "--data-bits", "#"}, 64, "64");
    expectLimit({"correct", "--generator", "100101", "--bits", "x^#"}, 68, "64");
    expectLimit({"analyse", "--generator", "1011", "--length", "#"}, 1 << 20, "1048576");
    expectLength(
        [](qsizetype degree) -> QStringList {
            return {"analyse", "--best", "--length", "8", "--generator", QString(degree + 1, u'1')};
        },
        12, 128, "12");
    const QStringList chart{"export", "--view", "chart",      "--generator",
                            "1011",   "-o",     out("a.csv"), "--compare"};
    expectLength([&](qsizetype count) { return chart + QStringList{QStringList(count, "11").join(u';')}; }, 3,
                 500, "at most 3");
    expectLength(
        [&](qsizetype count) -> QStringList {
            return {"export",  "--view", "transmission",       "--generator",
                    "100101",  "--text", QString(count, u'a'), "--size",
                    "800x600", "-o",     out("a.png")};
        },
        1000, longArgument, "1000");
}

TEST_F(Limits, OfExports) {
    expectLimit({"export", "--size", "#x64", "-o", out("a.png")}, 16'384, "16384");
    expectLimit({"export", "--size", "#x8000", "-o", out("a.svg")}, 8000, "64 megapixels");
    const auto division = [&](const char* file, const QStringList& more) {
        return [this, file, more](qsizetype bits) {
            return QStringList{"export", "--generator", "11", "--bits", QString(bits, u'1'),
                               "-o",     out(file)} +
                   more;
        };
    };
    expectLength(division("a.tex", {}), 255, longArgument, "256");
    expectLength(division("a.pdf", {"--slides", "--view", "circuit", "--step", "clock"}), 997, longArgument,
                 "limit of 1000");
    expectSuccess(division("a.pdf", {})(2000));
    expectRefused(division("a.pdf", {})(longArgument), "1000 pages");
}

TEST_F(Limits, OfLessons) {
    expectLength([&](qsizetype scenes) { return argsFor(lessonWith({}, scenes)); }, 1000, 100'000,
                 "1000 scenes");
    expectLength([&](qsizetype bytes) { return argsFor(lessonWith({}, 1, bytes)); }, 32 << 20, 128 << 20,
                 "33554432");
    expectLength(
        [&](qsizetype zeros) {
            return argsFor(lessonWith(R"(, "insertedZeros": )" + QByteArray::number(zeros)));
        },
        64, 1 << 30, "64");
    const QByteArray field = R"({"name": "a", "bits": 1})";
    expectLength(
        [&](qsizetype count) {
            return argsFor(lessonWith(R"(, "fields": [)" + field + (',' + field).repeated(count - 1) + ']'));
        },
        32, 50'000, "32");
}

TEST_F(Limits, OfPractice) {
    expectLimit({"worksheet", "--count", "#", "-o", out("a.pdf")}, 100, "100");
    expectLimit({"worksheet", "--variants", "#", "-o", out("a.xml")}, 100, "100");
    expectLimit({"worksheet", "--seed", "#", "-o", out("a.xml")}, 4'294'967'295, "4294967295");
    expectLength(
        [&](qsizetype size) -> QStringList {
            return {"worksheet", "--title", QString(size, u'W'), "-o", out("a.pdf")};
        },
        120, longArgument, "120");
    expectLength(
        [](qsizetype degree) -> QStringList {
            return {"practise", "--bits", "101", "--answer", "1", "--generator", QString(degree + 1, u'1')};
        },
        32, 128, "32");
    expectLength(
        [](qsizetype bits) -> QStringList {
            return {"practise", "--generator", "1011", "--answer", "1", "--bits", QString(bits, u'1')};
        },
        256, longArgument, "256");
}

}  // namespace
}  // namespace crclab
