#pragma once

#include "ui/features/practice/worksheet/print.h"
#include "ui/features/practice/worksheet/worksheet.h"

namespace crclab {

/// The part of a page that is printed on, in units of a figure.
QRectF printedArea(PaperSize paper);
/// A page with the title on the left, `facts` on the right and, unless `key`, a line for a name.
PrintBlock startPage(const Worksheet& worksheet, const QString& facts, bool key);
void addFooters(std::vector<PrintBlock>& pages, const Worksheet& worksheet, bool key);

/// The table of answers, one row per variant. It takes one page, unless that would be illegible.
std::vector<PrintBlock> printAnswerTable(const Worksheet& worksheet);

std::vector<PrintBlock> printPages(const Worksheet& worksheet, std::size_t variant);
/// The worked solutions of one variant.
Report workedKeyOf(const Worksheet& worksheet, std::size_t variant);

/// The widths that an exercise may take.
struct PrintColumns {
    double half;
    double full;
    double square;  ///< the largest side of a square to write a digit in
};

/// An exercise, with space for the student's working.
PrintBlock printExercise(const ExerciseCode& code, std::size_t number, const Worksheet& worksheet,
                         PrintColumns columns);
/// Adds the exercise's heading, its given values, its working and its answer.
void addSolution(Report& report, const ExerciseCode& code, std::size_t number, const Worksheet& worksheet);

}  // namespace crclab
