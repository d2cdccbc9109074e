#include <QRegularExpression>

#include <algorithm>
#include <map>

#include "ui/export/writers.h"
#include "ui/language/tr.h"
#include "ui/text/division_text.h"

namespace crclab {
namespace {

/// A document whose one page is cut to the size of `body`, which can also be pasted into another.
QByteArray latexDocument(const ExportRequest& request, const QString& packages, const QString& body) {
    const QString name = request.subject.sceneName.simplified();
    return ((name.isEmpty() ? QString() : "% " + name + "\n") + "\\documentclass{article}\n" + packages +
            "\\begin{document}\n\\setbox0=\\hbox{%\n" + body +
            "}\n\\pdfpagewidth=\\dimexpr\\wd0+12pt\\relax\n\\pdfpageheight=\\dimexpr\\ht0+\\dp0+12pt\\relax\n"
            "\\hoffset=\\dimexpr6pt-1in\\relax\n\\voffset=\\hoffset\n\\shipout\\box0\n\\end{document}\n")
        .toUtf8();
}

/// The rows of an array, filled in cell by cell.
class LatexArray {
public:
    explicit LatexArray(bool powers) : powers_(powers) {}

    /// Bit i of `bits` goes in column `column` + i, and its last bit is x^`lowest`.
    void put(std::size_t row, std::size_t column, const Bits& bits, std::size_t lowest, bool bold = false) {
        for (std::size_t index = 0; index < bits.size(); ++index) {
            const std::size_t power = lowest + bits.size() - 1 - index;
            QString text = bits[index] ? "1" : "0";
            if (powers_ && bits[index]) {
                const QString raised = power == 1 ? "x" : QStringLiteral("x^{%1}").arg(power);
                text = (index > bits.nextOne(0) ? "{}+" : "") + (power == 0 ? "1" : raised);
            } else if (powers_ && (index + 1 < bits.size() || !bits.isZero())) {
                text.clear();
            }
            cell(row, column + index) = bold && !powers_ ? "\\mathbf{" + text + "}" : text;
        }
    }

    QString& cell(std::size_t row, std::size_t column) {
        rows_.resize(std::max(rows_.size(), row + 1));
        rows_[row].cells.resize(std::max(rows_[row].cells.size(), static_cast<qsizetype>(column) + 1));
        return rows_[row].cells[static_cast<qsizetype>(column)];
    }

    void barBefore(std::size_t row, std::size_t column) {
        cell(row, column).prepend("\\multicolumn{1}{|r}{").append(u'}');
    }

    void ruleUnder(std::size_t row, std::size_t column, std::size_t count) {
        rows_[row].rules += QStringLiteral(" \\cline{%1-%2}").arg(column + 1).arg(column + count);
    }

    QString text() const {
        qsizetype columns = 0;
        QString lines;
        for (const Row& row : rows_) {
            columns = std::max(columns, row.cells.size());
            lines += row.cells.join(u'&') + " \\\\" + row.rules + u'\n';
        }
        return QStringLiteral("$\\def\\arraystretch{1.2}\\arraycolsep=%1pt\n\\begin{array}{*{%2}{r}}\n")
                   .arg(powers_ ? 1 : 2)
                   .arg(columns) +
               lines + "\\end{array}$";
    }

private:
    struct Row {
        QStringList cells;
        QString rules;
    };

    bool powers_;
    std::vector<Row> rows_;
};

QString escaped(const QString& text) {
    static const std::map<QChar, const char*> special{
        {u'\\', "\\textbackslash{}"}, {u'^', "\\^{}"},     {u'~', "\\~{}"},   {u'⊕', "$\\oplus$"},
        {u'✓', "$\\surd$"},           {u'✗', "$\\times$"}, {u'…', "\\dots{}"}};
    QString result;
    for (const QChar character : text) {
        const auto found = special.find(character);
        const QChar::Decomposition kind = character.decompositionTag();
        if (found != special.end()) {
            result += found->second;
        } else if (kind == QChar::Super || kind == QChar::Sub) {
            result += (kind == QChar::Super ? "\\textsuperscript{" : "\\textsubscript{") +
                      character.decomposition() + u'}';
        } else {
            result += QStringLiteral("#$%&_{}").contains(character) ? QString(u'\\') + character
                                                                    : QString(character);
        }
    }
    return result;
}

class TikzMarks {
public:
    QString operator()(const Label& label) {
        static constexpr std::array anchors{"west", "center", "east"};
        const QString font = QStringLiteral("\\fontsize{%1}{0}%2%3")
                                 .arg(label.type.size * pointsPerUnit * 1.1)
                                 .arg(label.type.face == Face::Mono ? "\\ttfamily" : "\\sffamily",
                                      label.type.bold ? "\\bfseries" : "");
        return QStringLiteral("\\node[anchor=%1,text=%2,font=%3] at %4 {%5};")
            .arg(anchors[static_cast<std::size_t>(label.align)], colour(label.ink), font, point(label.anchor),
                 escaped(label.text));
    }

    QString operator()(const Stroke& stroke) {
        QStringList points;
        for (const QPointF at : stroke.points) {
            points.append(point(at));
        }
        const QString head =
            stroke.arrow > 0
                ? QStringLiteral(",-{Triangle[length=%1pt,width=%1pt]}").arg(stroke.arrow * pointsPerUnit)
                : QString();
        return QStringLiteral("\\draw[%1,line width=%2pt%3] %4;")
            .arg(colour(stroke.ink))
            .arg(stroke.width * pointsPerUnit)
            .arg(head, points.join(" -- "));
    }

