#include "ui/features/correct/figures/part_picture.h"

#include "core/circuit/parallel_circuit.h"
#include "ui/features/correct/figures/cyclic_figures.h"
#include "ui/features/correct/model/cyclic_text.h"

namespace crclab {

CyclicCode cyclicCodeOf(const SceneValues& values) {
    return {values.generator().value.generator,
            std::min(values.message().value.bits.size(), maxParallelBits)};
}

PartPicture pictureOfCode(const SceneValues& values, CorrectPart part) {
    const CyclicCode code = cyclicCodeOf(values);
    if (part == CorrectPart::Matrices) {
        return {code.dataBits, matricesFigure(code),
                [code](std::size_t step) { return narrateMatrices(code, step); },
                [code](const LineSink& sink) { writeMatrices(code, sink); }};
    }
    const auto list =
        std::make_shared<const CodewordList>(code, values.scene().coding.product && !values.model(),
                                             values.message().value.bits.slice(0, code.dataBits));
    return {code.wordBits(), codewordsFigure(list),
            [list](std::size_t step) { return narrateRotation(*list, step); },
            [list](const LineSink& sink) { writeCodewords(*list, sink); }};
}

PartPicture pictureOfFactoring(const std::shared_ptr<const Factoring>& factoring) {
    return {0, generatorsFigure(factoring),
            [factoring](std::size_t /*step*/) { return narrateProduct(*factoring); },
            [factoring](const LineSink& sink) { writeGenerators(*factoring, sink); }};
}

}  // namespace crclab
