#include "ui/figures/solution/report_working.h"

#include <algorithm>
#include <cmath>

#include "core/notation/write.h"
#include "ui/figures/solution/report_values.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr std::size_t maxWorkingColumns = 96;  // at 8 points
constexpr std::size_t maxWholeSubtractions = 22;
constexpr std::size_t maxPartSubtractions = 12;
constexpr std::size_t maxStaircaseDegree = 64;

/// Characters placed by line and column, with the highest power on the left.
class CharacterGrid {
public:
    void put(std::size_t line, std::size_t column, QChar character, Ink ink = Ink::Text, bool bold = false) {
        Report::Span& cell = at(line, column);
        cell = {character, Face::Mono, ink, bold, cell.underlined};
    }
    void put(std::size_t line, std::size_t column, const Bits& bits, Ink ink) {
        for (std::size_t index = 0; index < bits.size(); ++index) {
            put(line, column + index, bits[index] ? u'1' : u'0', ink);
        }
    }
    void underline(std::size_t line, std::size_t from, std::size_t to, Ink blanks = Ink::Text) {
        for (std::size_t column = from; column < to; ++column) {
            Report::Span& cell = at(line, column);
            cell.underlined = true;
            cell.ink = cell.text == u' ' ? blanks : cell.ink;
        }
    }

    /// A small working gets large digits with spaces between them.
    Report::Working finish(BitOrder order, double maxPoints) {
        constexpr std::size_t maxSpacedLines = 36;
        constexpr double spacedPoints = 10.5;
        const double fitting = Report::textWidth / Report::characterWidth / static_cast<double>(width_);
        const bool spaced = maxPoints > 9 && fitting >= 2 * spacedPoints && lines_.size() <= maxSpacedLines;
        Report::Working working{
            {}, spaced ? spacedPoints : std::clamp(std::floor(fitting * 2) / 2, 8.0, maxPoints)};
        for (Report::Line& cells : lines_) {
            if (isLowFirst(order)) {
                cells.resize(width_, blank());
                std::ranges::reverse(cells);
            }
            working.lines.push_back(joined(cells, spaced, order));
        }
        return working;
    }

private:
    static Report::Span blank() { return {QStringLiteral(" "), Face::Mono}; }

    Report::Span& at(std::size_t line, std::size_t column) {
        lines_.resize(std::max(lines_.size(), line + 1));
        lines_[line].resize(std::max(lines_[line].size(), column + 1), blank());
        width_ = std::max(width_, column + 1);
        return lines_[line][column];
    }

    static Report::Line joined(const Report::Line& cells, bool spaced, BitOrder order) {
        Report::Line line;
        const auto append = [&line](const Report::Span& cell) {
            if (!line.empty() && line.back().ink == cell.ink && line.back().bold == cell.bold &&
                line.back().underlined == cell.underlined) {
                line.back().text += cell.text;
            } else {
                line.push_back(cell);
            }
        };
        for (std::size_t column = 0; column < cells.size(); ++column) {
            Report::Span cell = cells[column];
            cell.text.replace(u')', isLowFirst(order) ? u'(' : u')');
            append(cell);
            if (spaced && column + 1 < cells.size()) {
                cell.text = u' ';
                cell.underlined = cell.underlined && cells[column + 1].underlined;
                append(cell);
            }
        }
        return line;
    }

    std::vector<Report::Line> lines_;
    std::size_t width_ = 1;
};

/// Some subtractions of a division, and the columns of the dividend that they are written in.
struct DivisionPart {
    Range subtractions;
    Range columns;
    bool showsDivisor = true;
};

class DivisionWriter {
public:
    DivisionWriter(const Trace& trace, const Bits& flips, const DivisionStyle& style)
        : trace_(trace),
          division_(trace.division()),
          flips_(concatenate(flips, Bits(trace.appendedZeros()))),
          style_(style),
          paper_(division_, style.layout, style.zeroRows),
          degree_(division_.degree()),
          length_(division_.dividend().size()) {}

    void addTo(Report& report) const {
        const std::size_t count = paper_.subtractionCount();
        const std::size_t beside =
            std::max(degree_ + 1, style_.layout == PaperLayout::Spanish ? division_.rowCount() : 0);
        if (count <= maxWholeSubtractions && length_ + beside + 3 <= maxWorkingColumns) {
            report.blocks.emplace_back(workingOf({{0, count}, {0, length_}}, 10));
            return;
        }
        if (count == 0) {
            return;
        }
        report.addText(
            {Tr::tr("The division is long, so it is written in parts. The top line of each part is what is "
                    "left to divide, as far as that part needs it.")});
        const ShownRows shown(count);
        for (std::size_t first = 0; first < count;) {
            const DivisionPart part = partFrom(first, first < shown.gapStart ? shown.gapStart : count);
            //: %4 is a power of x, such as x³¹
            report.addText({Tr::tr("Subtractions %1 to %2 of %3, from the power %4 down:")
                                .arg(first + 1)
                                .arg(part.subtractions.end)
                                .arg(count)
                                .arg(qString(writeTerm(length_ - 1 - part.columns.begin)))});
            report.blocks.emplace_back(workingOf(part, 9));
            first = shown.after(part.subtractions.end - 1);
            if (first != part.subtractions.end) {
                report.addText({}, subtractionsLeftOut(shown));
            }
        }
    }

