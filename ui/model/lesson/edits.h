#pragma once

#include "core/notation/find_problem.h"
#include "ui/model/lesson/lesson.h"
#include "ui/model/scene/noise_setup.h"

namespace crclab {

// The edits of a scene's shared inputs, for the window and the commands alike.

/// Keys that follow each other in one field undo together.
enum class Entered { AtOnce, ByKey };

void setMessage(Lesson& lesson, const TypedBits& message, Entered entered = Entered::AtOnce);
/// The received word, which must be a typed one already.
void setWord(Lesson& lesson, const TypedBits& word, Entered entered = Entered::AtOnce);
/// A generator or a model. Every stage is switched on again.
void setGenerator(Lesson& lesson, const QString& text, Entered entered = Entered::AtOnce);
void toggleStage(Lesson& lesson, ModelStage stage);
/// Switches between typing the received word and sending the message. Each keeps its text. The first
/// typed word is what the message's field holds, or the codeword if that has been damaged.
void setWordTyped(Lesson& lesson, bool typed);
/// Makes `word` the typed received word, with no flips.
void receiveWord(Lesson& lesson, const TypedBits& word);
/// Takes the numbers of an exercise.
void poseProblem(Lesson& lesson, const Problem& problem);

inline constexpr Edit flipping{QT_TRANSLATE_NOOP("Tr", "Flip bits"), Effect::Detail};

/// Flips the received word's bit at `index`, counted from the left.
void flipBit(Lesson& lesson, std::size_t index);
/// Makes the last flip, at `anchor`, into a burst that reaches `index`.
void extendBurst(Lesson& lesson, std::size_t anchor, std::size_t index);
void setFlips(Lesson& lesson, const Bits& flips, Entered entered = Entered::AtOnce);
void addNoise(Lesson& lesson, NoiseSetup noise);
void insertZeros(Lesson& lesson, std::size_t count);
/// Adds the flips that make the error pass. False when there are none, or a field cannot be read.
bool foolReceiver(Lesson& lesson);
void setCaption(Lesson& lesson, const QString& caption);
/// Each drops the other end where that would lie on its wrong side.
void startSceneAt(Lesson& lesson, std::size_t step);
void endSceneAt(Lesson& lesson, std::size_t step);
void setRange(Lesson& lesson, StepRange range);

void clearErrors(Lesson& lesson);

}  // namespace crclab
