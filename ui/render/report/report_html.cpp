#include "ui/render/report/report_html.h"

#include <QFontMetrics>

#include "ui/model/language/language.h"
#include "ui/render/export/writers.h"

// Styles stand in each element, since a paste drops a page's style sheet.
namespace crclab {
namespace {

class HtmlWriter {
public:
    HtmlWriter(const Report& report, HtmlReader reader) : report_(report), reader_(reader) {}

    QString write() {
        QString body = R"(<h1 style="font-size:18pt;margin-top:0;margin-bottom:6px">)" +
                       sized(report_.title.toHtmlEscaped(), 18) + "</h1>\n";
        if (!report_.subtitle.isEmpty()) {
            body += (*this)(Report::Paragraph{{{report_.subtitle, Face::Sans, Ink::Muted}}});
        }
        for (block_ = 0; block_ < report_.blocks.size(); ++block_) {
            body += std::visit(*this, report_.blocks[block_]);
        }
        const QString paperRules = QStringLiteral(
                                       "<style>@page{size:%1;margin:2cm}sup,sub{line-height:0}tr{break-"
                                       "inside:avoid}img{max-width:100%;height:auto}"
                                       "@media screen{body{max-width:%2pt;margin:2em auto;padding:0 "
                                       "1em}p{overflow-x:auto;overflow-y:hidden}}</style>\n")
                                       .arg(nameOf(report_.paper))
                                       .arg(Report::textWidth);
        return "<!DOCTYPE html>\n<html lang=\"" + QString(activeLanguage().code).replace(u'_', u'-') +
               "\">\n<head>\n<meta charset=\"utf-8\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" +
               report_.title.toHtmlEscaped() + "</title>\n" +
               (reader_ == HtmlReader::Browser ? paperRules : "") +
               "</head>\n<body style=\"font-family:" + familyOf(Face::Sans) + ";font-size:10.5pt\">\n" +
               body + "</body>\n</html>\n";
    }

    QString operator()(const Report::Heading& heading) const {
        return R"(<h2 style="font-size:13pt;margin-top:18px;margin-bottom:6px;page-break-after:avoid">)" +
               sized(withScripts(heading.text), 13) + "</h2>\n";
    }

    QString operator()(const Report::Paragraph& paragraph) const {
        return QStringLiteral(R"(<p style="margin-top:6px;margin-bottom:6px;line-height:%1%%2">)")
                   .arg(reader_ == HtmlReader::Browser ? 135 : 115)
                   .arg(report_.introduces(block_) ? ";page-break-after:avoid" : "") +
               lineOf(paragraph.text, 10.5) + "</p>\n";
    }

    QString operator()(const Report::Table& table) const {
        const bool ruled = table.isRuled();
        const QString rule =
            ruled ? "border:1px solid " + Theme::light()[Ink::Line].name() + u';' : QString();
        const QString cell = QStringLiteral(R"(valign="%4" align="%1" style="%2padding:%3")")
                                 .arg(ruled ? "center" : "left", rule)
                                 .arg(ruled ? "0 7px" : "2px 7px 2px 0", ruled ? "middle" : "top");
        QString html =
            QStringLiteral(
                R"(<table cellspacing="0" %1 style="border-collapse:collapse;margin-top:4px;margin-bottom:4px">)")
                .arg(ruled ? R"(align="center" border="1")" : R"(width="100%")");
        if (ruled) {
            html += "<thead><tr>";
            const std::vector<double> widths = table.columnWidths();
            std::size_t column = 0;
            for (const QString& name : table.header) {
                // Left to itself, a word processor makes a column narrower than its heading.
                const QString width = reader_ == HtmlReader::Browser
                                          ? QStringLiteral(R"( width="%1")").arg(pixelsOf(widths[column++]))
                                          : QString();
                html += "<th " + cell + width + " bgcolor=\"" + Theme::light()[Ink::Window].name() + "\">" +
                        cellText(lineOf({{.text = name, .bold = true}}, 10), true) + "</th>";
            }
            html += "</tr></thead>\n";
        }
        for (const std::vector<Report::Line>& row : table.rows) {
            html += "<tr>";
            for (const Report::Line& line : row) {
                const QString width = &line == &row.front() ? R"( width="24%")" : R"( width="76%")";
                const QString span =
                    row.size() == 1 ? QStringLiteral(R"( colspan="%1")").arg(table.header.size()) : "";
                html += "<td " + cell + (ruled ? span : width) + u'>' +
                        cellText(lineOf(line, 10, table.monoPoints()), ruled) + "</td>";
            }
            html += "</tr>\n";
        }
        return html + "</table>\n";
    }

