#include "ui/render/export/hardware.h"

#include "ui/model/language/tr.h"

namespace crclab {

std::optional<NameError> checkHardwareName(std::string_view name, ExportFormat format) {
    if (isHdl(format)) {
        return checkHardwareName(
            name, format == ExportFormat::Verilog ? HardwareLanguage::Verilog : HardwareLanguage::Vhdl);
    }
    return checkHardwareName(name, format == ExportFormat::Logisim ? HardwareLanguage::Logisim
                                                                   : HardwareLanguage::LogisimEvolution);
}

QString productHardwareError() {
    return Tr::tr(
        "Only circuits that divide can be exported as hardware. Here the codeword is the message times the "
        "generator.");
}

QByteArray writeHardware(const HardwareModule& module, ExportFormat format,
                         const std::optional<Bits>& benchMessage) {
    const auto bench = benchMessage ? module.benchCases(*benchMessage) : std::vector<BenchCase>();
    if (isHdl(format)) {
        return QByteArray::fromStdString(format == ExportFormat::Verilog ? writeVerilog(module, bench)
                                                                         : writeVhdl(module, bench));
    }
    const LogisimEdition edition =
        format == ExportFormat::Logisim ? LogisimEdition::Original : LogisimEdition::Evolution;
    return QByteArray::fromStdString(writeLogisim(module, edition, bench));
}

}  // namespace crclab
