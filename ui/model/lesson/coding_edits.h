#pragma once

#include "ui/model/lesson/lesson.h"
#include "ui/model/text/failure_text.h"

namespace crclab {

// Edits of a scene's bit order, encoding method, register and generator terms.

/// Changes the bit order and rewrites the fields, so that they keep their values.
void setBitOrder(Lesson& lesson, BitOrder order);
/// Changes the bit order but keeps the fields' text, so that their values change.
void readInOrder(Lesson& lesson, BitOrder order);
/// If the last edit was a setBitOrder() that rewrote any bits: the scene in the new order, with the fields'
/// previous text.
std::optional<Scene> asTypedBeforeReordering(const Lesson& lesson);
void keepAsTyped(Lesson& lesson);

void setProduct(Lesson& lesson, bool product);
/// Reads a register preset. A bit string needs one bit per flip-flop, since fewer would be ambiguous.
Result<Bits, QString> readPreset(const QString& typed, std::size_t degree, BitOrder order,
                                 Medium medium = Medium::Window);
/// Also switches from multiplication to division, since a product has no preset.
void setPreset(Lesson& lesson, const Bits& preset);
/// Turns off the multiplication and the preset, and replaces a model by its polynomial.
void usePlainDivision(Lesson& lesson);
/// Sets the message to enough zeros to show a whole period, up to a limit. A zero preset becomes 1.
void runFree(Lesson& lesson);
/// Toggles a term below the leading one. A generator typed as bits stays bits; others become polynomials.
void toggleTerm(Lesson& lesson, std::size_t power);
/// Adds or removes flip-flops at the high end. The remaining ones keep their gates.
void setDegree(Lesson& lesson, std::size_t degree);
/// Cuts the message, or pads it with zeros, at its highest powers.
void setDataBits(Lesson& lesson, std::size_t count);

}  // namespace crclab
