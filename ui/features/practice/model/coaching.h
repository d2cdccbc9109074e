#pragma once

#include <QStringList>

#include "ui/features/practice/model/attempt.h"

/// What the Practise page says while a student works.
namespace crclab {

struct Remark {
    QString title;
    QString detail;
};

/// Feedback on the student's last action or, if that needs none, what to do next.
Remark remarkOn(const Attempt& attempt, BitOrder order);

/// Feedback on a wrong final answer: what it leads to, and the mistakes that would produce it.
Remark remarkOnAnswer(const Exercise& exercise, const Bits& given, const std::vector<HandMistake>& mistakes,
                      BitOrder order);

/// The hints that the student has asked for in the current step, the least revealing first.
QStringList hintsFor(const Attempt& attempt, BitOrder order);

/// The text of the line at the bottom of the page.
QString footnoteFor(const Attempt& attempt, BitOrder order);
/// Replaces the footnote while the division row of `clock` is being shown to the student.
QString narrateShown(const Attempt& attempt, std::size_t clock, BitOrder order);

}  // namespace crclab
