#include "ui/correction/coded_word.h"

#include <algorithm>
#include <utility>

namespace crclab {

Side sideOf(const Scene& scene, CorrectPart part) {
    return scene.word && part == CorrectPart::Decoder ? Side::Receiver : Side::Sender;
}

CodedWord codedWordOf(const Lesson& lesson, Side side, std::shared_ptr<const Corrector> earlier) {
    const Scene& scene = lesson.scene();
    const Generator& generator = lesson.generator().value.generator;
    const bool typed = side == Side::Receiver && lesson.word().value.bits.size() > generator.degree();
    const Bits& bits = (typed ? lesson.word() : lesson.message()).value.bits;
    const std::size_t checkBits = typed ? generator.degree() : 0;
    const std::size_t dataBits = bits.size() - checkBits;
    const BlockCode code{generator, std::min(dataBits, maxParallelBits), scene.parity && !typed};
    const Bits used = bits.slice(0, code.dataBits + checkBits);
    const auto corrector =
        earlier && earlier->code() == code ? std::move(earlier) : std::make_shared<const Corrector>(code);
    return {corrector,
            typed ? corrector->receive(used, scene.flips) : corrector->pass(used, scene.wordError()),
            checkDataBits(dataBits)};
}

}  // namespace crclab