    QString operator()(const Report::Working& working) const {
        QStringList lines;
        for (Report::Line line : working.lines) {
            for (Report::Span& span : line) {
                span.text.replace(u' ', QChar::Nbsp);
            }
            lines.append(lineOf(line, working.points, working.points));
        }
        return QStringLiteral(
                   R"(<p style="margin-top:6px;margin-bottom:8px;margin-left:%2px;font-size:%1pt;line-height:%3%;font-family:%4;white-space:nowrap;page-break-inside:avoid">)")
                   .arg(working.points)
                   .arg(pixelsOf(working.indent()))
                   .arg(reader_ == HtmlReader::Qt ? 90 : 118)
                   .arg(familyOf(Face::Mono)) +
               lines.join("<br>") + lineOf({{resultLabel(working), Face::Sans, Ink::Muted}}, 9) + "</p>\n";
    }

    QString operator()(const Report::Picture& picture) const {
        const QSize size(pixelsOf(picture.size.width() * picture.scale),
                         pixelsOf(picture.size.height() * picture.scale));
        QString source = pictureName(block_);
        if (reader_ == HtmlReader::Browser) {
            const ExportResult png = pngOf(imageOf(picture));
            source = "data:image/png;base64," + (png ? png->toBase64() : QByteArray());
        }
        return QStringLiteral(
                   R"(<p align="center" style="margin-top:6px;margin-bottom:6px"><img width="%1" height="%2" alt="%3" src="%4"></p>)")
                   .arg(size.width())
                   .arg(size.height())
                   .arg(picture.description.toHtmlEscaped(), source) +
               u'\n';
    }

private:
    QString familyOf(Face face) const {
        if (reader_ == HtmlReader::Qt) {
            return u'\'' + makeFont(face, 1).families().join("','") + u'\'';
        }
        return face == Face::Sans ? "Arial,sans-serif" : "'Courier New',monospace";
    }

    /// Qt and word processors give a heading a font of their own, unless the text inside has one.
    QString sized(const QString& html, double points) const {
        return QStringLiteral(R"(<span style="font-family:%1;font-size:%2pt">)")
                   .arg(familyOf(Face::Sans))
                   .arg(points) +
               html + "</span>";
    }

    /// A word processor would put a paragraph's space under a cell's text. LibreOffice ignores a zero without
    /// a unit.
    static QString cellText(const QString& html, bool centred) {
        return QStringLiteral(R"(<p align="%1" style="margin-top:0cm;margin-bottom:0cm;font-size:10pt">)")
                   .arg(centred ? "center" : "left") +
               html + "</p>";
    }

    QString withScripts(const QString& text) const {
        // Qt sets them at two thirds of their size, which must leave 8 points.
        const QString size = reader_ == HtmlReader::Qt ? R"( style="font-size:12pt")" : "";
        QString html;
        for (const auto& [run, kind] : levelsOf(text)) {
            html += kind == TextLevel::Base ? run.toHtmlEscaped()
                                            : QStringLiteral("<%1%2>%3</%1>")
                                                  .arg(kind == TextLevel::Raised ? "sup" : "sub", size, run);
        }
        return html;
    }

    /// Qt lays a document out in the screen's pixels.
    int pixelsOf(double points) const {
        return qRound(points * (reader_ == HtmlReader::Qt ? QFontMetrics(QFont()).fontDpi() : 96) / 72);
    }

    QString lineOf(const Report::Line& line, double points, double monoPoints = 10) const {
        QString html;
        for (const Report::Span& span : line) {
            QString text = withScripts(span.text);
            text = span.bold ? "<b>" + text + "</b>" : text;
            text = span.underlined ? "<u>" + text + "</u>" : text;
            const bool mono = span.face == Face::Mono;
            html += QStringLiteral(R"(<span style="font-family:%1;font-size:%2pt%3">)")
                        .arg(familyOf(span.face))
                        .arg(mono ? monoPoints : points)
                        .arg(span.ink == Ink::Text ? "" : ";color:" + Theme::light()[span.ink].name()) +
                    text + "</span>";
        }
        return html;
    }

    const Report& report_;
    HtmlReader reader_;
    std::size_t block_ = SIZE_MAX - 1;
};

}  // namespace

QString htmlOf(const Report& report, HtmlReader reader) {
    return HtmlWriter(report, reader).write();
}

QString pictureName(std::size_t block) {
    return QStringLiteral("picture%1").arg(block);
}

}  // namespace crclab
