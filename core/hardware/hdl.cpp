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
    const char* conjunction;
    const char* disjunction;
    const char* invert;
};

constexpr HdlDialect verilog{"// ", "[", "]", "1'b0", " ^ ", " & ", " | ", "~"};
constexpr HdlDialect vhdl{"-- ", "(", ")", "'0'", " xor ", " and ", " or ", "not "};

/// A long input is fed in pieces, because compilers limit the length of a literal.
constexpr std::size_t pieceBits = 64;

std::string signalName(const HardwareModule& module, Net net, const HdlDialect& dialect) {
    const Part& part = module.netlist[net];
    std::ostringstream name;
    if (part.kind == PartKind::Zero) {
        name << dialect.zero;
    } else if (part.kind == PartKind::Not) {
        name << dialect.invert << signalName(module, part.inputs.front(), dialect);
    } else if (part.kind == PartKind::FlipFlop) {
        name << 'r' << dialect.open << part.power << dialect.close;
    } else if (part.kind != PartKind::Input) {
        name << module.gateName(net);
    } else if (module.isSerial()) {
        name << module.inputName();
    } else {
        name << module.inputName() << dialect.open << part.power << dialect.close;
    }
    return name.str();
}

const char* operatorOf(PartKind kind, const HdlDialect& dialect) {
    if (kind == PartKind::Xor) {
        return dialect.exclusiveOr;
    }
    return kind == PartKind::And ? dialect.conjunction : dialect.disjunction;
}

std::string expressionOf(const HardwareModule& module, Net net, const HdlDialect& dialect) {
    constexpr std::size_t termsPerLine = 8;
    std::string text;
    std::size_t count = 0;
    for (const Net input : module.netlist[net].inputs) {
        if (count > 0) {
            text.append(count % termsPerLine == 0 && (module.isWide || module.isDecoder) ? "\n       " : "")
                .append(operatorOf(module.netlist[net].kind, dialect));
        }
        text += signalName(module, input, dialect);
        ++count;
    }
    return text;
}

/// Writes the assignment of every output, each starting with `before`.
void writeOutputs(std::ostream& out, const HardwareModule& module, const HdlDialect& dialect,
                  const char* before, const char* becomes) {
    for (const OutputPort& port : module.outputs) {
        if (port.isFlag || port.nets == module.flipFlops) {
            out << before << port.name << becomes
                << (port.isFlag ? signalName(module, port.nets.front(), dialect) : "r") << ";\n";
            continue;
        }
        for (std::size_t power = 0; power < port.nets.size(); ++power) {
            out << before << port.name << dialect.open << power << dialect.close << becomes
                << signalName(module, port.nets[power], dialect) << ";\n";
        }
    }
}

/// A test bench compares all the outputs at once, the first on the left.
Bits allExpected(const BenchCase& one) {
    Bits all;
    for (const Bits& value : one.expected) {
        all = concatenate(all, value);
    }
    return all;
}

std::string verilogRange(const OutputPort& port) {
    return port.isFlag ? "" : std::to_string(port.nets.size() - 1).insert(0, "[").append(":0] ");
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
    const std::size_t top = allExpected(cases.front()).size() - 1;
    out << "\n`ifndef SYNTHESIS\nmodule " << module.name << "_tb;\n";
    std::string names;
    std::string connections;
    for (const OutputPort& port : module.outputs) {
        out << "    wire " << verilogRange(port) << port.name << ";\n";
        names.append(names.empty() ? "" : ", ").append(port.name);
        connections.append(", .").append(port.name).append("(").append(port.name).append(")");
    }
    const std::string result = module.outputs.size() == 1 ? names : '{' + names + '}';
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
        out << "    reg [" << module.inputs.size() - 1 << ":0] " << module.inputName() << ";\n    "
            << module.name << " dut (." << module.inputName() << '(' << module.inputName() << ')'
            << connections << ");\n\n";
    }
    out << "    task check(input [" << top << ":0] wanted);\n"
        << "        #1 if (" << result << " !== wanted) $fatal(1, \"FAIL: " << result << " is %b, not %b\", "
        << result
        << ", wanted);\n"
           "    endtask\n\n    initial begin\n";
    for (const BenchCase& one : cases) {
        if (module.isClocked()) {
            out << "        rst = 1; tick; rst = 0;\n";
            forEachPiece(module, one.input, [&](const Bits& piece) {
                out << "        feed(" << piece.size() << (module.isWide ? "'b" : ", 64'b") << piece.digits()
                    << ");\n";
            });
        } else {
            out << "        " << module.inputName() << " = " << one.input.size() << "'b" << one.input.digits()
                << ";\n";
        }
        out << "        check(" << top + 1 << "'b" << allExpected(one).digits() << ");\n";
    }
    out << "        $display(\"PASS\");\n        $finish;\n    end\nendmodule\n`endif\n";
}

