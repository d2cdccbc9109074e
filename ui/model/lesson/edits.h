#pragma once

#include "core/notation/find_problem.h"
#include "ui/model/lesson/lesson.h"
#include "ui/model/scene/noise_setup.h"

namespace crclab {

// The edits of a scene's shared inputs, for the window and the commands alike.

/// How a value was entered. Consecutive ByKey edits of one field undo together.
enum class Entered { AtOnce, ByKey };

/// The errors stay while only the message or only the generator is edited, and are cleared once both are.
void setMessage(Lesson& lesson, const TypedBits& message, Entered entered = Entered::AtOnce);
/// Sets the received word, and clears the errors. The scene must already have a typed word.
void setWord(Lesson& lesson, const TypedBits& word, Entered entered = Entered::AtOnce);
/// Sets a generator or a model, and switches every stage back on.
void setGenerator(Lesson& lesson, const QString& text, Entered entered = Entered::AtOnce);
void toggleStage(Lesson& lesson, ModelStage stage);
/// Switches between a typed received word and sending the message; each keeps its text. The typed word starts
/// as a copy of the message field, or as the received codeword if that has errors.
void setWordTyped(Lesson& lesson, bool typed);
/// Makes `word` the typed received word, with no flips.
void receiveWord(Lesson& lesson, const TypedBits& word);
/// Fills the fields from a pasted exercise.
void loadProblem(Lesson& lesson, const Problem& problem);

inline constexpr Edit flipping{QT_TRANSLATE_NOOP("Undo", "Flip bits"), Effect::Detail};

/// Flips the received word's bit at `index`, counted from the left.
void flipBit(Lesson& lesson, std::size_t index);
/// Extends the last flip, at `anchor`, into a burst that reaches `index`.
void extendBurst(Lesson& lesson, std::size_t anchor, std::size_t index);
void setFlips(Lesson& lesson, const Bits& flips, Entered entered = Entered::AtOnce);
void addNoise(Lesson& lesson, NoiseSetup noise);
void insertZeros(Lesson& lesson, std::size_t count);
/// Adds flips that make the error undetectable, or replaces an undetectable error by another. False if there
/// is no such error, or a field is unreadable.
bool foolReceiver(Lesson& lesson);
/// Shows the page that the user chose. After a rejected word on Receive, Correct opens at its decoder.
void turnToPage(Lesson& lesson, PageId page);

void setCaption(Lesson& lesson, const QString& caption);
/// Set one end of the scene's step range, and clear the other end if the two would cross.
void startSceneAt(Lesson& lesson, std::size_t step);
void endSceneAt(Lesson& lesson, std::size_t step);
void setRange(Lesson& lesson, StepRange range);

void clearErrors(Lesson& lesson);

}  // namespace crclab
