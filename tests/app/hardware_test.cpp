#include <QRegularExpression>

#include "core/hardware/logisim_sheet.h"
#include "core/hardware/module.h"
#include "tests/support/crc_by_hand.h"
#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

struct Design {
    QString form;
    std::string generator;
    std::string message;
    QString model{};  ///< if set, `crc` is the published CRC of `message`
    QString crc{};
    int dataBits = 0;  ///< bits per clock, for the wide form
    std::string preset{};

    QString remainder() const {
        if (!model.isEmpty()) {
            return crc;
        }
        // A divider's preset stands before the message, and the other register's is XORed into the message's
        // start.
        std::string bits = form == "divider" || form == "parallel" ? preset + message : message;
        for (std::size_t at = 0; at < preset.size() && bits.size() == message.size(); ++at) {
            bits[at] = bits[at] == preset[at] ? '0' : '1';
        }
        return QString::fromStdString(reference::checkBits(bits, generator));
    }

    QString write(const Scratch& scratch, const QString& format, const QString& name,
                  QStringList more = {}) const {
        if (!preset.empty()) {
            more << "--preset" << preset.c_str();
        }
        if (dataBits > 0) {
            more << "--data-bits" << QString::number(dataBits);
        }
        more +=
            model.isEmpty() ? QStringList{"--generator", generator.c_str()} : QStringList{"--model", model};
        more << "--bits" << message.c_str() << "--form" << form << "--format" << format;
        expectSuccess(QStringList{"circuit", "--testbench", "-o", scratch.filePath(name)} + more);
        return QString::fromUtf8(contentsOf(scratch.filePath(name)));
    }
};

class Hardware : public testing::TestWithParam<const char*> {
protected:
    static void widen(std::vector<Design>& all, reference::Random& random) {
        for (Design& design : all) {
            const auto length = static_cast<int>(design.message.size());
            design.dataBits = length % 2 == 0 ? length / 2 : length;
        }
        all.push_back({"wide", reference::crc32, random.digits(1024), {}, {}, 512});
        const std::string nine = reference::enteringBits("123456789", true);
        all.push_back({"wide", "", nine, "CRC-32", "11001011111101000011100100100110", 24});
        all.push_back({"wide", "", nine, "CRC-32", "11001011111101000011100100100110", 9});
    }

    static std::vector<Design> designs() {
        reference::Random random(16);
        std::vector<Design> all{
            {GetParam(), "1000", "1011"}, {GetParam(), "11", random.digits(64)}, {GetParam(), "1101", "1"}};
        for (const std::size_t degree : {5, 32, 33, 128}) {
            all.push_back({GetParam(), random.generator(degree),
                           random.digits(random.between(33, QString(GetParam()) == "parallel" ? 64 : 150))});
        }
        all.push_back({.form = GetParam(), .generator = "100101", .message = "10110011", .preset = "11001"});
        all.push_back({GetParam(), "", "10010000100", "CRC-5/USB", "10110"});
        all.push_back({GetParam(), "", "1011111011101111", "CRC-8/NRSC-5", "10010010"});
        all.push_back({GetParam(), "", "10010010101000100111001000100010", "CRC-32",
                       "10101110010000100110000010000010"});
        if (QString(GetParam()) == "wide") {
            widen(all, random);
        }
        return all;
    }

