#include <algorithm>

#include "core/hardware/module.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

// These three lists are refused in every format, whatever the case of the letters.
constexpr std::string_view verilogKeywords =
    "alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind "
    "bins bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config "
    "const constraint context continue cover covergroup coverpoint cross deassign default defparam design "
    "disable dist do edge else end endcase endclass endfunction endgenerate endinterface endmodule "
    "endpackage endtask enum event expect export extends extern final for force foreach forever fork "
    "function generate genvar global if iff ifnone import include initial inout input inside instance int "
    "integer interface intersect join large let liblist library local localparam logic longint macromodule "
    "matches medium modport module nand negedge new nmos nor not notif0 notif1 null or output package packed "
    "parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown pullup pure "
    "rand randc rcmos real realtime ref reg release repeat restrict return rnmos rpmos rtran scalared "
    "sequence shortint shortreal signed small soft solve specify specparam static string strong struct super "
    "supply0 supply1 table tagged task this throughout time tran tri triand trior trireg type typedef union "
    "unique unsigned until use uwire var vectored virtual void wait wand weak while wildcard wire with "
    "within wor xnor xor";
constexpr std::string_view vhdlKeywords =
    "abs access after all architecture array attribute block body buffer bus component configuration "
    "constant disconnect downto elsif entity exit file generic group guarded impure in inertial is label "
    "linkage literal loop map mod next of on open others out port postponed procedure process range record "
    "register reject rem report rol ror select severity shared signal sla sll sra srl subtype then to "
    "transport unaffected units variable when";
constexpr std::string_view generatedNames =
    "clk crc data din en feedback ieee r rising_edge rst std std_logic std_logic_vector work";

/// The rest of IEEE 1800-2023, which includes Verilog, and the three words that Icarus Verilog adds.
constexpr std::string_view moreVerilogKeywords =
    "accept_on binsof bool endchecker endclocking endconfig endgroup endprimitive endprogram endproperty "
    "endsequence endspecify endtable eventually first_match forkjoin highz0 highz1 ignore_bins "
    "illegal_bins implements implies incdir interconnect join_any join_none nettype nexttime "
    "noshowcancelled pulsestyle_ondetect pulsestyle_onevent randcase randsequence reject_on rtranif0 "
    "rtranif1 s_always s_eventually s_nexttime s_until s_until_with showcancelled strong0 strong1 "
    "sync_accept_on sync_reject_on timeprecision timeunit tranif0 tranif1 tri0 tri1 unique0 until_with "
    "untyped wait_order weak0 weak1 wone wreal";
/// The rest of VHDL-2008 and VHDL-2019.
constexpr std::string_view moreVhdlKeywords =
    "assume_guarantee fairness inherit private restrict_guarantee view vmode vpkg vprop vunit";

}  // namespace

std::optional<NameError> checkHardwareName(std::string_view name, HardwareLanguage language) {
    if (name == "crc") {
        return std::nullopt;
    }
    // VHDL and Logisim-evolution ignore case.
    std::string lower(name);
    std::ranges::transform(lower, lower.begin(), [](char letter) {
        return static_cast<char>(lowerCase(static_cast<unsigned char>(letter)));
    });
    for (const std::string_view reserved : {verilogKeywords, vhdlKeywords, generatedNames}) {
        if (const std::optional<NameError> error = checkName(lower, reserved)) {
            return error;
        }
    }
    const bool namesAGate = lower.size() > 1 && lower.front() == 'x' &&
                            lower.find_first_not_of("0123456789", 1) == std::string::npos;
    // Logisim-evolution can turn a circuit into either language.
    const auto isFor = [language](HardwareLanguage one) {
        return language == one || language == HardwareLanguage::LogisimEvolution;
    };
    const bool isKeyword = (isFor(HardwareLanguage::Verilog) && isInWordList(name, moreVerilogKeywords)) ||
                           (isFor(HardwareLanguage::Vhdl) && isInWordList(lower, moreVhdlKeywords));
    return namesAGate || isKeyword ? std::optional(NameError::Reserved) : std::nullopt;
}

}  // namespace crclab
