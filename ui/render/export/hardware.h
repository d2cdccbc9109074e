#pragma once

#include <QByteArray>

#include "core/hardware/module.h"
#include "ui/render/export/export_format.h"

namespace crclab {

constexpr bool isHdl(ExportFormat format) {
    return format == ExportFormat::Verilog || format == ExportFormat::Vhdl;
}

/// Adds a test bench if `benchMessage` is set, even to no bits. Only an HDL takes a wide module.
QByteArray writeHardware(const HardwareModule& module, ExportFormat format,
                         const std::optional<Bits>& benchMessage);

}  // namespace crclab