    /// The testbench must expect the reference remainder and pass, then fail with one bit of it changed.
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
    NEEDS_PROGRAM("iverilog", "vvp");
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

TEST_P(Hardware, VerilatorAndYosysAcceptANamedModuleWithItsBench) {
    NEEDS_WORKING("verilator", "--timing", "--version");
    NEEDS_PROGRAM("yosys");
    for (const Design& design : designs()) {
        const Scratch scratch;
        design.write(scratch, "verilog", "check.v", {"--name", "frame_check"});
        for (const char* top : {"frame_check", "frame_check_tb"}) {
            const Outcome linted = runProcess(
                "verilator", {"--lint-only", "--timing", "--top-module", top, "check.v"}, {}, scratch.path());
            EXPECT_EQ(linted.status, 0) << linted.err.left(1000);
        }
        // Synthesising the widest designs to gates is slow, and would check nothing more.
        const QString steps = design.dataBits > 64 ? "prep" : "synth";
        const Outcome made = runProcess(
            "yosys", {"-q", "-p", "read_verilog check.v; " + steps + " -top frame_check; check -assert"}, {},
            scratch.path());
        EXPECT_EQ(made.status, 0);
        EXPECT_EQ(made.out + made.err, "");
    }
}

class Logisim : public Hardware {
protected:
    /// `command` holds the arguments that come before the circuit's file name.
    static void expectRemainders(const QString& format, const QString& program, const QStringList& command,
                                 const QString& tableFlag) {
        for (const Design& design : designs()) {
            const Scratch scratch;
            design.write(scratch, format, "crc.circ",
                         design.model.isEmpty() ? QStringList() : QStringList{"--name", "frame_check"});
            const Outcome outcome = runProcess(
                program, command + QStringList{scratch.filePath("crc.circ"), tableFlag, "table"},
                {"JAVA_TOOL_OPTIONS=-Djava.awt.headless=true -Djava.util.prefs.userRoot=" + scratch.path()});
            // The last line has each 32-bit part of crc, lowest first, followed by its ok flag.
            const QStringList cells = outcome.out.trimmed().section('\n', -1).remove(' ').split('\t');
            QString crc;
            for (qsizetype cell = 0; cell + 1 < cells.size(); cell += 2) {
                crc.prepend(cells[cell]);
                EXPECT_EQ(cells[cell + 1], "1");
            }
            EXPECT_EQ(crc, design.remainder()) << design.generator << outcome.err;
            EXPECT_FALSE(outcome.err.contains("compatibility mode"));
        }
    }
};

TEST_P(Logisim, GivesTheRemainderWhenClocked) {
    NEEDS_PROGRAM("logisim", "java");
    // Debian's logisim command is the jar itself.
    expectRemainders("logisim", "java", {"-jar", QStandardPaths::findExecutable("logisim")}, "-tty");
}

TEST_P(Logisim, EvolutionGivesTheRemainderWhenClocked) {
    NEEDS_PROGRAM("logisim-evolution");
    expectRemainders("logisim-evolution", "logisim-evolution", {}, "--tty");
}

/// Where Logisim-evolution 3.8 and 4.1 have the ports of a register in its classic shape: Q, D, enable and
/// clock.
TEST(LogisimEvolution, EveryPortOfEveryRegisterIsWired) {
    const QString file = runProgram({"circuit", "--model", "CRC-5/USB", "--format", "logisim-evolution"}).out;
    EXPECT_TRUE(file.contains(R"(<project source="3.8.0")"));
    EXPECT_EQ(file.count(R"(name="appearance" val="classic")"), 5);
    int registers = 0;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"re(loc="\((\d+),(\d+)\)" name="Register")re").globalMatch(file)) {
        ++registers;
        for (const QPoint offset : {QPoint(0, 0), QPoint(-30, 0), QPoint(-30, 10), QPoint(-20, 20)}) {
            const QString port = QString(R"re((from|to)="\(%1,%2\)")re")
                                     .arg(match.captured(1).toInt() + offset.x())
                                     .arg(match.captured(2).toInt() + offset.y());
            EXPECT_TRUE(file.contains(QRegularExpression(port))) << port;
        }
    }
    EXPECT_EQ(registers, 5);
}

