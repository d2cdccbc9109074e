#pragma once

#include "ui/model/lesson/lesson.h"

namespace crclab {

// An excursion shows another scene while the user's own waits. It can be edited like any other, and then be
// left or kept.

/// One that ends by itself starts from what is shown. Any other takes the place of the excursions under way.
void visit(Lesson& lesson, const SavedScene& place, Ending ending = Ending::Never);

inline bool isOnExcursion(const Lesson& lesson) {
    return !lesson.document().excursions.empty();
}

/// From the last excursion.
void goBack(Lesson& lesson);
/// From all of them.
void goHome(Lesson& lesson);
/// What is shown takes the place of the user's scene.
void keepExcursion(Lesson& lesson);
/// Whoever turns back to where an excursion began has ended it, unless they changed more than its errors.
void endExcursionAtItsOrigin(Lesson& lesson);

}  // namespace crclab
