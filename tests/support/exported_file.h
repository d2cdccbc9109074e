#pragma once

#include <QBuffer>
#include <QImageReader>
#include <QJsonArray>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/files.h"
#include "ui/render/export/writers.h"

/// Checks that read an exported file back, as far as that is possible without another program.
namespace crclab {

inline bool showsSomething(const QImage& image) {
    QImage blank = image;
    blank.fill(image.isNull() ? QColor() : image.pixelColor(0, 0));
    return image != blank;
}

/// Whether every frame decodes, and the last one is the final frame, shown for four seconds.
inline bool isWholeGif(QByteArray file) {
    QBuffer buffer(&file);
    QImageReader reader(&buffer, "gif");
    const int frames = reader.imageCount();
    for (int frame = 0; frame < frames; ++frame) {
        if (!showsSomething(reader.read())) {
            return false;
        }
    }
    return frames > 0 && reader.nextImageDelay() >= 4000 && file.endsWith(';');
}

/// How many elements of this name there are; -1 if the XML is damaged.
inline int countOfElements(const QByteArray& file, QStringView name) {
    int count = 0;
    QXmlStreamReader xml(file);
    while (!xml.atEnd()) {
        count += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == name ? 1 : 0;
    }
    return xml.hasError() ? -1 : count;
}

inline bool isPdfOf(const QByteArray& file, std::size_t pages) {
    return file.startsWith("%PDF") && file.trimmed().endsWith("%%EOF") && file.contains("/FontDescriptor") &&
           std::cmp_equal(file.count("/Type /Page\n"), pages);
}

/// Whether the web page's data has a sentence and a picture for every step.
inline bool isWebPageOf(const QString& file, std::size_t steps) {
    const QString data = file.section("application/json", 1).section(u'>', 1).section("</script>", 0, 0);
    const QJsonValue scene = QJsonDocument::fromJson(data.toUtf8())["scenes"][0];
    std::size_t drawn = 0;
    for (const QJsonValue& card : {scene["columns"][0]["cards"][0], scene["across"][0]}) {
        for (const auto& picture : card["wide"]["pictures"].toArray()) {
            drawn += picture.toString().isEmpty() ? 0 : 1;
        }
    }
    return file.trimmed().endsWith("</html>") && std::cmp_equal(scene["sentences"].toArray().size(), steps) &&
           drawn >= steps;
}

/// Whether a CSV file has a heading and at least `minRows` rows, all with the same number of columns.
inline bool isTableOf(const QString& file, std::size_t minRows) {
    const QStringList rows = file.split("\r\n", Qt::SkipEmptyParts);
    return file.endsWith("\r\n") && std::cmp_greater(rows.size(), minRows) &&
           std::ranges::all_of(rows, [&rows](const QString& row) {
               return row.contains(u',') && row.count(u',') == rows.first().count(u',');
           });
}

inline bool isValidExport(const QByteArray& file, const ExportRequest& request) {
    const ExportSource& source = request.source;
    const QString text = QString::fromUtf8(file);
    const auto hasBoth = [&text](const char* begin, const char* end) {
        return text.contains(begin) && text.lastIndexOf(end) > text.indexOf(begin);
    };
    switch (request.format) {
    case ExportFormat::Png:
        return showsSomething(imageOfPng(file));
    case ExportFormat::Svg:
        return countOfElements(file, u"text") > 0 && countOfElements(file, u"use") > 1;
    case ExportFormat::Pdf:
        return isPdfOf(file, std::max<std::size_t>(pagedPdfPages(request), 1));
    case ExportFormat::Slides:
        return isPdfOf(file, source.timeline.stopCount());
    case ExportFormat::Gif:
        return isWholeGif(file);
    case ExportFormat::Html:
        return isWebPageOf(text, source.timeline.stopCount());
    case ExportFormat::Text:
        return text.endsWith(u'\n') && text.contains(QRegularExpression("[01]{2}|listed for at most"));
    case ExportFormat::Latex:
        return (hasBoth("\\begin{array}", "\\end{array}") || hasBoth("\\vbox{", "\\Row{")) &&
               text.endsWith("\\end{document}\n");
    case ExportFormat::Tikz:
        return hasBoth("\\draw", "\\end{tikzpicture}") && text.endsWith("\\end{document}\n");
    case ExportFormat::Csv:
        return isTableOf(
            text, source.trace
                      ? Moment{request.step}.within(source.timeline.lead, source.trace->clockCount()).step
                      : 1);
    case ExportFormat::Verilog:
        return hasBoth("module crc", "endmodule");
    case ExportFormat::Vhdl:
        return hasBoth("entity crc", "end architecture");
    case ExportFormat::Logisim:
    case ExportFormat::LogisimEvolution:
        break;
    }
    return countOfElements(file, u"wire") > 0 && countOfElements(file, u"comp") > 0;
}

inline testing::AssertionResult isWhole(const QByteArray& file, const ExportRequest& request) {
    return testing::AssertionResult(isValidExport(file, request))
           << nameOf(request.format) << " of " << file.size() << " bytes, which end in "
           << QString::fromLatin1(file.right(60).toPercentEncoding(" <>/\\{}"));
}

}  // namespace crclab
