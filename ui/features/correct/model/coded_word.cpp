#include "ui/features/correct/model/coded_word.h"

#include <algorithm>
#include <utility>

#include "core/correct/syndrome_table.h"

namespace crclab {

Side sideOf(const Scene& scene, CorrectPart part) {
    return scene.word && part == CorrectPart::Decoder ? Side::Receiver : Side::Sender;
}

bool decodesGivenWord(const Scene& scene, CorrectPart part) {
    return part == CorrectPart::Decoder && (scene.word || scene.insertedZeros > 0);
}

BlockCode blockCodeOf(const SceneValues& values, std::size_t dataBits, bool parity) {
    BlockCode code = blockCodeOf(values.traceOf(Side::Sender, Bits(1)), dataBits, parity);
    code.maxFlips = std::min(values.scene().setup<CorrectSetup>().upTo, maxCorrectedFlips(code.wordBits()));
    return code;
}

BlockCode transmissionCodeOf(const SceneValues& values) {
    return blockCodeOf(values, 1, values.scene().setup<CorrectSetup>().parity);
}

CodedWord codedWordOf(const SceneValues& values, CorrectPart part, std::shared_ptr<const Corrector> earlier) {
    const Scene& scene = values.scene();
    const std::size_t degree = values.generator().value.generator.degree();
    Bits bits = decodesGivenWord(scene, part) ? values.receiverState()->reception.original : Bits();
    // While the generator is being retyped, the last readable word may be too short for it.
    const bool given = bits.size() > degree;
    if (!given) {
        bits = values.sentMessage();
    }
    const std::size_t checkBits = given ? degree : 0;
    const std::size_t dataBits = bits.size() - checkBits;
    const BlockCode code = blockCodeOf(values, std::min(dataBits, maxParallelBits),
                                       scene.setup<CorrectSetup>().parity && !given);
    const Bits used = bits.slice(0, code.dataBits + checkBits);
    const auto corrector =
        earlier && earlier->code() == code ? std::move(earlier) : std::make_shared<const Corrector>(code);
    return {corrector,
            given ? corrector->receive(used, scene.flips) : corrector->pass(used, wordErrorOf(scene)),
            checkDataBits(dataBits)};
}

}  // namespace crclab
