#pragma once

#include <QStringList>

#include "ui/features/practice/model/attempt.h"

/// What the Practise page says while a student works.
namespace crclab {

struct Remark {
    QString title;
    QString detail;
};

/// On the last move; where that needs no remark, what to do next.
Remark remarkOn(const Attempt& attempt, BitOrder order);

/// On a wrong final answer: what it leads to, and the slips that would give it.
Remark remarkOnAnswer(const Exercise& exercise, const Bits& given, const std::vector<HandSlip>& slips,
                      BitOrder order);

/// Those that have been asked for in the present step, the gentlest first.
QStringList hintsFor(const Attempt& attempt, BitOrder order);

/// The line under the page.
QString footnoteFor(const Attempt& attempt, BitOrder order);
/// Its place is taken by this while the row of `clock` is shown.
QString narrateShown(const Attempt& attempt, std::size_t clock, BitOrder order);

}  // namespace crclab
