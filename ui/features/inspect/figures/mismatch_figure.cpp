#include "ui/features/inspect/figures/mismatch_figure.h"

#include <algorithm>

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/figures/word/cell_figure.h"
#include "ui/model/language/language.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

/// The value in whole bytes, and in no fewer bits than `minBits`. A negative one is in two's complement.
Bits bytesOfSeen(const SeenValue& seen, std::size_t minBits) {
    const Bits magnitude = seen.form == SeenForm::Bytes ? seen.magnitude : seen.magnitude.trimmed();
    Bits value = magnitude.lowest(std::max(minBits, (magnitude.size() + 7) / 8 * 8));
    if (seen.negative && !value.isZero()) {
        for (std::size_t power = value.lowestPower() + 1; power < value.size(); ++power) {
            value.flipPower(power);
        }
    }
    return value;
}

}  // namespace

FigureMaker mismatchFigure(const SeenValue& seen, const Model& model, const Bits& crc) {
    const bool onWire = seen.form == SeenForm::Bytes;
    const Bits right = Model::bytesOf(crc, onWire && model.reflectOut);
    const Bits given = bytesOfSeen(seen, onWire ? 0 : right.size());
    CellRow seenRow{InspectTr::tr("Value seen"), {}};
    CellRow rightRow{titleOf(model),
                     {},
                     onWire ? InspectTr::tr("this model’s bytes on the wire")
                            : InspectTr::tr("this model’s number, in hex")};
    const Bits padded = onWire ? right : right.lowest(given.size());
    std::size_t differing = padded.size() > given.size() ? (padded.size() - given.size()) / 8 : 0;
    for (std::size_t first = 0; first < padded.size(); first += 8) {
        rightRow.cells.push_back({hexText(padded.slice(first, 8)), Ink::Remainder});
    }
    for (std::size_t first = 0; first < given.size(); first += 8) {
        const bool differs = first >= padded.size() || given.slice(first, 8) != padded.slice(first, 8);
        seenRow.cells.push_back({hexText(given.slice(first, 8)), Ink::Text, differs});
        differing += differs ? 1 : 0;
    }
    seenRow.note = differing == 0 ? InspectTr::tr("✓ the same value")
                                  : InspectTr::tr("✗ %n byte(s) differ", nullptr, pluralCount(differing));
    seenRow.noteInk = differing == 0 ? Ink::Remainder : Ink::Error;
    return cellFigure({seenRow, rightRow});
}

}  // namespace crclab
