#include "ui/figures/division/division_latex.h"

#include <QStringList>

#include <algorithm>
#include <optional>
#include <utility>

#include "core/division/paper.h"

namespace crclab {
namespace {

/// The rows of an array, filled in cell by cell with the highest power on the left, and written in `order`.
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
        cell(row, column);
        rows_[row].bar = column;
    }

    void ruleUnder(std::size_t row, std::size_t column, std::size_t count) {
        cell(row, column + count - 1);
        rows_[row].rules.emplace_back(column, count);
    }

    QString text() const {
        // TeX keeps a whole array in its memory, and a rule in one cannot start past column 256.
        constexpr std::size_t maxArrayCells = 12'000;
        constexpr std::size_t maxArrayColumns = 250;
        std::size_t columns = 0;
        for (const Row& row : rows_) {
            columns = std::max(columns, static_cast<std::size_t>(row.cells.size()));
        }
        std::vector<Row> rows = rows_;
        if (isLowFirst(order_)) {
            for (Row& row : rows) {
                row.reverse(columns);
            }
        }
        return columns <= maxArrayColumns && columns * rows.size() <= maxArrayCells ? asArray(rows, columns)
                                                                                    : asBoxes(rows);
    }

private:
    struct Row {
        QStringList cells;
        std::vector<std::pair<std::size_t, std::size_t>> rules;  // the first column, and how many
        std::optional<std::size_t> bar;  // the cell with a bar on the side of the higher powers

        void reverse(std::size_t columns) {
            cells.resize(static_cast<qsizetype>(columns));
            std::ranges::reverse(cells);
            for (auto& [column, count] : rules) {
                column = columns - column - count;
            }
            if (bar) {
                bar = columns - 1 - *bar;
            }
        }
    };

    QString asArray(const std::vector<Row>& rows, std::size_t columns) const {
        QString lines;
        for (Row row : rows) {
            if (row.bar) {
                row.cells[static_cast<qsizetype>(*row.bar)]
                    .prepend(isLowFirst(order_) ? "\\multicolumn{1}{l|}{" : "\\multicolumn{1}{|r}{")
                    .append(u'}');
            }
            lines += row.cells.join(u'&') + " \\\\";
            for (const auto& [first, count] : row.rules) {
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

    /// Columns of one width. Each row goes into the PDF at once, and leaves TeX's memory.
    QString asBoxes(const std::vector<Row>& rows) const {
        QString lines;
        for (const Row& row : rows) {
            lines += "\\Row{" + boxesOf(row) + "}\n";
            for (const auto& [first, count] : row.rules) {
                lines += QStringLiteral("\\Rule{%1}{%2}\n").arg(first).arg(count);
            }
        }
        const char* aligned = isLowFirst(order_) ? "$#1$\\hss" : "\\hss$#1$";
        return QStringLiteral(R"(\vbox{\offinterlineskip\medmuskip=1mu
\dimendef\Column=2 \Column=%1em
\def\C#1{\hbox to\Column{%2}}
\def\Skip#1{\kern#1\Column}
\def\Bar{\kern-.2pt\vrule width.4pt\kern-.2pt}
\def\Row#1{\setbox2=\hbox{\vrule height1em depth.44em width0pt#1}%
  \immediate\pdfxform2 \hbox{\pdfrefxform\pdflastxform}}
\def\Rule#1#2{\hbox{\Skip{#1}\vrule height.4pt width#2\Column}}
)")
                   .arg(powers_ ? "2.75" : "0.9", powers_ ? aligned : "\\hss$#1$\\hss") +
               lines + u'}';
    }

    QString boxesOf(const Row& row) const {
        QString boxes;
        std::size_t skipped = 0;
        for (std::size_t column = 0; std::cmp_less(column, row.cells.size()); ++column) {
            const QString& text = row.cells[static_cast<qsizetype>(column)];
            if (text.isEmpty() && row.bar != column) {
                ++skipped;
                continue;
            }
            if (skipped > 0) {
                boxes += QStringLiteral("\\Skip{%1}").arg(std::exchange(skipped, 0));
            }
            const QString box = "\\C{" + text + u'}';
            const QString bar = row.bar == column ? "\\Bar" : "";
            boxes += isLowFirst(order_) ? box + bar : bar + box;
        }
        return boxes;
    }

    BitOrder order_;
    bool powers_;
    std::vector<Row> rows_;
};

QString divisionArray(const Division& division, const DivisionStyle& style, std::size_t taken) {
    const std::size_t length = division.dividend().size();

    const std::size_t width = division.degree() + 1;
    const bool bracket = style.layout == PaperLayout::Bracket;
    const bool spanish = style.layout == PaperLayout::Spanish;
    const std::size_t left = bracket ? width : 0;
    const std::size_t top = spanish ? 0 : 1;

    const std::size_t rows = taken - std::min(taken, division.degree());
    const Bits quotient = division.quotient().slice(0, rows);
    LatexArray array(style.powers, style.order);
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
            array.cell(top, length) = isLowFirst(style.order) ? "\\;|\\;" : "\\;:\\;";
        }
    }
    const Paper paper(division, style.layout, style.zeroRows);
    for (std::size_t subtraction = 0; subtraction < paper.subtractionsBefore(rows); ++subtraction) {
        const std::size_t row = paper.rowOf(subtraction);
        const std::size_t line = top + 1 + 2 * subtraction;
        array.put(line, left + row, division.quotient()[row] ? division.generator().bits() : Bits(width),
                  length - row - width);
        array.ruleUnder(line, left + row, width);
        const PaperDifference difference = paper.difference(subtraction);
        const std::size_t end =
            style.layout == PaperLayout::Sliding ? length : std::min(difference.end(), taken);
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

QString multiplicationArray(const Division& division, const DivisionStyle& style, std::size_t clock) {
    const std::size_t length = division.dividend().size();

    const Bits& generator = division.generator().bits();
    LatexArray array(style.powers, style.order);
    array.put(0, division.rowCount(), generator, 0);
    array.cell(1, 0) = "\\times";
    array.put(1, generator.size(), division.quotient(), 0);
    array.ruleUnder(1, 0, length + 1);

    const Paper paper(division, PaperLayout::Bracket, style.zeroRows);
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

}  // namespace

QString latexWorking(const Trace& trace, const DivisionStyle& style, std::size_t clock) {
    return trace.multiplies() ? multiplicationArray(trace.division(), style, clock)
                              : divisionArray(trace.division(), style, trace.takenAfter(clock));
}

}  // namespace crclab
