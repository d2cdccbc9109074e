#include "ui/features/correct/model/correct_part.h"

#include "ui/features/correct/model/correct_tr.h"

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
    const std::array names{CorrectTr::tr("Constants"), CorrectTr::tr("Encoder"),
                           CorrectTr::tr("Decoder"),   CorrectTr::tr("Transmission"),
                           CorrectTr::tr("Matrices"),  CorrectTr::tr("Codewords"),
                           CorrectTr::tr("Generators")};
    return names[static_cast<std::size_t>(part)];
}

}  // namespace crclab
