#include <QHash>

#include <numeric>

#include "core/inspect/files/zip_archive.h"
#include "ui/model/language/language.h"
#include "ui/render/export/writers.h"
#include "ui/render/report/report_formats.h"

// QTextDocumentWriter is not used. In Qt 6.4 it writes every font as "Sans", which ruins a long division's
// columns, and it has no paper size, headings or repeated header rows.
namespace crclab {
namespace {

constexpr const char* odtMimeType = "application/vnd.oasis.opendocument.text";

QString odtPart(const char* root, const QString& body) {
    QString namespaces =
        R"( xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:dc="http://purl.org/dc/elements/1.1/")";
    for (const auto& [prefix, name] : {std::pair("office", "office"),
                                       {"style", "style"},
                                       {"text", "text"},
                                       {"table", "table"},
                                       {"draw", "drawing"},
                                       {"fo", "xsl-fo-compatible"},
                                       {"svg", "svg-compatible"}}) {
        namespaces +=
            QStringLiteral(R"( xmlns:%1="urn:oasis:names:tc:opendocument:xmlns:%2:1.0")").arg(prefix, name);
    }
    return QStringLiteral(
               "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<office:%1%2 office:version=\"1.2\">\n")
               .arg(root, namespaces) +
           body + QStringLiteral("</office:%1>\n").arg(root);
}

/// Chinese text has a size and a weight of its own.
QString odtFont(double points, bool bold) {
    return QStringLiteral(R"(fo:font-size="%1pt" style:font-size-asian="%1pt")").arg(points) +
           (bold ? R"( fo:font-weight="bold" style:font-weight-asian="bold")" : "");
}

QString odtParagraphStyle(const QString& name, const char* paragraph, const QString& text,
                          const char* more = "") {
    return QStringLiteral(
               R"(<style:style style:name="%1" style:display-name="%2" style:family="paragraph" %3>)"
               "<style:paragraph-properties %4/><style:text-properties %5/></style:style>\n")
        .arg(name, QString(name).replace("_20_", " "), more, paragraph, text);
}

/// The named styles, the paper and the footer.
QString odtStyles(const Report& report) {
    const QSizeF paper = pointsOf(report.paper);
    const QLocale locale = activeLocale();
    const QString language =
        QString(activeLanguage().isChinese() ? R"(style:language-asian="%1" style:country-asian="%2")"
                                             : R"(fo:language="%1" fo:country="%2")")
            .arg(locale.name().section(u'_', 0, 0), locale.name().section(u'_', 1));
    return odtPart(
        "document-styles",
        R"(<office:font-face-decls><style:font-face style:name="Arial" svg:font-family="Arial" style:font-family-generic="swiss"/>)"
        R"(<style:font-face style:name="Courier New" svg:font-family="'Courier New'" style:font-family-generic="modern" style:font-pitch="fixed"/>)"
        R"(</office:font-face-decls><office:styles><style:default-style style:family="paragraph"><style:text-properties style:font-name="Arial" )" +
            language + u' ' + odtFont(10.5, false) + "/></style:default-style>\n" +
            odtParagraphStyle("Title", R"(fo:margin-bottom="6pt")", odtFont(18, true)) +
            odtParagraphStyle("Heading_20_1",
                              R"(fo:margin-top="14pt" fo:margin-bottom="2pt" fo:keep-with-next="always")",
                              odtFont(13, true), R"(style:default-outline-level="1")") +
            odtParagraphStyle(
                "Text_20_body",
                R"(fo:margin-top="5pt" fo:margin-bottom="5pt" fo:line-height="115%" fo:orphans="2" fo:widows="2")",
                {}) +
            odtParagraphStyle("Introduction", R"(fo:keep-with-next="always")", {},
                              R"(style:parent-style-name="Text_20_body")") +
            odtParagraphStyle("Figure", R"(fo:text-align="center")", {}) +
            odtParagraphStyle("Working", R"(fo:keep-together="always" fo:margin-bottom="4pt")",
                              R"(style:font-name="Courier New" )" + odtFont(8, false)) +
            odtParagraphStyle("Value", "", odtFont(10, false)) +
            odtParagraphStyle("Table_20_Contents", R"(fo:text-align="center")", odtFont(10, false)) +
            odtParagraphStyle("Table_20_Heading", R"(fo:text-align="center")", odtFont(10, true)) +
            odtParagraphStyle("Footer", R"(fo:text-align="center")", odtFont(9, false)) +
            QStringLiteral(
                R"(</office:styles><office:automatic-styles><style:page-layout style:name="paper"><style:page-layout-properties )"
                R"(fo:page-width="%1pt" fo:page-height="%2pt" fo:margin-top="%3pt" fo:margin-left="%3pt" fo:margin-right="%3pt" fo:margin-bottom="30pt"/>)"
                R"(<style:footer-style><style:header-footer-properties fo:margin-top="14pt"/></style:footer-style>)"
                R"(</style:page-layout></office:automatic-styles><office:master-styles>)"
                R"(<style:master-page style:name="Standard" style:page-layout-name="paper"><style:footer><text:p text:style-name="Footer">)"
                R"(<text:page-number text:select-page="current"/></text:p></style:footer></style:master-page></office:master-styles>)")
                .arg(paper.width())
                .arg(paper.height())
                .arg(Report::margin));
}

class OdtWriter {
public:
    explicit OdtWriter(const Report& report) : report_(report) {}

