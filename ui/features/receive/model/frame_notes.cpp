#include "ui/features/receive/model/frame_notes.h"

#include "core/notation/write.h"
#include "core/standard/frame.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

Note comparisonOf(const Trace& trace) {
    const Model& model = *trace.model();
    const CrcComparison crcs = compareCrcs(model, trace.word());
    const auto onWire = [&model](const Bits& crc) {
        return qString(writeHexBytes(Model::bytesOf(crc, model.reflectOut)));
    };
    return {ReceiveTr::tr("One way to check: compute the CRC again"),
            {},
            {{ReceiveTr::tr("The frame ends in"), onWire(crcs.carried), Ink::Remainder},
             {ReceiveTr::tr("Its data needs"), onWire(crcs.computed) + (trace.accepts() ? " ✓" : " ✗"),
              trace.accepts() ? Ink::Remainder : Ink::Error}}};
}

Note residueOf(const Trace& trace) {
    const Model& model = *trace.model();
    const Bits& remainder = trace.division().remainder();
    const QString verdict = trace.accepts() ? " ✓" : " ✗";
    const Ink ink = trace.accepts() ? Ink::Remainder : Ink::Error;
    Note note{
        ReceiveTr::tr("The other way: divide the whole frame"),
        model.xorOut.isZero()
            ? ReceiveTr::tr(
                  "As in a plain division, every intact frame leaves zero. That value is called the residue.")
            //: %1 is a number in hex
            : ReceiveTr::tr("A plain division would end at zero. But this sender XORs its CRC with %1, so "
                            "every intact frame leaves one other fixed value: the residue.")
                  .arg(hexText(model.xorOut))};
    if (model.reflectOut) {
        note.rows = {{ReceiveTr::tr("Remainder"), hexText(remainder), Ink::Soft},
                     {ReceiveTr::tr("Its bits backwards"), hexText(remainder.reversed()) + verdict, ink}};
    } else {
        note.rows = {{ReceiveTr::tr("Remainder"), hexText(remainder) + verdict, ink}};
    }
    note.rows.push_back({ReceiveTr::tr("The residue"), hexText(model.residue()), Ink::Remainder});
    return note;
}

}  // namespace

Notes notesOnFrame(const ByteFrame& frame) {
    Notes notes{comparisonOf(*frame.receiver->trace), residueOf(*frame.receiver->trace)};
    if (frame.hasStagesOff) {
        notes.insert(
            notes.begin(),
            {ReceiveTr::tr("⚠ This is not the standard’s CRC"),
             ReceiveTr::tr("Some of its stages are switched off. Switch them on under Edit → Stages.")});
    }
    if (frame.model().reflectIn && frame.model().reflectOut) {
        notes.push_back({ReceiveTr::tr("Why backwards?"),
                         ReceiveTr::tr("This standard sends each byte lowest bit first, and divides the bits "
                                       "in that order. So the remainder comes out reversed too.")});
    }
    return notes;
}

}  // namespace crclab
