#pragma once

#include "ui/worksheet/print.h"
#include "ui/worksheet/worksheet.h"

namespace crclab {

QSizeF pointsOf(PaperSize paper);

/// The pages of one variant, or of its answer key.
std::vector<Print> printPages(const Worksheet& worksheet, std::size_t variant, bool key);

/// The widths that an exercise may take.
struct PrintColumns {
    double half;
    double full;
};

/// With room to work.
Print printExercise(const ExerciseCode& code, std::size_t number, const Worksheet& worksheet,
                    PrintColumns columns);
Print printSolution(const ExerciseCode& code, std::size_t number, const Worksheet& worksheet,
                    PrintColumns columns);

}  // namespace crclab