    std::vector<ArchivedFile> write() {
        QString body = paragraph("Title", report_.title.toHtmlEscaped());
        if (!report_.subtitle.isEmpty()) {
            body += paragraph("Text_20_body", report_.subtitle.toHtmlEscaped());
        }
        for (block_ = 0; block_ < report_.blocks.size(); ++block_) {
            body += std::visit(*this, report_.blocks[block_]);
        }
        add("content.xml",
            odtPart("document-content", "<office:automatic-styles>\n" + definitions_ +
                                            "</office:automatic-styles><office:body><office:text>\n" + body +
                                            "</office:text></office:body>"));
        add("styles.xml", odtStyles(report_));
        add("meta.xml", odtPart("document-meta", "<office:meta><dc:title>" + report_.title.toHtmlEscaped() +
                                                     "</dc:title></office:meta>"));
        const QString entry =
            QStringLiteral("<manifest:file-entry manifest:full-path=\"%1\" manifest:media-type=\"%2\"/>\n");
        QString manifest = entry.arg("/", odtMimeType);
        for (const ArchivedFile& file : std::span(files_).subspan(1)) {
            manifest += entry.arg(file.name.c_str(), file.name.ends_with(".png") ? "image/png" : "text/xml");
        }
        add("META-INF/manifest.xml",
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            R"(<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">)" +
                manifest + "</manifest:manifest>\n");
        return std::move(files_);
    }

    QString operator()(const Report::Heading& heading) {
        return R"(<text:h text:style-name="Heading_20_1" text:outline-level="1">)" +
               lineOf({{heading.text}}, 13) + "</text:h>\n";
    }

    QString operator()(const Report::Paragraph& text) {
        return paragraph(report_.introduces(block_) ? "Introduction" : "Text_20_body", lineOf(text.text, 10));
    }

    QString operator()(const Report::Table& table) {
        const std::vector<double> widths = table.columnWidths();
        QString xml =
            QStringLiteral(R"(<table:table table:name="Table%1" table:style-name="%2">)")
                .arg(block_)
                .arg(styleOf(
                    "table",
                    QStringLiteral(
                        R"(<style:table-properties style:width="%1pt" table:align="%2" table:border-model="collapsing" style:may-break-between-rows="%3"/>)")
                        .arg(std::reduce(widths.begin(), widths.end()))
                        .arg(table.isRuled() ? "center" : "left", table.isLong() ? "true" : "false")));
        for (const double width : widths) {
            xml += QStringLiteral(R"(<table:table-column table:style-name="%1"/>)")
                       .arg(styleOf(
                           "table-column",
                           QStringLiteral(R"(<style:table-column-properties style:column-width="%1pt"/>)")
                               .arg(width)));
        }
        if (table.isRuled()) {
            std::vector<Report::Line> header;
            for (const QString& name : table.header) {
                header.push_back({{name}});
            }
            xml += "<table:table-header-rows>" + rowOf(table, header, "Table_20_Heading") +
                   "</table:table-header-rows>";
        }
        for (const std::vector<Report::Line>& row : table.rows) {
            xml += rowOf(table, row, table.isRuled() ? "Table_20_Contents" : "Value");
        }
        return xml + "</table:table>\n";
    }

