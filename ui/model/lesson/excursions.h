#pragma once

#include "ui/model/lesson/lesson.h"

namespace crclab {

// A preview shows another scene in place of the user's own. It can be edited like any scene, and is then
// either closed or kept.

/// A preview that closes automatically stacks on what is shown. Any other replaces the open previews.
void visit(Lesson& lesson, const SavedScene& place, Ending ending = Ending::Never);

inline bool isOnExcursion(const Lesson& lesson) {
    return !lesson.document().excursions.empty();
}

/// Closes the topmost preview.
void goBack(Lesson& lesson);
void goHome(Lesson& lesson);
/// Replaces the user's scene with the previewed one.
void keepExcursion(Lesson& lesson);
/// Closes a preview when the user returns to where it began, unless more than its errors was edited.
void endExcursionAtItsOrigin(Lesson& lesson);

}  // namespace crclab
