#pragma once

#include "ui/model/lesson/lesson.h"
#include "ui/model/text/failure_text.h"

namespace crclab {

// The edits of how a scene's code is written and built.

/// The fields are rewritten, so that they keep their values.
void setBitOrder(Lesson& lesson, BitOrder order);
/// The fields keep their text, and so their bits get another meaning.
void readInOrder(Lesson& lesson, BitOrder order);
/// The scene in its present order but with the text that its fields had, if the last edit was a setBitOrder()
/// that rewrote any bits.
std::optional<Scene> asTypedBeforeReordering(const Lesson& lesson);
void keepAsTyped(Lesson& lesson);

void setProduct(Lesson& lesson, bool product);
/// In the active order. Bits must be as many as the flip-flops, since fewer could be meant for either end.
Result<Bits, QString> readPreset(const QString& typed, std::size_t degree, BitOrder order,
                                 Medium medium = Medium::Window);
/// A product has no preset, so this goes back to division.
void setPreset(Lesson& lesson, const Bits& preset);
/// Makes the message zeros: as many as show a whole period, within a limit. An empty register is given a 1.
void runFree(Lesson& lesson);
/// Adds or removes a term below the highest. Bits stay bits, and all else becomes a polynomial.
void toggleTerm(Lesson& lesson, std::size_t power);
/// Adds or removes flip-flops at the top. The gates of the others stay.
void setDegree(Lesson& lesson, std::size_t degree);
/// Cuts the message, or pads it with zeros, at its highest powers.
void setDataBits(Lesson& lesson, std::size_t count);

}  // namespace crclab
