#pragma once

#include <QByteArray>
#include <QString>

#include "core/hardware/module.h"
#include "ui/render/export/export_format.h"

namespace crclab {

constexpr bool isHdl(ExportFormat format) {
    return format == ExportFormat::Verilog || format == ExportFormat::Vhdl;
}

std::optional<NameError> checkHardwareName(std::string_view name, ExportFormat format);

/// Why a multiplying circuit has no module.
QString productHardwareError();

/// Adds a test bench if `benchMessage` is set, even to no bits. Only an HDL takes a wide module.
QByteArray writeHardware(const HardwareModule& module, ExportFormat format,
                         const std::optional<Bits>& benchMessage);

}  // namespace crclab
