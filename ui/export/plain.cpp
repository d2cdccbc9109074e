#include "ui/export/writers.h"
#include "ui/text/csv.h"
#include "ui/text/division_text.h"

namespace crclab {

std::size_t takenAt(const ExportRequest& request) {
    const Trace& trace = *request.subject.trace;
    return trace.takenAfter(
        Moment{request.step}.within(request.subject.timeline.lead, trace.clockCount()).step);
}

Written writePlainDivision(const ExportRequest& request, const Progress& progress) {
    const Division& division = request.subject.trace->division();
    const ViewOptions& view = request.subject.view;
    QByteArray text;
    std::size_t lines = 0;
    bool wanted = true;
    writeDivision(
        division, view.layout(), view.zeroRows(),
        [&](const InkedLine& line) {
            wanted = wanted && (lines % 1024 != 0 || progress(lines, division.rowCount()));
            ++lines;
            if (wanted) {
                for (const InkedText& piece : line) {
                    text += piece.text.toUtf8();
                }
                text += '\n';
            }
        },
        takenAt(request));
    return text;
}

// A column for each flip-flop, because a spreadsheet would drop a register's leading zeros.
Written writeCsv(const ExportRequest& request, const Progress& progress) {
    constexpr std::size_t batch = 4096;
    const Trace& trace = *request.subject.trace;
    QByteArray text = "clock,in";
    for (std::size_t power = trace.degree(); power-- > 0;) {
        text += ",r" + QByteArray::number(static_cast<qulonglong>(power));
    }
    text += ",out\r\n";
    const std::size_t last =
        Moment{request.step}.within(request.subject.timeline.lead, trace.clockCount()).step;
    for (std::size_t clock = 1; clock <= last && progress(clock, last);) {
        for (const ClockRecord& record : trace.run().records(clock, std::min(batch, last - clock + 1))) {
            text += QByteArray::number(static_cast<qulonglong>(clock++)) + (record.input ? ",1" : ",0");
            for (std::size_t bit = 0; bit < record.contents.size(); ++bit) {
                text += record.contents[bit] ? ",1" : ",0";
            }
            text += record.feedback ? ",1\r\n" : ",0\r\n";
        }
    }
    return text.replace(',', csvSeparator().toLatin1());
}

}  // namespace crclab
