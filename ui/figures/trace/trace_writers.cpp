#include "ui/figures/trace/trace_writers.h"

#include "ui/figures/division/division_latex.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/division_text.h"
#include "ui/render/export/writers.h"

namespace crclab {

namespace {

QByteArray plainWorking(const Trace& trace, const DivisionStyle& style, std::size_t clock,
                        const Progress& progress) {
    return plainText([&](const LineSink& sink) {
        constexpr std::size_t linesPerReport = 1024;
        std::size_t lines = 0;
        bool wanted = true;
        const LineSink whileWanted = [&](const InkedLine& line) {
            if (wanted && lines % linesPerReport == 0) {
                wanted = progress(lines, trace.division().rowCount());
            }
            ++lines;
            if (wanted) {
                sink(line);
            }
        };
        if (trace.multiplies()) {
            writeMultiplication(trace, style.zeroRows, whileWanted, style.order, clock);
        } else {
            writeDivision(trace.division(), style.layout, style.zeroRows, whileWanted, style.order,
                          trace.takenAfter(clock));
        }
    });
}

// A column for each flip-flop, because a spreadsheet would drop a register's leading zeros.
QByteArray clockTableCsv(const Trace& trace, const DivisionStyle& style, std::size_t last,
                         const Progress& progress) {
    constexpr std::size_t batch = 4096;
    QByteArray text = "clock,in";
    for (std::size_t column = 0; column < trace.degree(); ++column) {
        const std::size_t power = isLowFirst(style.order) ? column : trace.degree() - 1 - column;
        text += ",r" + QByteArray::number(static_cast<qulonglong>(power));
    }
    text += ",out\r\n";
    for (std::size_t clock = 1; clock <= last && progress(clock, last);) {
        for (const ClockRecord& record : trace.run().records(clock, std::min(batch, last - clock + 1))) {
            text += QByteArray::number(static_cast<qulonglong>(clock++)) + (record.input ? ",1" : ",0");
            const Bits contents = asWritten(record.contents, style.order);
            for (std::size_t bit = 0; bit < contents.size(); ++bit) {
                text += contents[bit] ? ",1" : ",0";
            }
            text += record.output ? ",1\r\n" : ",0\r\n";
        }
    }
    return text;
}

}  // namespace

void addTraceWriters(ExportSource& source, const DivisionStyle& style) {
    const auto add = [&](ExportFormat format, const auto& write) {
        source.writers.emplace(
            format, TextWriter([write, style, trace = source.trace, lead = source.timeline.lead](
                                   std::size_t step, const Progress& progress) {
                return write(*trace, style, Moment{step}.within(lead, trace->clockCount()).step, progress);
            }));
    };
    add(ExportFormat::Text, &plainWorking);
    add(ExportFormat::Csv, &clockTableCsv);
    if (source.trace->division().dividend().size() > maxStaircaseBits) {
        source.writers.emplace(
            ExportFormat::Latex,
            FileError{Tr::tr(
                "LaTeX takes a dividend of at most %n bit(s). Export a longer one as PDF or plain text.",
                nullptr, pluralCount(maxStaircaseBits))});
        return;
    }
    add(ExportFormat::Latex, [name = source.sceneName](const Trace& trace, const DivisionStyle& written,
                                                       std::size_t clock, const Progress& /*progress*/) {
        return latexDocument(name, {}, latexWorking(trace, written, clock));
    });
}

}  // namespace crclab
