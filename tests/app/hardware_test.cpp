#include <QRegularExpression>

#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

struct Design {
    QString form;
    std::string generator;
    std::string message;
    QString model{};  ///< with the CRC that is published for `message`
    QString crc{};

    QString remainder() const {
        return !model.isEmpty() ? crc
                                : QString::fromStdString(reference::remainder(
                                      message + std::string(generator.size() - 1, '0'), generator));
    }

    QString write(const Scratch& scratch, const QString& format, const QString& name) const {
        const Outcome outcome =
            runProgram({"circuit", model.isEmpty() ? "--generator" : "--model",
                        model.isEmpty() ? generator.c_str() : model, "--bits", message.c_str(), "--form",
                        form, "--format", format, "--testbench", "-o", scratch.filePath(name)});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return QString::fromUtf8(contentsOf(scratch.filePath(name)));
    }
};

class Hardware : public testing::TestWithParam<const char*> {
protected:
    static std::vector<Design> designs() {
        reference::Random random(16);
        std::vector<Design> all{
            {GetParam(), "1000", "1011"}, {GetParam(), "11", random.digits(64)}, {GetParam(), "1101", "1"}};
        for (const std::size_t degree : {5, 32, 33, 128}) {
            all.push_back({GetParam(), random.generator(degree),
                           random.digits(random.between(33, QString(GetParam()) == "parallel" ? 64 : 150))});
        }
        all.push_back({GetParam(), "", "10010000100", "CRC-5/USB", "10110"});
        all.push_back({GetParam(), "", "1011111011101111", "CRC-8/NRSC-5", "10010010"});
        all.push_back({GetParam(), "", "10010010101000100111001000100010", "CRC-32",
                       "10101110010000100110000010000010"});
        return all;
    }

    /// The bench must expect the reference's remainder, pass, and fail once it expects another.
    static void expectSelfChecking(const QString& format, const QString& name, const QString& before,
                                   const std::function<Outcome(const Scratch&)>& simulate) {
        for (const Design& design : designs()) {
            const Scratch scratch;
            QString source = design.write(scratch, format, name);
            const qsizetype at = source.indexOf(QRegularExpression(before + "\\K" + design.remainder()));
            ASSERT_GT(at, 0) << design.generator;
            const Outcome good = simulate(scratch);
            ASSERT_TRUE(good.status == 0 && (good.out + good.err).contains("PASS"))
                << design.generator << good.out << good.err;
            source[at] = source[at] == '0' ? '1' : '0';
            scratch.write(name, source.toUtf8());
            const Outcome bad = simulate(scratch);
            ASSERT_TRUE(bad.status != 0 && (bad.out + bad.err).contains("FAIL")) << design.generator;
        }
    }
};

TEST_P(Hardware, VerilogGivesTheRemainder) {
    NEEDS_PROGRAM("iverilog");
    expectSelfChecking("verilog", "crc.v", "check\\(\\d+'b", [](const Scratch& scratch) {
        const Outcome compiled =
            runProcess("iverilog", {"-Wall", "-o", "bench", "crc.v"}, {}, scratch.path());
        EXPECT_EQ(compiled.err, "");
        return runProcess("vvp", {"bench"}, {}, scratch.path());
    });
}

TEST_P(Hardware, VhdlGivesTheRemainder) {
    NEEDS_PROGRAM("ghdl");
    expectSelfChecking("vhdl", "crc.vhd", "result = \"", [](const Scratch& scratch) {
        return runProcess("ghdl", {"-c", "crc.vhd", "-r", "crc_tb"}, {}, scratch.path());
    });
}

TEST_P(Hardware, LogisimGivesTheRemainderWhenClocked) {
    NEEDS_PROGRAM("logisim");
    for (const Design& design : designs()) {
        const Scratch scratch;
        design.write(scratch, "logisim", "crc.circ");
        // Debian's logisim command is the jar itself.
        const Outcome outcome =
            runProcess("java", {"-Djava.awt.headless=true", "-Djava.util.prefs.userRoot=" + scratch.path(),
                                "-jar", QStandardPaths::findExecutable("logisim"),
                                scratch.filePath("crc.circ"), "-tty", "table"});
        // The last line has each 32 bits of crc, lowest first, followed by its ok.
        const QStringList cells = outcome.out.trimmed().section('\n', -1).remove(' ').split('\t');
        QString crc;
        for (qsizetype cell = 0; cell + 1 < cells.size(); cell += 2) {
            crc.prepend(cells[cell]);
            EXPECT_EQ(cells[cell + 1], "1");
        }
        EXPECT_EQ(crc, design.remainder()) << design.generator << outcome.err;
    }
}

INSTANTIATE_TEST_SUITE_P(Form, Hardware, testing::Values("divider", "premultiplied", "parallel"),
                         [](const auto& test) { return std::string(test.param); });

}  // namespace
}  // namespace crclab
