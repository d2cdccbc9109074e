#pragma once

#include <QString>

namespace crclab {

enum class ExportFormat {
    Png,
    Svg,
    Pdf,
    Gif,
    Slides,
    Html,
    Text,
    Latex,  ///< a formula in math mode
    Tikz,   ///< a drawing, for LaTeX
    Csv,
    Verilog,
    Vhdl,
    Logisim,
    LogisimEvolution,
};

constexpr bool isPicture(ExportFormat format) {
    return format <= ExportFormat::Html;
}

constexpr bool isAnimation(ExportFormat format) {
    return format >= ExportFormat::Gif && format <= ExportFormat::Html;
}

constexpr bool isHardware(ExportFormat format) {
    return format >= ExportFormat::Verilog;
}

QString extensionOf(ExportFormat format);
QString nameOf(ExportFormat format);

}  // namespace crclab
