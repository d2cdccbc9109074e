#include "ui/render/export/hardware.h"

namespace crclab {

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
