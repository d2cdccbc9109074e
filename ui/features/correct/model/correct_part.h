#pragma once

#include <array>

#include "ui/model/lesson/lesson.h"

namespace crclab {

enum class CorrectPart { Constants, Encoder, Decoder, Transmission, Matrices, Codewords, Generators };

inline constexpr std::array correctParts{
    CorrectPart::Constants, CorrectPart::Encoder,   CorrectPart::Decoder,   CorrectPart::Transmission,
    CorrectPart::Matrices,  CorrectPart::Codewords, CorrectPart::Generators};

/// Whether the part shows the code as a whole, and not one word.
constexpr bool isOfCyclicCode(CorrectPart part) {
    return part >= CorrectPart::Matrices;
}

PartId idOf(CorrectPart part);
/// The decoder for a part of another page.
CorrectPart correctPartOf(PartId id);
QString nameOf(CorrectPart part);

inline void setPart(Lesson& lesson, CorrectPart part) {
    lesson.setView(&ViewOptions::part, idOf(part));
}

}  // namespace crclab
