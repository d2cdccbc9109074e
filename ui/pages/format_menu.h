#pragma once

#include <functional>

#include "ui/lesson/scene.h"
#include "ui/widgets/input_field.h"

/// A field that holds data: bits, hex or text.
namespace crclab {

/// Fills the field's menu with the formats and encodings, the ways to load a file, and the readings of
/// an odd number of hex digits.
void fillFormatMenu(InputField* field, const std::function<TypedBits()>& typed,
                    const std::function<void(const TypedBits&)>& setTyped);

/// Shows what is typed, and under it `reading` or else the failure.
void showTyped(InputField* field, const TypedBits& typed, const BitsReading& reading,
               const std::optional<Failure>& failure);

}  // namespace crclab