    static QString subtractionsLeftOut(const ShownRows& shown) {
        return Tr::tr("Subtractions %1 to %2 are left out.").arg(shown.gapStart + 1).arg(shown.gapEnd);
    }

private:
    DivisionPart partFrom(std::size_t first, std::size_t limit) const {
        constexpr std::size_t maxDegreeWithDivisor = 16;
        constexpr std::size_t maxRows = 28;
        const std::size_t left = paper_.rowOf(first);
        std::size_t end = first + 1;
        while (end < std::min(limit, first + maxPartSubtractions) && paper_.rowOf(end) < left + maxRows) {
            ++end;
        }
        const std::size_t wanted =
            end < paper_.subtractionCount() ? paper_.rowOf(end) + degree_ + 1 : length_;
        return {{first, end},
                {left, std::min(wanted, left + maxRows + degree_ + 1)},
                degree_ <= maxDegreeWithDivisor};
    }

    Ink inkOfDividend(std::size_t column) const {
        const std::size_t wordEnd = length_ - trace_.appendedZeros();
        if (column >= wordEnd) {
            return Ink::Muted;
        }
        return trace_.side() == Side::Receiver && column + trace_.checkBits() >= wordEnd ? Ink::Remainder
                                                                                         : Ink::Message;
    }

    Report::Working workingOf(const DivisionPart& part, double maxPoints) const {
        Report::Working working = gridOf(part).finish(style_.order, maxPoints);
        const bool endsInRemainder = !part.subtractions.empty() &&
                                     part.subtractions.end == paper_.subtractionCount() &&
                                     part.columns.end == length_;
        if (endsInRemainder && !isLowFirst(style_.order)) {
            working.result = Tr::tr("remainder");
        }
        return working;
    }

    /// Writes the dividend, divisor and quotient. The dividend is on `line`, and starts at `indent`.
    void putHeader(CharacterGrid& grid, const DivisionPart& part, std::size_t line,
                   std::size_t indent) const {
        const auto [left, right] = part.columns;
        const std::size_t end = indent + right - left;
        const Bits window = part.subtractions.begin > 0 ? division_.row(left).window : Bits();
        for (std::size_t column = left; column < right; ++column) {
            const bool carried = column - left < window.size();
            const bool flipped = !carried && flips_.hasPower(length_ - 1 - column);
            const Ink ink = flipped ? Ink::Error : inkOfDividend(column);
            grid.put(line, indent + column - left,
                     digitText(carried ? window[column - left] : division_.dividend()[column]).front(),
                     carried ? Ink::Text : ink, flipped);
            grid.underline(line, indent + column - left, indent + column - left + (flipped ? 1 : 0));
        }
        const std::size_t next = part.subtractions.end < paper_.subtractionCount()
                                     ? paper_.rowOf(part.subtractions.end)
                                     : division_.rowCount();
        const Bits quotient = division_.quotient().slice(left, std::min(next, right - degree_) - left);
        const Bits& divisor = division_.generator().bits();
        if (line == 0) {
            grid.put(0, end + 1, u'|', Ink::Generator);
            grid.put(0, end + 2, divisor, Ink::Generator);
            grid.underline(0, end + 1, end + 2 + std::max(divisor.size(), quotient.size()), Ink::Generator);
            grid.put(1, end + 2, quotient, Ink::Quotient);
            return;
        }
        grid.put(0, indent + degree_, quotient, Ink::Quotient);
        grid.underline(0, indent > 0 ? indent - 1 : 0, end, Ink::Quotient);
        if (indent > 0) {
            grid.put(1, 0, divisor, Ink::Generator);
            grid.put(1, indent - 1, u')', Ink::Quotient);
        } else if (part.showsDivisor) {
            grid.put(1, end + 1, u':');
            grid.put(1, end + 3, divisor, Ink::Generator);
        }
    }

    CharacterGrid gridOf(const DivisionPart& part) const {
        const auto [left, right] = part.columns;
        const std::size_t indent =
            part.showsDivisor && style_.layout == PaperLayout::Bracket ? degree_ + 3 : 0;
        std::size_t line = part.showsDivisor && style_.layout == PaperLayout::Spanish ? 0 : 1;
        const Ink remainderInk = trace_.rejects() ? Ink::Error : Ink::Remainder;
        CharacterGrid grid;
        putHeader(grid, part, line, indent);
        for (std::size_t subtraction = part.subtractions.begin; subtraction < part.subtractions.end;
             ++subtraction) {
            const std::size_t row = paper_.rowOf(subtraction);
            const bool subtracts = division_.quotient()[row];
            grid.put(++line, indent + row - left,
                     subtracts ? division_.generator().bits() : Bits(degree_ + 1),
                     subtracts ? Ink::Generator : Ink::Muted);
            grid.underline(line++, indent + row - left, indent + row - left + degree_ + 1);
            const PaperDifference difference = paper_.difference(subtraction);
            const bool isLast = subtraction + 1 == paper_.subtractionCount();
            for (std::size_t column = std::max(left, difference.begin());
                 column < std::min(right, difference.end()); ++column) {
                const bool remains = isLast && column + degree_ >= length_;
                grid.put(line, indent + column - left, difference[column] ? u'1' : u'0',
                         remains ? remainderInk : Ink::Text, remains);
            }
        }
        return grid;
    }

