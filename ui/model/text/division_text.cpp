#include "ui/model/text/division_text.h"

#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString repeated(std::size_t count, QChar character = u' ') {
    return {static_cast<qsizetype>(count), character};
}

QString subtrahendOf(const Division& division, std::size_t row, BitOrder order) {
    return division.quotient()[row] ? digitsText(division.generator().bits(), order)
                                    : repeated(division.degree() + 1, u'0');
}

void writeList(const Division& division, const Paper& paper, std::size_t count, const LineSink& sink,
               BitOrder order) {
    if (count == 0) {  // nothing is subtracted yet, so write only the dividend and divisor
        sink({{digitsText(division.dividend(), order), Ink::Message},
              {" : "},
              {digitsText(division.generator().bits(), order), Ink::Generator}});
    }
    const auto width = static_cast<int>(QString::number(division.rowCount()).size());
    for (std::size_t subtraction = 0; subtraction < count; ++subtraction) {
        const std::size_t index = paper.rowOf(subtraction);
        const DivisionRow row = division.row(index);
        sink({{QStringLiteral("x^%1  ").arg(row.shift, -width), Ink::Quotient},
              {digitsText(row.window, order) + " xor "},
              {subtrahendOf(division, index, order), row.quotientBit ? Ink::Generator : Ink::Muted},
              {" = "},
              {digitsText(row.result, order), Ink::Remainder}});
    }
}

/// The last line's final r digits are the remainder.
InkedLine differenceLine(const Division& division, const Paper& paper, std::size_t subtraction,
                         std::size_t indent, std::size_t end) {
    const PaperDifference difference = paper.difference(subtraction);
    QString digits;
    for (std::size_t column = difference.begin(); column < std::min(difference.end(), end); ++column) {
        digits += difference[column] ? u'1' : u'0';
    }
    const auto kept = static_cast<qsizetype>(
        subtraction + 1 == paper.subtractionCount() && end >= difference.end() ? division.degree() : 0);
    return {{repeated(indent + difference.begin()) + digits.chopped(kept)},
            {digits.last(kept), Ink::Remainder}};
}

}  // namespace

void writeDivision(const Division& division, PaperLayout layout, ZeroRows zeroRows, const LineSink& sink,
                   BitOrder order, std::size_t taken) {
    const Paper paper(division, layout, zeroRows);
    const std::size_t length = division.dividend().size();
    taken = std::min(taken, length);
    const std::size_t rows = taken - std::min(taken, division.degree());
    const std::size_t count = paper.subtractionsBefore(rows);
    if (length > maxStaircaseBits) {
        writeList(division, paper, count, sink, order);
        return;
    }
    if (isLowFirst(order)) {
        const std::size_t beside =
            std::max(division.degree() + 1, layout == PaperLayout::Spanish ? division.rowCount() : 0);
        writeDivision(division, layout, zeroRows, mirroredSink(sink, length + beside + 3),
                      BitOrder::HighFirst, taken);
        return;
    }

    const std::size_t degree = division.degree();
    const InkedText divisor{digitsText(division.generator().bits(), order), Ink::Generator};
    const InkedText quotient{digitsText(division.quotient().slice(0, rows), order), Ink::Quotient};
    const InkedText dividend{digitsText(division.dividend(), order), Ink::Message};
    const std::size_t indent = layout == PaperLayout::Bracket ? degree + 4 : 0;

    // In the Spanish layout the quotient stands to the right of the first lines of working.
    std::vector<InkedLine> beside;
    if (layout == PaperLayout::Spanish) {
        sink({dividend, {" | "}, divisor});
        beside = {{{"   "}, quotient},
                  {{" +" + repeated(std::max(degree + 1, division.rowCount()) + 1, u'-')}}};
    } else {
        sink({{repeated(indent + degree)}, quotient});
        sink({{indent > 0 ? repeated(indent - 2) + repeated(length + 2, u'-') : repeated(length, u'-')}});
        sink(indent > 0 ? InkedLine{divisor, {" ) "}, dividend} : InkedLine{dividend, {" : "}, divisor});
    }
    const auto put = [&](InkedLine line, std::size_t end) {
        if (!beside.empty()) {
            line.push_back({repeated(length - end)});
            line.insert(line.end(), beside.back().begin(), beside.back().end());
            beside.pop_back();
        }
        sink(line);
    };
    for (std::size_t subtraction = 0; subtraction < count; ++subtraction) {
        const std::size_t row = paper.rowOf(subtraction);
        const InkedText margin{repeated(indent + row)};
        put({margin,
             {subtrahendOf(division, row, order), division.quotient()[row] ? Ink::Generator : Ink::Muted}},
            row + degree + 1);
        put({margin, {repeated(degree + 1, u'-')}}, row + degree + 1);
        sink(differenceLine(division, paper, subtraction, indent,
                            layout == PaperLayout::Sliding ? length : taken));
    }
    while (!beside.empty()) {
        put({}, 0);
    }
}

void writeMultiplication(const Trace& trace, ZeroRows zeroRows, const LineSink& sink, BitOrder order,
                         std::size_t clock) {
    const Division& division = trace.division();
    const Paper paper(division, PaperLayout::Bracket, zeroRows);
    const std::size_t length = division.dividend().size();
    clock = std::min(clock, length);
    const std::size_t count = paper.subtractionsBefore(std::min(clock, division.rowCount()));
    if (length > maxStaircaseBits) {
        for (std::size_t line = 0; line < count; ++line) {
            const std::size_t row = paper.rowOf(line);
            sink({{QStringLiteral("x^%1  ").arg(division.rowCount() - 1 - row), Ink::Message},
                  {subtrahendOf(division, row, order), Ink::Generator}});
        }
        sink({{"= "}, {digitsText(division.dividend().slice(0, clock), order), Ink::Quotient}});
        return;
    }

    const LineSink put = isLowFirst(order) ? mirroredSink(sink, length + 2) : sink;
    order = BitOrder::HighFirst;  // the sink mirrors whole lines
    const InkedLine rule{{repeated(length + 2, u'-')}};
    put({{repeated(division.rowCount() + 1)},
         {digitsText(division.generator().bits(), order), Ink::Generator}});
    put({{u'*' + repeated(division.degree() + 1)}, {digitsText(trace.word(), order), Ink::Message}});
    put(rule);
    for (std::size_t line = 0; line < count; ++line) {
        const std::size_t row = paper.rowOf(line);
        put({{repeated(row + 2)},
             {subtrahendOf(division, row, order), trace.word()[row] ? Ink::Generator : Ink::Muted}});
    }
    put(rule);
    put({{repeated(2)}, {digitsText(division.dividend().slice(0, clock), order), Ink::Quotient}});
}

}  // namespace crclab
