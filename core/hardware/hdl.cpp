#include <algorithm>
#include <sstream>

#include "core/hardware/module.h"

namespace crclab {
namespace {

/// How Verilog and VHDL differ in an expression.
struct HdlDialect {
    const char* comment;
    const char* open;
    const char* close;
    const char* zero;
    const char* exclusiveOr;
    const char* invert;
};

constexpr HdlDialect verilog{"// ", "[", "]", "1'b0", " ^ ", "~"};
constexpr HdlDialect vhdl{"-- ", "(", ")", "'0'", " xor ", "not "};

/// A long input is fed in pieces, because compilers limit the length of a literal.
constexpr std::size_t pieceBits = 64;

std::string signalName(const HardwareModule& module, Net net, const HdlDialect& dialect) {
    const Part& part = module.netlist[net];
    std::ostringstream name;
    if (part.kind == PartKind::Zero) {
        name << dialect.zero;
    } else if (part.kind == PartKind::Not) {
        name << dialect.invert << signalName(module, part.inputs.front(), dialect);
    } else if (part.kind == PartKind::Xor && module.feedback == net) {
        name << "feedback";
    } else if (part.kind == PartKind::Xor) {
        name << 'x' << part.power;
    } else if (part.kind == PartKind::Input && module.isSerial()) {
        name << "din";
    } else {
        name << (part.kind == PartKind::Input ? "data" : "r") << dialect.open << part.power << dialect.close;
    }
    return name.str();
}

std::string expressionOf(const HardwareModule& module, Net net, const HdlDialect& dialect) {
    constexpr std::size_t termsPerLine = 8;
    std::string text;
    std::size_t count = 0;
    for (const Net input : module.netlist[net].inputs) {
        if (count > 0) {
            text.append(count % termsPerLine == 0 && module.isWide ? "\n       " : "")
                .append(dialect.exclusiveOr);
        }
        text += signalName(module, input, dialect);
        ++count;
    }
    return text;
}

void writeDescription(std::ostream& out, const HardwareModule& module, const HdlDialect& dialect) {
    for (const std::string& line : module.description()) {
        out << dialect.comment << line << '\n';
    }
}

/// Splits `bits` into the test bench's feeds: up to pieceBits if serial, one clock's data if wide.
template <typename Visit>
void forEachPiece(const HardwareModule& module, const Bits& bits, Visit visit) {
    const std::size_t size = module.isWide ? module.inputs.size() : pieceBits;
    for (std::size_t first = 0; first < bits.size(); first += size) {
        visit(module.dataFor(bits.slice(first, std::min(size, bits.size() - first))));
    }
}

void writeVerilogBench(std::ostream& out, const HardwareModule& module, const std::vector<BenchCase>& cases) {
    const std::size_t top = module.outputs.size() - 1;
    out << "\n`ifndef SYNTHESIS\nmodule " << module.name << "_tb;\n    wire [" << top << ":0] crc;\n";
    if (module.isWide) {
        const std::size_t last = module.inputs.size() - 1;
        out << "    reg clk = 0, rst = 0, en = 0;\n    reg [" << last << ":0] data = 0;\n    " << module.name
            << " dut (.clk(clk), .rst(rst), .en(en), .data(data), .crc(crc));\n\n"
               "    task tick;\n        begin #1 clk = 1; #1 clk = 0; end\n    endtask\n\n"
               "    // Ends with a clock that is not enabled, which must change nothing.\n"
            << "    task feed(input [" << last << ":0] bits);\n"
            << "        begin en = 1; data = bits; tick; en = 0; data = ~bits; tick; end\n    endtask\n\n";
    } else if (module.isClocked()) {
        out << "    reg clk = 0, rst = 0, en = 0, din = 0;\n    " << module.name
            << " dut (.clk(clk), .rst(rst), .en(en), .din(din), .crc(crc));\n\n"
               "    task tick;\n        begin #1 clk = 1; #1 clk = 0; end\n    endtask\n\n"
               "    // Ends with a clock that is not enabled, which must change nothing.\n"
               "    task feed(input integer count, input [63:0] bits);\n        integer i;\n        begin\n"
               "            en = 1;\n"
               "            for (i = count - 1; i >= 0; i = i - 1) begin din = bits[i]; tick; end\n"
               "            en = 0; din = 1; tick;\n        end\n    endtask\n\n";
    } else {
        out << "    reg [" << module.inputs.size() - 1 << ":0] data;\n    " << module.name
            << " dut (.data(data), .crc(crc));\n\n";
    }
    out << "    task check(input [" << top << ":0] wanted);\n"
        << "        #1 if (crc !== wanted) $fatal(1, \"FAIL: crc is %b, not %b\", crc, wanted);\n"
           "    endtask\n\n    initial begin\n";
    for (const BenchCase& one : cases) {
        if (module.isClocked()) {
            out << "        rst = 1; tick; rst = 0;\n";
            forEachPiece(module, one.input, [&](const Bits& piece) {
                out << "        feed(" << piece.size() << (module.isWide ? "'b" : ", 64'b") << piece.digits()
                    << ");\n";
            });
        } else {
            out << "        data = " << one.input.size() << "'b" << one.input.digits() << ";\n";
        }
        out << "        check(" << top + 1 << "'b" << one.expected.digits() << ");\n";
    }
    out << "        $display(\"PASS\");\n        $finish;\n    end\nendmodule\n`endif\n";
}

std::string vectorType(std::size_t width) {
    return std::to_string(width - 1).insert(0, "std_logic_vector(").append(" downto 0)");
}

constexpr const char* vhdlLibrary = "library ieee;\nuse ieee.std_logic_1164.all;\n\n";

void writeVhdlBench(std::ostream& out, const HardwareModule& module, const std::vector<BenchCase>& cases) {
    out << '\n'
        << vhdlLibrary << "entity " << module.name << "_tb is\nend entity;\n\narchitecture bench of "
        << module.name << "_tb is\n"
        << "    signal result : " << vectorType(module.outputs.size()) << ";\n";
    if (module.isClocked()) {
        const char* input = module.isWide ? "data" : "din";
        out << "    signal clk, rst, en : std_logic := '0';\n    signal " << input << " : "
            << (module.isWide ? vectorType(module.inputs.size()) : "std_logic") << ";\nbegin\n"
            << "    dut : entity work." << module.name << " port map (clk => clk, rst => rst, en => en, "
            << input << " => " << input
            << ", crc => result);\n\n"
               "    process\n        procedure tick is\n        begin\n"
               "            wait for 1 ns; clk <= '1'; wait for 1 ns; clk <= '0';\n        end procedure;\n\n"
               "        -- Ends with a clock that is not enabled, which must change nothing.\n"
               "        procedure feed(bits : std_logic_vector) is\n        begin\n            en <= '1';\n"
            << (module.isWide
                    ? "            data <= bits; tick;\n            en <= '0'; data <= not bits; tick;\n"
                    : "            for i in bits'range loop din <= bits(i); tick; end loop;\n"
                      "            en <= '0'; din <= '1'; tick;\n")
            << "        end procedure;\n    begin\n";
    } else {
        out << "    signal data : " << vectorType(module.inputs.size()) << ";\nbegin\n"
            << "    dut : entity work." << module.name
            << " port map (data => data, crc => result);\n\n    process\n    begin\n";
    }
    for (const BenchCase& one : cases) {
        if (module.isClocked()) {
            out << "        rst <= '1'; tick; rst <= '0';\n";
            forEachPiece(module, one.input,
                         [&](const Bits& piece) { out << "        feed(\"" << piece.digits() << "\");\n"; });
        } else {
            out << "        data <= \"" << one.input.digits() << "\"; wait for 1 ns;\n";
        }
        out << "        assert result = \"" << one.expected.digits()
            << "\" report \"FAIL\" severity failure;\n";
    }
    out << "        report \"PASS\";\n        wait;\n    end process;\nend architecture;\n";
}

}  // namespace

std::string writeVerilog(const HardwareModule& module, const std::vector<BenchCase>& bench) {
    std::ostringstream out;
    const std::size_t width = module.outputs.size();
    writeDescription(out, module, verilog);
    out << "module " << module.name << " (\n";
    if (module.isClocked()) {
        out << "    input  wire clk,\n    input  wire rst,\n    input  wire en,\n";
    }
    if (module.isSerial()) {
        out << "    input  wire din,\n";
    } else {
        out << "    input  wire [" << module.inputs.size() - 1 << ":0] data,\n";
    }
    out << "    output wire [" << width - 1 << ":0] crc\n);\n";
    if (module.isClocked()) {
        out << "    reg [" << width - 1 << ":0] r;\n";
    }
    for (const Net gate : module.gates()) {
        out << "    wire " << signalName(module, gate, verilog) << " = "
            << expressionOf(module, gate, verilog) << ";\n";
    }
    out << '\n';
    if (module.isClocked()) {
        out << "    always @(posedge clk) begin\n        if (rst) begin\n            r <= " << width << "'b"
            << module.reset.digits() << ";\n        end else if (en) begin\n";
        for (const Net flipFlop : module.flipFlops) {
            out << "            " << signalName(module, flipFlop, verilog)
                << " <= " << expressionOf(module, flipFlop, verilog) << ";\n";
        }
        out << "        end\n    end\n\n";
    }
    if (module.outputs == module.flipFlops) {
        out << "    assign crc = r;\n";
    } else {
        for (std::size_t power = 0; power < width; ++power) {
            out << "    assign crc[" << power << "] = " << signalName(module, module.outputs[power], verilog)
                << ";\n";
        }
    }
    out << "endmodule\n";
    if (!bench.empty()) {
        writeVerilogBench(out, module, bench);
    }
    return out.str();
}

std::string writeVhdl(const HardwareModule& module, const std::vector<BenchCase>& bench) {
    std::ostringstream out;
    const std::size_t width = module.outputs.size();
    writeDescription(out, module, vhdl);
    out << vhdlLibrary << "entity " << module.name << " is\n    port (\n";
    if (module.isSerial()) {
        out << "        clk, rst, en, din : in std_logic;\n";
    } else {
        out << (module.isWide ? "        clk, rst, en : in std_logic;\n" : "");
        out << "        data : in " << vectorType(module.inputs.size()) << ";\n";
    }
    out << "        crc : out " << vectorType(width) << "\n    );\nend entity;\n\narchitecture rtl of "
        << module.name << " is\n";
    if (module.isClocked()) {
        out << "    signal r : " << vectorType(width) << ";\n";
    }
    for (const Net gate : module.gates()) {
        out << "    signal " << signalName(module, gate, vhdl) << " : std_logic;\n";
    }
    out << "begin\n";
    for (const Net gate : module.gates()) {
        out << "    " << signalName(module, gate, vhdl) << " <= " << expressionOf(module, gate, vhdl)
            << ";\n";
    }
    out << '\n';
    if (module.isClocked()) {
        out << "    process (clk)\n    begin\n        if rising_edge(clk) then\n"
            << "            if rst = '1' then\n                r <= \"" << module.reset.digits()
            << "\";\n            elsif en = '1' then\n";
        for (const Net flipFlop : module.flipFlops) {
            out << "                " << signalName(module, flipFlop, vhdl)
                << " <= " << expressionOf(module, flipFlop, vhdl) << ";\n";
        }
        out << "            end if;\n        end if;\n    end process;\n\n";
    }
    if (module.outputs == module.flipFlops) {
        out << "    crc <= r;\n";
    } else {
        for (std::size_t power = 0; power < width; ++power) {
            out << "    crc(" << power << ") <= " << signalName(module, module.outputs[power], vhdl) << ";\n";
        }
    }
    out << "end architecture;\n";
    if (!bench.empty()) {
        writeVhdlBench(out, module, bench);
    }
    return out.str();
}

}  // namespace crclab
