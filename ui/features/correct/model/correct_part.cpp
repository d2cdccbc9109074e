#include "ui/features/correct/model/correct_part.h"

#include "ui/model/language/tr.h"

namespace crclab {

PartId idOf(CorrectPart part) {
    constexpr std::array ids{PartId("constants"),    PartId("encoder"),  defaultPart,
                             PartId("transmission"), PartId("matrices"), PartId("codewords"),
                             PartId("generators")};
    return ids[static_cast<std::size_t>(part)];
}

CorrectPart correctPartOf(PartId id) {
    const auto found = std::ranges::find(correctParts, id, idOf);
    return found == correctParts.end() ? CorrectPart::Decoder : *found;
}

QString nameOf(CorrectPart part) {
    const std::array names{Tr::tr("Constants"),    Tr::tr("Encoder"),  Tr::tr("Decoder"),
                           Tr::tr("Transmission"), Tr::tr("Matrices"), Tr::tr("Codewords"),
                           Tr::tr("Generators")};
    return names[static_cast<std::size_t>(part)];
}

}  // namespace crclab
