#include "core/notation/bit_order.h"
#include "ui/model/text/csv.h"
#include "ui/model/text/division_text.h"
#include "ui/render/export/writers.h"

namespace crclab {

std::size_t clockAt(const ExportRequest& request) {
    return Moment{request.step}.within(request.source.timeline.lead, request.source.trace->clockCount()).step;
}

std::size_t bitsTakenAt(const ExportRequest& request) {
    return request.source.trace->takenAfter(clockAt(request));
}

ExportResult writePlainWorking(const ExportRequest& request, const Progress& progress) {
    const Trace& trace = *request.source.trace;
    const ViewOptions& view = request.source.view;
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
            writeMultiplication(trace, view.zeroRows(), whileWanted, request.source.order, clockAt(request));
        } else {
            writeDivision(trace.division(), view.layout(), view.zeroRows(), whileWanted, request.source.order,
                          bitsTakenAt(request));
        }
    });
}

// A column for each flip-flop, because a spreadsheet would drop a register's leading zeros.
ExportResult writeCsv(const ExportRequest& request, const Progress& progress) {
    constexpr std::size_t batch = 4096;
    const Trace& trace = *request.source.trace;
    QByteArray text = "clock,in";
    for (std::size_t column = 0; column < trace.degree(); ++column) {
        const std::size_t power = isLowFirst(request.source.order) ? column : trace.degree() - 1 - column;
        text += ",r" + QByteArray::number(static_cast<qulonglong>(power));
    }
    text += ",out\r\n";
    const std::size_t last = clockAt(request);
    for (std::size_t clock = 1; clock <= last && progress(clock, last);) {
        for (const ClockRecord& record : trace.run().records(clock, std::min(batch, last - clock + 1))) {
            text += QByteArray::number(static_cast<qulonglong>(clock++)) + (record.input ? ",1" : ",0");
            const Bits contents = asWritten(record.contents, request.source.order);
            for (std::size_t bit = 0; bit < contents.size(); ++bit) {
                text += contents[bit] ? ",1" : ",0";
            }
            text += record.output ? ",1\r\n" : ",0\r\n";
        }
    }
    return text.replace(',', csvSeparator().toLatin1());
}

}  // namespace crclab