    const Trace& trace_;
    const Division& division_;
    Bits flips_;
    DivisionStyle style_;
    Paper paper_;
    std::size_t degree_;
    std::size_t length_;
};

/// A row for each 1 of the quotient, whose cells can wrap.
void addSubtractionTable(Report& report, const Division& division, bool inPowers, BitOrder order) {
    const Paper paper(division, PaperLayout::Bracket, ZeroRows::Skipped);
    const ShownRows shown(paper.subtractionCount());
    //: Column heading: the quotient's term, such as x³
    Report::Table table{{Tr::tr("Term of the quotient")}};
    if (inPowers) {
        //: Column heading: the polynomial that is subtracted
        table.header << Tr::tr("Subtract");
    }
    table.header << Tr::tr("What is left");
    for (std::size_t index = 0; index < paper.subtractionCount(); index = shown.after(index)) {
        if (shown.hasGap() && index == shown.gapEnd) {
            table.rows.push_back({{{DivisionWriter::subtractionsLeftOut(shown)}}});
        }
        const DivisionRow row = division.row(paper.rowOf(index));
        table.rows.push_back({{{qString(writeTerm(row.shift)), Face::Sans, Ink::Quotient}}});
        if (inPowers) {
            const Bits subtracted = concatenate(division.generator().bits(), Bits(row.shift));
            const Bits rest = concatenate(row.result, division.dividend().lowest(row.shift));
            table.rows.back().push_back({{polynomialText(subtracted, order), Face::Sans, Ink::Generator}});
            table.rows.back().push_back({{polynomialText(rest, order)}});
        } else {
            table.rows.back().push_back(bitsCell(row.result, order, Ink::Text));
        }
    }
    report.blocks.emplace_back(std::move(table));
}

void addMultiplication(Report& report, const Trace& trace, const DivisionStyle& style) {
    const Division& division = trace.division();
    const Paper paper(division, PaperLayout::Bracket, style.zeroRows);
    const std::size_t length = division.dividend().size();
    if (length + 2 > maxWorkingColumns || paper.subtractionCount() > 2 * maxWholeSubtractions) {
        report.addText({Tr::tr("The shifted copies are too many or too long to print.")});
        return;
    }
    CharacterGrid grid;
    grid.put(0, division.rowCount() + 1, division.generator().bits(), Ink::Generator);
    grid.put(1, 0, u'*');
    grid.put(1, division.degree() + 2, trace.word(), Ink::Message);
    grid.underline(1, 0, length + 2, Ink::Message);
    std::size_t line = 1;
    for (std::size_t index = 0; index < paper.subtractionCount(); ++index) {
        const std::size_t row = paper.rowOf(index);
        grid.put(++line, row + 2,
                 trace.word()[row] ? division.generator().bits() : Bits(division.degree() + 1),
                 trace.word()[row] ? Ink::Generator : Ink::Muted);
    }
    grid.underline(line, 0, length + 2, Ink::Generator);
    grid.put(line + 1, 2, division.dividend(), Ink::Quotient);
    report.blocks.emplace_back(grid.finish(style.order, 10));
}

}  // namespace

void addWorking(Report& report, const Trace& trace, const Bits& flips, const DivisionStyle& style) {
    constexpr std::size_t maxBitsInPowers = 40;
    constexpr std::size_t maxRowsWithZeros = 48;
    const Division& division = trace.division();
    const bool inPowers = style.powers && division.dividend().size() <= maxBitsInPowers;
    if (trace.multiplies()) {
        addMultiplication(report, trace, style);
        return;
    }
    if (style.powers && !inPowers) {
        report.addText({Tr::tr("A dividend this long is divided in bits, and not in powers of x.")});
    }
    if (inPowers || division.degree() > maxStaircaseDegree) {
        addSubtractionTable(report, division, inPowers, style.order);
    } else {
        DivisionStyle used = style;
        if (style.zeroRows == ZeroRows::Shown && division.rowCount() > maxRowsWithZeros) {
            report.addText({Tr::tr("To save paper, the rows that would subtract only zeros are left out.")});
            used.zeroRows = ZeroRows::Skipped;
        }
        DivisionWriter(trace, flips, used).addTo(report);
    }
}

}  // namespace crclab
