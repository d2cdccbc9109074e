#pragma once

#include "ui/model/lesson/lesson.h"

namespace crclab {

// A preview shows another scene in place of the user's own. It can be edited like any scene, and is then
// either closed or kept.

/// A preview that closes automatically stacks on what is shown. Any other replaces the open previews.
void startPreview(Lesson& lesson, const SavedScene& place, AutoClose autoClose = AutoClose::Never);
/// Like startPreview(), but an open preview that the user has edited stays underneath.
void stackPreview(Lesson& lesson, const SavedScene& place);

/// Shows `place` instead of the topmost preview, which must exist.
void replacePreview(Lesson& lesson, const SavedScene& place);
inline bool isPreviewing(const Lesson& lesson) {
    return !lesson.document().previews.empty();
}

/// Closes the topmost preview.
void closePreview(Lesson& lesson);
void closeAllPreviews(Lesson& lesson);
/// Replaces the user's scene with the previewed one.
void keepPreview(Lesson& lesson);
/// Closes a preview when the user returns to where it began, unless more than its errors was edited.
void autoClosePreview(Lesson& lesson);

}  // namespace crclab
