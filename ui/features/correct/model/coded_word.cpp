#include "ui/features/correct/model/coded_word.h"

#include <algorithm>
#include <utility>

namespace crclab {

Side sideOf(const Scene& scene, CorrectPart part) {
    return scene.word && part == CorrectPart::Decoder ? Side::Receiver : Side::Sender;
}

CodedWord codedWordOf(const SceneValues& values, Side side, std::shared_ptr<const Corrector> earlier) {
    const Scene& scene = values.scene();
    const Generator& generator = values.generator().value.generator;
    const bool typed = side == Side::Receiver && values.word().value.bits.size() > generator.degree();
    const Bits& bits = (typed ? values.word() : values.message()).value.bits;
    const std::size_t checkBits = typed ? generator.degree() : 0;
    const std::size_t dataBits = bits.size() - checkBits;
    const BlockCode code{generator, std::min(dataBits, maxParallelBits),
                         scene.setup<CorrectSetup>().parity && !typed};
    const Bits used = bits.slice(0, code.dataBits + checkBits);
    const auto corrector =
        earlier && earlier->code() == code ? std::move(earlier) : std::make_shared<const Corrector>(code);
    return {corrector,
            typed ? corrector->receive(used, scene.flips) : corrector->pass(used, wordErrorOf(scene)),
            checkDataBits(dataBits)};
}

}  // namespace crclab
