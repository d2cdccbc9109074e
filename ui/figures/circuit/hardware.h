#pragma once

#include <QByteArray>

#include "core/hardware/module.h"
#include "ui/render/export/export_format.h"

namespace crclab {

constexpr bool isHdl(ExportFormat format) {
    return format == ExportFormat::Verilog || format == ExportFormat::Vhdl;
}

/// With a `benchMessage`, which may be empty, it has a test bench. Only an HDL takes the wide form.
QByteArray writeHardware(const HardwareModule& module, ExportFormat format,
                         const std::optional<Bits>& benchMessage);

}  // namespace crclab