std::string vectorType(std::size_t width) {
    return std::to_string(width - 1).insert(0, "std_logic_vector(").append(" downto 0)");
}

constexpr const char* vhdlLibrary = "library ieee;\nuse ieee.std_logic_1164.all;\n\n";

/// Connects the outputs to the test bench's signal `result`, which has `width` bits.
std::string vhdlOutputMap(const HardwareModule& module, std::size_t width) {
    if (module.outputs.size() == 1) {
        return ", crc => result";
    }
    std::ostringstream map;
    for (const OutputPort& port : module.outputs) {
        map << ",\n        " << port.name << " => result(" << width - 1;
        width -= port.nets.size();
        if (!port.isFlag) {
            map << " downto " << width;
        }
        map << ')';
    }
    return map.str();
}

void writeVhdlBench(std::ostream& out, const HardwareModule& module, const std::vector<BenchCase>& cases) {
    const std::size_t width = allExpected(cases.front()).size();
    const std::string input = module.inputName();
    out << '\n'
        << vhdlLibrary << "entity " << module.name << "_tb is\nend entity;\n\narchitecture bench of "
        << module.name << "_tb is\n"
        << "    signal result : " << vectorType(width) << ";\n";
    if (module.isClocked()) {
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
        out << "    signal " << input << " : " << vectorType(module.inputs.size()) << ";\nbegin\n"
            << "    dut : entity work." << module.name << " port map (" << input << " => " << input
            << vhdlOutputMap(module, width) << ");\n\n    process\n    begin\n";
    }
    for (const BenchCase& one : cases) {
        if (module.isClocked()) {
            out << "        rst <= '1'; tick; rst <= '0';\n";
            forEachPiece(module, one.input,
                         [&](const Bits& piece) { out << "        feed(\"" << piece.digits() << "\");\n"; });
        } else {
            out << "        " << input << " <= \"" << one.input.digits() << "\"; wait for 1 ns;\n";
        }
        out << "        assert result = \"" << allExpected(one).digits()
            << "\" report \"FAIL\" severity failure;\n";
    }
    out << "        report \"PASS\";\n        wait;\n    end process;\nend architecture;\n";
}

}  // namespace

std::string writeVerilog(const HardwareModule& module, const std::vector<BenchCase>& bench) {
    std::ostringstream out;
    const std::size_t width = module.flipFlops.size();
    writeDescription(out, module, verilog);
    out << "module " << module.name << " (\n";
    if (module.isClocked()) {
        out << "    input  wire clk,\n    input  wire rst,\n    input  wire en,\n";
    }
    if (module.isSerial()) {
        out << "    input  wire din";
    } else {
        out << "    input  wire [" << module.inputs.size() - 1 << ":0] " << module.inputName();
    }
    for (const OutputPort& port : module.outputs) {
        out << ",\n    output wire " << verilogRange(port) << port.name;
    }
    out << "\n);\n";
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
    writeOutputs(out, module, verilog, "    assign ", " = ");
    out << "endmodule\n";
    if (!bench.empty()) {
        writeVerilogBench(out, module, bench);
    }
    return out.str();
}

std::string writeVhdl(const HardwareModule& module, const std::vector<BenchCase>& bench) {
    std::ostringstream out;
    const std::size_t width = module.flipFlops.size();
    writeDescription(out, module, vhdl);
    out << vhdlLibrary << "entity " << module.name << " is\n    port (\n";
    if (module.isSerial()) {
        out << "        clk, rst, en, din : in std_logic";
    } else {
        out << (module.isWide ? "        clk, rst, en : in std_logic;\n" : "");
        out << "        " << module.inputName() << " : in " << vectorType(module.inputs.size());
    }
    for (const OutputPort& port : module.outputs) {
        out << ";\n        " << port.name << " : out "
            << (port.isFlag ? "std_logic" : vectorType(port.nets.size()));
    }
    out << "\n    );\nend entity;\n\narchitecture rtl of " << module.name << " is\n";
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
    writeOutputs(out, module, vhdl, "    ", " <= ");
    out << "end architecture;\n";
    if (!bench.empty()) {
        writeVhdlBench(out, module, bench);
    }
    return out.str();
}

}  // namespace crclab
