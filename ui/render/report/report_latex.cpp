#include <QRegularExpression>

#include <set>

#include "ui/model/text/names.h"
#include "ui/render/export/latex_text.h"
#include "ui/render/export/writers.h"
#include "ui/render/report/report_formats.h"

namespace crclab {
namespace {

/// Text in which each formula in x is set as mathematics.
QString latexWithFormulas(const QString& text) {
    static const QString term =
        QStringLiteral(R"((?:[A-Z]′?\(x\)|(?<![\p{Latin}\d])x[⁰¹²³⁴-⁹]*(?!\p{Latin})))");
    static const QRegularExpression formula(
        QStringLiteral(R"((?:(?<!\d)1[ \x{A0}]\+[ \x{A0}])?%1(?:[ \x{A0}]?[+·=][ \x{A0}]?(?:%1|…|1(?!\d)))*)")
            .arg(term));
    static const QRegularExpression power(QStringLiteral("([⁰¹²³⁴-⁹]+)"));
    QString latex;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : formula.globalMatch(text)) {
        QString maths = match.captured().replace(power, "^{\\1}").replace(u'…', "\\dots ");
        maths =
            maths.replace(u'·', " \\cdot ").replace(u'′', u'\'').normalized(QString::NormalizationForm_KC);
        latex += latexText(text.mid(done, match.capturedStart() - done)) + u'$' + maths + u'$';
        done = match.capturedEnd();
    }
    return latex + latexText(text.mid(done));
}

class LatexWriter {
public:
    QString operator()(const Report::Heading& heading) const {
        return "\\section*{" + latexWithFormulas(heading.text) + u'}';
    }

    QString operator()(const Report::Paragraph& paragraph) { return lineOf(paragraph.text); }

    QString operator()(const Report::Table& table) {
        const bool ruled = table.isRuled();
        QString latex = "{\\small\\begin{longtable}{" + columnsOf(table) + "}\n";
        if (ruled) {
            const auto bold = [this](const QString& name) { return lineOf({{.text = name, .bold = true}}); };
            latex += "\\hline\n" + stringListOf(table.header, bold).join(" & ") +
                     " \\\\ \\hline\\endhead\n\\hline\\endfoot\n";
        }
        for (const std::vector<Report::Line>& row : table.rows) {
            const QString cells =
                stringListOf(row, [this](const Report::Line& line) { return lineOf(line); }).join(" & ");
            latex += row.size() == 1
                         ? QStringLiteral("\\multicolumn{%1}{|c|}{%2}").arg(table.header.size()).arg(cells)
                         : cells;
            latex += table.isLong() || &row == &table.rows.back() ? " \\\\\n" : " \\\\*\n";
        }
        return latex + "\\end{longtable}}";
    }

    QString operator()(const Report::Working& working) {
        QStringList lines;
        for (Report::Line line : working.lines) {
            for (Report::Span& span : line) {
                span.text.replace(u' ', QChar::Nbsp);
                span.face = Face::Sans;
            }
            lines.append("\\mbox{}" + lineOf(line));
        }
        lines.last() += "{\\rmfamily{}" + lineOf({{resultLabel(working), Face::Sans, Ink::Muted}}) + u'}';
        return QStringLiteral(
                   "\\nopagebreak\\hspace*{%3pt}{\\ttfamily\\fontsize{%1}{%2}\\selectfont\n\\begin{tabular}{@"
                   "{}l@{}}\n")
                   .arg(working.points)
                   .arg(1.15 * working.points)
                   .arg(working.indent()) +
               lines.join(" \\\\\n") + "\n\\end{tabular}}";
    }

    QString operator()(const Report::Picture& picture) const {
        return "\\begin{center}\n" + tikzPicture(picture.drawing, Theme::light(), picture.scale) +
               "\n\\end{center}";
    }

    QString colours() const {
        QString lines;
        for (const Ink ink : inks_) {
            lines += QStringLiteral("\\definecolor{crc%1}{HTML}{%2}\n")
                         .arg(static_cast<int>(ink))
                         .arg(Theme::light()[ink].name().mid(1).toUpper());
        }
        return lines;
    }

    QString lineOf(const Report::Line& line) {
        QString latex;
        for (const Report::Span& span : line) {
            const bool mono = span.face == Face::Mono;
            QString text = mono ? "\\texttt{" + latexText(span.text) + u'}' : latexWithFormulas(span.text);
            text = span.bold ? "\\textbf{" + text + u'}' : text;
            text = span.underlined ? "\\underline{" + text + u'}' : text;
            if (span.ink != Ink::Text) {
                inks_.insert(span.ink);
                text = QStringLiteral("\\textcolor{crc%1}{").arg(static_cast<int>(span.ink)) + text + u'}';
            }
            latex += text;
        }
        return latex;
    }

private:
    static QString columnsOf(const Report::Table& table) {
        constexpr double columnGap = 13;
        const QString rule = table.isRuled() ? "|" : "";
        const auto column = [&table](double width) {
            return QStringLiteral(R"(>{%1\arraybackslash}p{%2pt})")
                .arg(table.isRuled() ? "\\centering" : "\\raggedright")
                .arg(qRound(width - columnGap));
        };
        return rule + stringListOf(table.columnWidths(), column).join(rule) + rule;
    }

    std::set<Ink> inks_;
};

}  // namespace

QByteArray writeLatex(const Report& report) {
    LatexWriter writer;
    QStringList parts{"{\\LARGE\\bfseries " + latexText(report.title) + "\\par}", latexText(report.subtitle)};
    for (const Report::Block& block : report.blocks) {
        parts.append(std::visit(writer, block));
    }
    parts.removeAll(QString());
    const auto [fonts, body] = withLatexFonts(parts.join("\n\n") + "\n\\clearpage");
    return ("\\documentclass[11pt," + paperWords.of(report.paper) + "paper]{article}\n" + fonts +
            "\\usepackage[margin=2cm]{geometry}\n\\usepackage{array,longtable}\n" + tikzPackages +
            writer.colours() +
            "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{6pt}\n\\setlength{\\LTpre}{4pt}"
            "\n\\setlength{\\LTpost}{0pt}\n\\raggedright\n"
            "\\begin{document}\n" +
            body + "\n\\end{document}\n")
        .toUtf8();
}

}  // namespace crclab