    QString operator()(const Report::Working& working) {
        QStringList lines;
        for (Report::Line line : working.lines) {
            for (Report::Span& span : line) {
                span.text.replace(u' ', QChar::Nbsp);
            }
            lines.append(lineOf(line, working.points));
        }
        const QString style = styleOf(
            "paragraph",
            QStringLiteral(R"(<style:paragraph-properties fo:margin-left="%1pt" fo:keep-with-next="%2"/>)")
                .arg(working.indent())
                .arg(report_.introduces(block_) ? "always" : "auto"),
            R"( style:parent-style-name="Working")");
        return paragraph(style, lines.join("<text:line-break/>") +
                                    lineOf({{resultLabel(working), Face::Mono, Ink::Muted}}, 9));
    }

    QString operator()(const Report::Picture& picture) {
        const QString name = QStringLiteral("Pictures/%1.png").arg(block_);
        const ExportResult png = pngOf(imageOf(picture));
        files_.push_back({name.toStdString(), png ? png->toStdString() : std::string(), false});
        const QSizeF size = picture.size * picture.scale;
        return paragraph(
            "Figure",
            QStringLiteral(
                R"(<draw:frame text:anchor-type="as-char" svg:width="%1pt" svg:height="%2pt">)"
                R"(<draw:image xlink:href="%3" xlink:type="simple"/><svg:title>%4</svg:title></draw:frame>)")
                .arg(size.width())
                .arg(size.height())
                .arg(name, picture.description.toHtmlEscaped()));
    }

private:
    static QString paragraph(const QString& style, const QString& xml) {
        return "<text:p text:style-name=\"" + style + "\">" + xml + "</text:p>\n";
    }

    void add(const char* name, const QString& xml) { files_.push_back({name, xml.toStdString()}); }

    /// The name of an automatic style, which is defined on its first use.
    QString styleOf(const char* family, const QString& properties, const char* parent = "") {
        QString& name = styles_[properties];
        if (name.isEmpty()) {
            name = QStringLiteral("a%1").arg(styles_.size());
            definitions_ +=
                QStringLiteral("<style:style style:name=\"%1\" style:family=\"%2\"%3>%4</style:style>\n")
                    .arg(name, family, parent, properties);
        }
        return name;
    }

    QString rowOf(const Report::Table& table, const std::vector<Report::Line>& cells, const char* style) {
        const QString look =
            table.isRuled()
                ? R"(fo:padding="1pt" fo:border="0.5pt solid )" + Theme::light()[Ink::Line].name() + u'"'
                : R"(fo:padding-top="2pt" fo:padding-bottom="2pt" fo:border="none")";
        const qsizetype covered = cells.size() == 1 ? table.header.size() - 1 : 0;
        QString xml = "<table:table-row>";
        for (const Report::Line& cell : cells) {
            xml +=
                QStringLiteral(
                    R"(<table:table-cell table:style-name="%1" office:value-type="string" table:number-columns-spanned="%2">)")
                    .arg(styleOf("table-cell", "<style:table-cell-properties " + look + "/>"))
                    .arg(covered + 1) +
                paragraph(style, lineOf(cell, table.monoPoints())) + "</table:table-cell>";
        }
        return xml + QStringLiteral("<table:covered-table-cell/>").repeated(covered) + "</table:table-row>";
    }

    QString lineOf(const Report::Line& line, double monoPoints) {
        static constexpr std::array positions{"", R"( style:text-position="super 80%")",
                                              R"( style:text-position="-20% 80%")"};
        QString xml;
        for (const Report::Span& span : line) {
            QString look = span.face == Face::Mono
                               ? R"( style:font-name="Courier New" )" + odtFont(monoPoints, false)
                               : QString();
            look += span.bold ? R"( fo:font-weight="bold" style:font-weight-asian="bold")" : "";
            look += span.underlined
                        ? R"( style:text-underline-style="solid" style:text-underline-color="font-color")"
                        : "";
            look +=
                span.ink == Ink::Text ? QString() : " fo:color=\"" + Theme::light()[span.ink].name() + u'"';
            for (const auto& [run, kind] : levelsOf(span.text)) {
                const QString all = look + positions[kind];
                xml += all.isEmpty() ? run.toHtmlEscaped()
                                     : "<text:span text:style-name=\"" +
                                           styleOf("text", "<style:text-properties" + all + "/>") + "\">" +
                                           run.toHtmlEscaped() + "</text:span>";
            }
        }
        return xml;
    }

    const Report& report_;
    std::size_t block_ = 0;
    std::vector<ArchivedFile> files_{{"mimetype", odtMimeType, false}};
    QHash<QString, QString> styles_;  // names, by their properties
    QString definitions_;
};

}  // namespace

QByteArray writeOpenDocument(const Report& report) {
    return QByteArray::fromStdString(packZip(OdtWriter(report).write()));
}

}  // namespace crclab