    QString operator()(const Shape& shape) {
        const QString style = QStringLiteral("fill=%1,draw=%2,line width=%3pt%4")
                                  .arg(colour(shape.fill), colour(shape.outline))
                                  .arg(shape.width * pointsPerUnit)
                                  .arg(shape.dashed ? ",dotted" : "");
        if (2 * shape.radius >= shape.box.width()) {
            return QStringLiteral("\\path[%1] %2 circle (%3);")
                .arg(style, point(shape.box.center()))
                .arg(shape.radius);
        }
        return QStringLiteral("\\path[%1,rounded corners=%2pt] %3 rectangle %4;")
            .arg(style)
            .arg(shape.radius * pointsPerUnit)
            .arg(point(shape.box.topLeft()), point(shape.box.bottomRight()));
    }

    QString definitions(const Theme& theme) const {
        QString lines;
        for (const auto& [ink, name] : used_) {
            lines += "\\definecolor{" + name + "}{HTML}{" + theme[ink].name().mid(1).toUpper() + "}\n";
        }
        return lines;
    }

    static constexpr double pointsPerUnit = 0.6;

private:
    static QString point(QPointF at) {
        return QStringLiteral("(%1,%2)").arg(at.x(), 0, 'f', 1).arg(at.y(), 0, 'f', 1);
    }

    QString colour(Ink ink) {
        return ink == Ink::None ? QStringLiteral("none")
                                : used_[ink] = QStringLiteral("crc%1").arg(static_cast<int>(ink));
    }

    std::map<Ink, QString> used_;
};

}  // namespace

Written writeLatexDivision(const ExportRequest& request) {
    const Division& division = request.subject.trace->division();
    const ViewOptions& view = request.subject.view;
    const std::size_t length = division.dividend().size();

    const std::size_t width = division.degree() + 1;
    const bool bracket = view.layout() == PaperLayout::Bracket;
    const bool spanish = view.layout() == PaperLayout::Spanish;
    const std::size_t left = bracket ? width : 0;
    const std::size_t top = spanish ? 0 : 1;

    const std::size_t taken = takenAt(request);
    const std::size_t rows = taken - std::min(taken, division.degree());
    const Bits quotient = division.quotient().slice(0, rows);
    LatexArray array(view.powers);
    array.put(top, left, division.dividend(), 0);
    array.put(top, bracket ? 0 : length + 1, division.generator().bits(), 0);
    if (spanish) {
        array.put(1, length + 1, quotient, division.rowCount() - rows);
        array.barBefore(0, length + 1);
        array.ruleUnder(0, length + 1, std::max(width, division.rowCount()));
    } else {
        array.put(0, left + division.degree(), quotient, division.rowCount() - rows);
        array.cell(0, 0);
        array.ruleUnder(0, left, length);
        if (bracket) {
            array.barBefore(top, left);
        } else {
            array.cell(top, length) = "\\;:\\;";
        }
    }
    const Paper paper(division, view.layout(), view.zeroRows());
    for (std::size_t subtraction = 0; subtraction < paper.subtractionsBefore(rows); ++subtraction) {
        const std::size_t row = paper.rowOf(subtraction);
        const std::size_t line = top + 1 + 2 * subtraction;
        array.put(line, left + row, division.quotient()[row] ? division.generator().bits() : Bits(width),
                  length - row - width);
        array.ruleUnder(line, left + row, width);
        const PaperDifference difference = paper.difference(subtraction);
        const std::size_t end =
            view.layout() == PaperLayout::Sliding ? length : std::min(difference.end(), taken);
        Bits digits;
        for (std::size_t column = difference.begin(); column < end; ++column) {
            digits.append(difference[column]);
        }
        array.put(line + 1, left + difference.begin(), digits, length - end);
        if (subtraction + 1 == paper.subtractionCount() && taken == length) {
            array.put(line + 1, left + division.rowCount(), division.remainder(), 0, true);
        }
    }
    return latexDocument(request, {}, array.text());
}

Written writeTikz(const ExportRequest& request) {
    constexpr double largestUnits = 16'000;  // TeX's numbers end at 16383
    const std::unique_ptr<Figure> figure = naturalFigure(request.subject);
    if (figure->size().width() > largestUnits) {
        return FileError{
            Tr::tr("The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.")};
    }
    TikzMarks marks;
    QString body;
    for (const Drawing::Mark& mark :
         figure->draw({{request.step}, QRectF({}, figure->size()).adjusted(-8, -8, 8, 8)}).marks) {
        body += std::visit(marks, mark).remove("}\\textsuperscript{").remove("}\\textsubscript{") + u'\n';
    }
    body =
        marks.definitions(*request.theme) +
        QStringLiteral("\\begin{tikzpicture}[x=%1pt,y=-%1pt,inner sep=0pt]\n").arg(TikzMarks::pointsPerUnit) +
        body + "\\end{tikzpicture}";
    QString packages =
        "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\usepackage{tikz}\n\\usetikzlibrary{arrows.meta}"
        "\n";
    if (body.contains(QRegularExpression(QStringLiteral("\\p{Han}")))) {
        packages += "\\usepackage{CJKutf8}\n";
        body = "\\begin{CJK}{UTF8}{gbsn}\n" + body + "\n\\end{CJK}";
    }
    return latexDocument(request, packages, body);
}

}  // namespace crclab
