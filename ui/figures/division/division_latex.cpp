#include <QRegularExpression>

#include <algorithm>

#include "core/division/paper.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/text/names.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

/// The rows of an array, filled in cell by cell with the highest power on the left, and written in the active
/// order.
class LatexArray {
public:
    explicit LatexArray(bool powers, BitOrder order) : order_(order), powers_(powers) {}

    /// Bit i of `bits` goes in column `column` + i, and its last bit is x^`lowest`.
    void put(std::size_t row, std::size_t column, const Bits& bits, std::size_t lowest, bool bold = false) {
        for (std::size_t index = 0; index < bits.size(); ++index) {
            const std::size_t power = lowest + bits.size() - 1 - index;
            QString text = bits[index] ? "1" : "0";
            if (powers_ && bits[index]) {
                const QString raised = power == 1 ? "x" : QStringLiteral("x^{%1}").arg(power);
                text = power == 0 ? "1" : raised;
                if (index > bits.nextOne(0)) {
                    text = isLowFirst(order_) ? text + "+{}" : "{}+" + text;
                }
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
        cell(row, column)
            .prepend(isLowFirst(order_) ? "\\multicolumn{1}{l|}{" : "\\multicolumn{1}{|r}{")
            .append(u'}');
    }

    void ruleUnder(std::size_t row, std::size_t column, std::size_t count) {
        cell(row, column + count - 1);
        rows_[row].rules.emplace_back(column, count);
    }

    QString text() const {
        qsizetype columns = 0;
        for (const Row& row : rows_) {
            columns = std::max(columns, row.cells.size());
        }
        QString lines;
        for (Row row : rows_) {
            if (isLowFirst(order_)) {
                row.cells.resize(columns);
                std::ranges::reverse(row.cells);
            }
            lines += row.cells.join(u'&') + " \\\\";
            for (const auto& [column, count] : row.rules) {
                const std::size_t first =
                    isLowFirst(order_) ? static_cast<std::size_t>(columns) - column - count : column;
                lines += QStringLiteral(" \\cline{%1-%2}").arg(first + 1).arg(first + count);
            }
            lines += u'\n';
        }
        return QStringLiteral("$\\def\\arraystretch{1.2}\\arraycolsep=%1pt\n\\begin{array}{*{%2}{%3}}\n")
                   .arg(powers_ ? 1 : 2)
                   .arg(columns)
                   .arg(isLowFirst(order_) ? "l" : "r") +
               lines + "\\end{array}$";
    }

private:
    struct Row {
        QStringList cells;
        std::vector<std::pair<std::size_t, std::size_t>> rules;  // the first column, and how many
    };

    BitOrder order_;
    bool powers_;
    std::vector<Row> rows_;
};

QString divisionArray(const ExportRequest& request) {
    const Division& division = request.source.trace->division();
    const ViewOptions& view = request.source.view;
    const std::size_t length = division.dividend().size();

    const std::size_t width = division.degree() + 1;
    const bool bracket = view.layout() == PaperLayout::Bracket;
    const bool spanish = view.layout() == PaperLayout::Spanish;
    const std::size_t left = bracket ? width : 0;
    const std::size_t top = spanish ? 0 : 1;

    const std::size_t taken = bitsTakenAt(request);
    const std::size_t rows = taken - std::min(taken, division.degree());
    const Bits quotient = division.quotient().slice(0, rows);
    LatexArray array(view.powers, request.source.order);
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
            array.cell(top, length) = isLowFirst(request.source.order) ? "\\;|\\;" : "\\;:\\;";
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
    return array.text();
}

QString multiplicationArray(const ExportRequest& request) {
    const Division& division = request.source.trace->division();
    const std::size_t length = division.dividend().size();
    const std::size_t clock = clockAt(request);
    const Bits& generator = division.generator().bits();
    LatexArray array(request.source.view.powers, request.source.order);
    array.put(0, division.rowCount(), generator, 0);
    array.cell(1, 0) = "\\times";
    array.put(1, generator.size(), division.quotient(), 0);
    array.ruleUnder(1, 0, length + 1);

    const Paper paper(division, PaperLayout::Bracket, request.source.view.zeroRows());
    const std::size_t rows = paper.subtractionsBefore(std::min(clock, division.rowCount()));
    for (std::size_t line = 0; line < rows; ++line) {
        const std::size_t row = paper.rowOf(line);
        array.put(line + 2, row + 1, division.quotient()[row] ? generator : Bits(generator.size()),
                  division.rowCount() - 1 - row);
    }
    array.ruleUnder(rows + 1, 0, length + 1);
    array.put(rows + 2, 1, division.dividend().slice(0, clock), length - clock, true);
    return array.text();
}

/// A bar stands after `split` columns, counted from the highest power.
QString latexMatrix(const BitMatrix& rows, std::size_t split, BitOrder order) {
    const std::size_t length = rows.front().size();
    const std::size_t left = isLowFirst(order) ? length - split : split;
    QString text = QStringLiteral("\\left[\\begin{array}{*{%1}{c}|*{%2}{c}}\n").arg(left).arg(length - left);
    for (const Bits& row : rowsAsWritten(rows, order)) {
        text += digitsText(row, order).split(QString(), Qt::SkipEmptyParts).join(u'&') + " \\\\\n";
    }
    return text + "\\end{array}\\right]";
}

QString latexPolynomial(const Bits& bits, BitOrder order) {
    static const QRegularExpression exponent(QStringLiteral("\\^([0-9]+)"));
    return typedPolynomial(bits, order).replace(exponent, QStringLiteral("^{\\1}"));
}

QString matricesArray(const CyclicCode& code, BitOrder order) {
    QStringList lines{"G(x) = " + latexPolynomial(code.generator.bits(), order),
                      "\\mathbf{G} = " + latexMatrix(code.shifts(), code.dataBits, order) + " \\sim " +
                          latexMatrix(code.generatorMatrix(), code.dataBits, order),
                      "\\mathbf{H} = " + latexMatrix(code.checkMatrix(), code.dataBits, order)};
    if (const std::optional<Bits> check = code.checkPolynomial()) {
        lines.append("h(x) = " + latexPolynomial(*check, order));
    }
    return "$\\arraycolsep=3pt\n\\begin{array}{l}\n" + lines.join(" \\\\ \\noalign{\\medskip}\n") +
           "\n\\end{array}$";
}

}  // namespace

QByteArray latexDocument(const ExportRequest& request, const QString& packages, const QString& body) {
    const QString name = request.source.sceneName.simplified();
    return ((name.isEmpty() ? QString() : "% " + name + "\n") + "\\documentclass{article}\n" + packages +
            "\\begin{document}\n\\setbox0=\\hbox{%\n" + body +
            "}\n\\pdfpagewidth=\\dimexpr\\wd0+12pt\\relax\n\\pdfpageheight=\\dimexpr\\ht0+\\dp0+12pt\\relax\n"
            "\\hoffset=\\dimexpr6pt-1in\\relax\n\\voffset=\\hoffset\n\\shipout\\box0\n\\end{document}\n")
        .toUtf8();
}

ExportResult writeLatex(const ExportRequest& request) {
    const ExportSource& source = request.source;
    if (source.matrices) {
        return latexDocument(request, {}, matricesArray(*source.matrices, request.source.order));
    }
    return latexDocument(request, {},
                         source.trace->multiplies() ? multiplicationArray(request) : divisionArray(request));
}

}  // namespace crclab
