#include "ui/render/export/export_format.h"

#include "ui/model/language/tr.h"

namespace crclab {

QString extensionOf(ExportFormat format) {
    switch (format) {
    case ExportFormat::Png:
        return QStringLiteral("png");
    case ExportFormat::Svg:
        return QStringLiteral("svg");
    case ExportFormat::Pdf:
    case ExportFormat::Slides:
        return QStringLiteral("pdf");
    case ExportFormat::Gif:
        return QStringLiteral("gif");
    case ExportFormat::Html:
        return QStringLiteral("html");
    case ExportFormat::Text:
        return QStringLiteral("txt");
    case ExportFormat::Latex:
    case ExportFormat::Tikz:
        return QStringLiteral("tex");
    case ExportFormat::Csv:
        return QStringLiteral("csv");
    case ExportFormat::Verilog:
        return QStringLiteral("v");
    case ExportFormat::Vhdl:
        return QStringLiteral("vhd");
    case ExportFormat::Logisim:
    case ExportFormat::LogisimEvolution:
        return QStringLiteral("circ");
    }
    return {};
}

QString nameOf(ExportFormat format) {
    switch (format) {
    case ExportFormat::Gif:
        return Tr::tr("GIF animation");
    case ExportFormat::Slides:
        return Tr::tr("PDF slides, one step a page");
    case ExportFormat::Html:
        return Tr::tr("Web page");
    case ExportFormat::Text:
        return Tr::tr("Plain text");
    case ExportFormat::Latex:
    case ExportFormat::Tikz:
        return QStringLiteral("LaTeX");
    case ExportFormat::Verilog:
        return QStringLiteral("Verilog");
    case ExportFormat::Vhdl:
        return QStringLiteral("VHDL");
    case ExportFormat::Logisim:
        return QStringLiteral("Logisim 2.7");
    case ExportFormat::LogisimEvolution:
        return QStringLiteral("Logisim-evolution");
    default:
        return extensionOf(format).toUpper();
    }
}

}  // namespace crclab
