#include "ui/features/guided/figures/activity_parts.h"

#include <QRegularExpression>

#include "core/practice/mistakes.h"
#include "ui/features/guided/model/guided_tr.h"
#include "ui/figures/division/division_figure.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {

std::vector<CellRow> sentAndReceived(const Bits& sent, const Bits& flips, std::size_t checkBits,
                                     BitOrder order) {
    const auto inkOf = [&](std::size_t index) {
        return index + checkBits < sent.size() ? Ink::Message : Ink::Remainder;
    };
    //: Row label: the bits that were sent
    return {{GuidedTr::tr("Sent"),
             bitCells(sent, order, [&](BoxedCell& cell, std::size_t index) { cell.ink = inkOf(index); })},
            //: Row label: the bits that arrived
            {GuidedTr::tr("Received"), bitCells(sent ^ flips, order, [&](BoxedCell& cell, std::size_t index) {
                 cell = {cell.text, inkOf(index), flips[index], Target::bit(index)};
             })}};
}

FigureMaker plainDivisionFigure(const std::shared_ptr<const Trace>& trace, const Bits& flips,
                                const ViewOptions& view, BitOrder order, bool namesRegister) {
    const DivisionStyle style{
        .order = order, .layout = view.layout(), .narrow = view.narrow, .namesRegister = namesRegister};
    return mirrored(figureMaker<DivisionFigure>(trace, flips, style), isLowFirst(order));
}

Result<Bits, Feedback> readTypedDigits(const QString& typed, BitOrder order) {
    static const QRegularExpression bits(QStringLiteral("^[01]{1,64}$"));
    const QString digits = typed.normalized(QString::NormalizationForm_KC).simplified().remove(u' ');
    if (!digits.contains(bits)) {
        return Feedback{Feedback::Kind::Wrong, GuidedTr::tr("Only 0 and 1"),
                        GuidedTr::tr("The answer is a row of bits. There is no 2 here: two ones give 0.")};
    }
    return asWritten(Bits::fromDigits(digits.toStdString()), order);
}

Feedback faultInXor(const Bits& top, const Bits& bottom, const Bits& given, BitOrder order) {
    if (given.size() != top.size()) {
        return {Feedback::Kind::Wrong, GuidedTr::tr("One bit for each column"),
                GuidedTr::tr("The rows have %n column(s). Write zeros too, even at the start.", nullptr,
                             pluralCount(top.size()))};
    }
    const Bits right = asWritten(top ^ bottom, order);
    const std::size_t column = commonPrefixLength(asWritten(given, order), right);
    //: %1 is a column's number, counted from the left
    const QString why = right[column] ? GuidedTr::tr("In column %1 the two bits differ, so it gives 1.")
                                      : /*: %1 is a column's number, counted from the left */ GuidedTr::tr(
                                            "In column %1 the two bits are equal, so it gives 0.");
    const bool borrowed = given == borrowedDifference(top, bottom);
    return {Feedback::Kind::Wrong,
            borrowed ? GuidedTr::tr("That is ordinary subtraction: XOR never borrows")
                     : GuidedTr::tr("Not quite"),
            why.arg(column + 1)};
}

Feedback prompt(const QString& detail) {
    return {Feedback::Kind::Prompt, GuidedTr::tr("Your turn"), detail};
}

}  // namespace crclab