TEST(WideCircuit, TakesBytesAsTheyAreWithTheFirstLowest) {
    NEEDS_PROGRAM("iverilog", "vvp");
    for (const auto& [model, check] :
         {std::pair("CRC-32/ISO-HDLC", "cbf43926"), {"CRC-32/BZIP2", "fc891918"}}) {
        const Scratch scratch;
        const QString module =
            runProgram({"circuit", "--model", model, "--form", "wide", "--data-bits", "72"}).out;
        scratch.write("a.v", module.toUtf8() + R"(module own; reg clk = 0, rst = 1; wire [31:0] result;
crc dut (.clk(clk), .rst(rst), .en(1'b1), .data(72'h393837363534333231), .crc(result));
initial begin #1 clk = 1; #1 clk = 0; rst = 0; #1 clk = 1; #1 $display("%h", result); end endmodule)");
        runProcess("iverilog", {"a.v"}, {}, scratch.path());
        EXPECT_EQ(runProcess("vvp", {"a.out"}, {}, scratch.path()).out.trimmed(), check);
    }
}

TEST(WideCircuit, RefusesWhatItCannotBuild) {
    const QStringList start{"circuit", "--model", "CRC-32", "--form", "wide"};
    expectRefused(start, "--data-bits");
    expectRefused(start + QStringList{"--data-bits", "513"}, "512");
    expectRefused(start + QStringList{"--data-bits", "16", "--text", "abc"}, "whole clocks");
    expectRefused(start + QStringList{"--data-bits", "8", "--format", "logisim"}, "verilog|vhdl");
    for (const char* name : {"module", "Entity", "CLK", "x5", "CRC"}) {
        expectRefused(start + QStringList{"--data-bits", "8", "--name", name}, "is taken");
    }
}

TEST(HardwareName, IsNoKeywordOfItsLanguage) {
    const auto named = [](const char* format, const char* name) {
        return QStringList{"circuit", "--generator", "1101", "--format", format, "--name", name};
    };
    for (const char* name : {"tri0", "highz1", "endtable", "s_until_with", "nettype"}) {
        expectRefused(named("verilog", name), "is taken");
    }
    expectRefused(named("vhdl", "VUnit"), "is taken");
    expectSuccess(named("verilog", "Tri0"));
    expectSuccess(named("vhdl", "tri0"));
}

TEST(LogisimFile, GivesTheRightButtonItsMenu) {
    for (const char* format : {"logisim", "logisim-evolution"}) {
        const QString file = runProgram({"circuit", "--generator", "1101", "--format", format}).out;
        EXPECT_TRUE(file.contains(R"(<lib desc="#Base" name="4"/>)"));
        EXPECT_TRUE(file.contains(
            QRegularExpression(R"((?s)<mappings>.*lib="4" name="Menu Tool" map="Button3".*</mappings>)")));
    }
}

/// The encoder and the decoder of the Correct page, with the overall parity bit.
class BlockHardware : public ScratchTest {
protected:
    QString exported(const QString& name, const QString& view, const QStringList& options) const {
        return exportTo(scratch.filePath(name), QStringList{"--view", view, "--parity"} + options);
    }
    Outcome run(const QString& program, const QStringList& arguments) const {
        return runProcess(
            program, arguments,
            {"JAVA_TOOL_OPTIONS=-Djava.awt.headless=true -Djava.util.prefs.userRoot=" + scratch.path()},
            scratch.path());
    }
    /// The outputs of Logisim's test bench, each followed by its ok flag.
    QString logisimRow(const QString& view, const QStringList& options) const {
        const QString file = exported("a.circ", view, options + QStringList{"--testbench"});
        const QString table =
            run("java", {"-jar", QStandardPaths::findExecutable("logisim"), file, "-tty", "table"}).out;
        return table.trimmed().section('\n', -1).remove(' ').replace('\t', ' ');
    }

    static QString withParity(const std::string& word) {
        return QString::fromStdString(word) + QString::number(std::ranges::count(word, '1') % 2);
    }
};

TEST_F(BlockHardware, VerilogCorrectsEveryFlipAndFlagsEveryPair) {
    NEEDS_PROGRAM("iverilog", "vvp");
    for (const std::string preset : {"000", "110"}) {
        const QStringList code{"--bits", "0000", "--generator", "1011", "--preset", preset.c_str()};
        const QByteArray encoder =
            contentsOf(exported("e.v", "parallel", code)).replace("module crc", "module encoder");
        scratch.write("a.v", encoder + contentsOf(exported("d.v", "decoder", code)) + R"(
module own; reg [3:0] message; reg [7:0] flips; wire [7:0] word; wire [3:0] data; wire corrected, uncorrectable; integer m, i, j;
encoder e (.data(message), .codeword(word));
crc d (.received(word ^ flips), .data(data), .corrected(corrected), .uncorrectable(uncorrectable));
initial for (m = 0; m < 16; m = m + 1) begin
  message = m; flips = 0; #1 $display("%b", word);
  if ({data, corrected, uncorrectable} !== {message, 2'b00}) $display("clean");
  for (i = 0; i < 8; i = i + 1) for (j = 0; j <= i; j = j + 1) begin
    flips = 1 << i | 1 << j; #1;
    if ({corrected, uncorrectable} !== {i == j, i != j} || (i == j && data !== message)) $display("flips %b", flips);
  end
end endmodule)");
        QString codewords;
        for (int number = 0; number < 16; ++number) {
            const std::string message = QString::number(number, 2).rightJustified(4, '0').toStdString();
            codewords +=
                withParity(message + reference::checkBits(std::string(preset).append(message), "1011"));
            codewords += '\n';
        }
        EXPECT_EQ(run("iverilog", {"a.v"}).err, "");
        EXPECT_EQ(run("vvp", {"a.out"}).out, codewords);
    }
}

TEST_F(BlockHardware, TheTestBenchesPass) {
    NEEDS_PROGRAM("iverilog", "vvp", "ghdl");
    for (const char* form : {"parallel", "decoder"}) {
        for (const QString options :
             {"--generator 1000 --data-bits 2 --parity", "--generator 11 --data-bits 1",
              "--model CRC-5/USB --data-bits 11 --parity", "--model CRC-32 --data-bits 64"}) {
            for (const char* name : {"a.v", "a.vhd"}) {
                expectSuccess(
                    QStringList{"circuit", "--form", form, "--testbench", "-o", scratch.filePath(name)} +
                    options.split(' '));
            }
            EXPECT_EQ(run("iverilog", {"-Wall", "a.v"}).err, "");
            EXPECT_TRUE(run("vvp", {"a.out"}).out.contains("PASS")) << form << options;
            const Outcome vhdl = run("ghdl", {"-c", "a.vhd", "-r", "crc_tb"});
            EXPECT_TRUE(vhdl.status == 0 && (vhdl.out + vhdl.err).contains("PASS"))
                << form << options << vhdl.out << vhdl.err;
        }
    }
}

TEST_F(BlockHardware, LogisimHasTheParityBit) {
    NEEDS_PROGRAM("logisim", "java");
    const QStringList code{"--bits", "1101", "--generator", "1011"};
    EXPECT_EQ(logisimRow("parallel", code), "001 1 11010010 1");
    // The outputs are data, syndrome, corrected and uncorrectable.
    EXPECT_EQ(logisimRow("decoder", code + QStringList{"--error", "10000000"}), "1101 1 101 1 1 1 0 1");
    EXPECT_EQ(logisimRow("decoder", code + QStringList{"--error", "1"}), "1101 1 000 1 1 1 0 1");
    EXPECT_EQ(logisimRow("decoder", code + QStringList{"--error", "11"}), "1101 1 001 1 0 1 1 1");
    // This word needs several ports, and gates of more than 32 inputs.
    const QString low(32, '1');
    const QString row =
        logisimRow("decoder", {"--bits", "1001" + low, "--generator", reference::crc32, "--error", "x^68"});
    EXPECT_TRUE(row.startsWith(low + " 1 1001 1 ") && row.endsWith(" 1 1 1 0 1")) << row;
}

const QStringList labCode{"--bits", "1011101110101010", "--generator", "100101"};

TEST_F(BlockHardware, InIcarusTheLabsDecoderCorrects22ErrorsAndFlags231) {
    NEEDS_PROGRAM("iverilog", "vvp");
    const QByteArray encoder =
        contentsOf(exported("e.v", "parallel", labCode)).replace("module crc", "module encoder");
    scratch.write("a.v", encoder + contentsOf(exported("d.v", "decoder", labCode)) + R"(
module own; reg [21:0] flips; wire [21:0] word; wire [15:0] data; wire corrected, uncorrectable; integer i, j, ones = 0, twos = 0;
encoder e (.data(16'hBBAA), .codeword(word));
crc d (.received(word ^ flips), .data(data), .corrected(corrected), .uncorrectable(uncorrectable));
initial begin
  for (i = 0; i < 22; i = i + 1) for (j = 0; j <= i; j = j + 1) begin
    flips = 1 << i | 1 << j; #1;
    if (i == j && {data, corrected, uncorrectable} === {16'hBBAA, 2'b10}) ones = ones + 1;
    if (i != j && {corrected, uncorrectable} === 2'b01) twos = twos + 1;
  end
  $display("%0d %0d", ones, twos);
end endmodule)");
    EXPECT_EQ(run("iverilog", {"a.v"}).err, "");
    EXPECT_EQ(run("vvp", {"a.out"}).out, "22 231\n");
}

/// A circuit in which a counter sets every pair of the top circuit's error switches.
QByteArray pairsOfSwitches(bool evolution) {
    using logisim::Library;
    using logisim::Point;
    logisim::Sheet sheet("pairs");
    sheet.part(Library::Wiring, "Clock", {80, 140});
    sheet.part(Library::Memory, "Counter", {100, 120},
               {{"width", "11"}, {"max", "0x7ff"}, {"appearance", evolution ? "classic" : ""}});
    sheet.part(Library::Wiring, "Splitter", {100, 120},
               {{"fanout", "3"},
                {"incoming", "11"},
                {"bit0", "0"},
                {"bit1", "0"},
                {"bit2", "0"},
                {"bit3", "0"},
                {"bit4", "0"},
                {"bit5", "1"},
                {"bit6", "1"},
                {"bit7", "1"},
                {"bit8", "1"},
                {"bit9", "1"},
                {"bit10", "2"}});
    sheet.pin("halt", {120, 110}, true);
    for (const auto& [name, place] : {std::pair("one", 0), std::pair("other", 1)}) {
        const Point at{400, 100 + 100 * place};
        sheet.tunnel(name, {120, 90 + 10 * place}, "west", 5);
        sheet.part(Library::Arithmetic, "Shifter", at, {{"width", "22"}});
        sheet.constant(Bits::fromNumber(1, 22), at + Point{-40, -10});
        sheet.tunnel(name, at + Point{-40, 10}, "east", 5);
    }
    const Point flips = sheet.join("OR Gate", std::vector<Point>{{400, 100}, {400, 200}}, 22);
    sheet.pin("flips", flips, true, 22);
    sheet.tunnel("flips", flips, "west", 22);

    // A symbol's ports are 30 apart: the message and the switches on its left, and six outputs on its right.
    const Point symbol{800, 400};
    sheet.part(Library::Project, "crc_top", symbol);
    sheet.constant(reference::bits("1011101110101010"), symbol + Point{-80, 0});
    const Point root = symbol + Point{-80 - logisim::Sheet::splitReach(22), 30 + 30 * 11};
    sheet.tunnel("flips", root, "east", 22);
    sheet.split(root, 22, 30, true);
    sheet.pin("data", symbol + Point{0, 60}, true, 16);
    sheet.pin("corrected", symbol + Point{0, 120}, true);
    sheet.pin("uncorrectable", symbol + Point{0, 150}, true);
    std::ostringstream xml;
    sheet.write(xml);
    return QByteArray::fromStdString(xml.str());
}

class LabInLogisim : public BlockHardware {
protected:
    void expectAllErrorsHandled(bool evolution, const QString& program, const QStringList& start) const {
        const QString path = scratch.filePath("lab.circ");
        expectSuccess(QStringList{"circuit", "--form", "decoder", "--parity", "--format",
                                  evolution ? "logisim-evolution" : "logisim", "-o", path} +
                      labCode);
        QByteArray file = contentsOf(path);
        EXPECT_EQ(file.count("\"Multiplexer\""), 16 + 21);
        file.replace(R"(<main name="crc_top")", R"(<main name="pairs")")
            .replace("</project>", pairsOfSwitches(evolution) + "</project>");
        scratch.write("lab.circ", file);
        std::array<std::set<QString>, 3> handled;  // by weight
        for (const QString& row :
             run(program, start + QStringList{path, evolution ? "--tty" : "-tty", "table"})
                 .out.split(u'\n')) {
            const QString flips = row.section(u'\t', 0, 0);
            const QString outputs = row.section(u'\t', 1).remove(u' ');
            const std::array expected{"1011101110101010\t0\t0", "1011101110101010\t1\t0", "\t0\t1"};
            if (const auto weight = static_cast<std::size_t>(flips.count(u'1'));
                weight < 3 && outputs.endsWith(expected[weight])) {
                handled[weight].insert(flips);
            }
        }
        EXPECT_EQ(handled[0].size(), 1);
        EXPECT_EQ(handled[1].size(), 22);
        EXPECT_EQ(handled[2].size(), 231);
    }
};

TEST_F(LabInLogisim, TheTopCircuitCorrects22ErrorsAndFlags231) {
    NEEDS_PROGRAM("logisim", "java");
    expectAllErrorsHandled(false, "java", {"-jar", QStandardPaths::findExecutable("logisim")});
}

TEST_F(LabInLogisim, SoItDoesInEvolution) {
    NEEDS_PROGRAM("logisim-evolution");
    expectAllErrorsHandled(true, "logisim-evolution", {});
}

TEST_F(BlockHardware, LogisimsDecoderPassesItsBenchForAwkwardCodes) {
    NEEDS_PROGRAM("logisim", "java");
    for (const QString options :
         {"--generator 1000 --data-bits 2 --parity", "--generator 11 --data-bits 1",
          "--generator 1011 --data-bits 9", "--model CRC-5/USB --data-bits 11 --parity",
          "--model CRC-82/DARC --data-bits 40 --parity"}) {
        expectSuccess(
            QStringList{"circuit", "--form", "decoder", "--testbench", "-o", scratch.filePath("a.circ")} +
            options.split(' '));
        const QStringList cells =
            run("java", {"-jar", QStandardPaths::findExecutable("logisim"), "a.circ", "-tty", "table"})
                .out.trimmed()
                .section('\n', -1)
                .split('\t');
        ASSERT_GE(cells.size(), 8) << options;
        for (qsizetype cell = 1; cell < cells.size(); cell += 2) {
            EXPECT_EQ(cells[cell], "1") << options;
        }
    }
}

TEST_F(BlockHardware, AProductIsDeclined) {
    for (const char* view : {"circuit", "parallel", "decoder"}) {
        expectRefused({"export", "--bits", "1101", "--generator", "1011", "--product", "--view", view, "-o",
                       scratch.filePath("a.v")},
                      "circuits that divide");
    }
    expectRefused({"circuit", "--generator", "1011", "--product", "--format", "vhdl"},
                  "circuits that divide");
}

TEST(PresetHardware, TheWideFormOfADividerGivesItsCheckBits) {
    const HardwareModule wide = HardwareModule::wide(*Generator::fromBits(Bits::fromDigits("1011")), 4, {},
                                                     {Bits::fromDigits("110"), SerialForm::Divider});
    EXPECT_EQ(wide.reset.digits(), reference::checkBits("110", "1011"));
}

INSTANTIATE_TEST_SUITE_P(Form, Logisim, testing::Values("divider", "premultiplied", "parallel"),
                         [](const auto& test) { return std::string(test.param); });
INSTANTIATE_TEST_SUITE_P(Form, Hardware, testing::Values("divider", "premultiplied", "parallel", "wide"),
                         [](const auto& test) { return std::string(test.param); });

}  // namespace
}  // namespace crclab
