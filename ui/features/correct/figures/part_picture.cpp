#include "ui/features/correct/figures/part_picture.h"

#include "core/circuit/parallel_circuit.h"
#include "ui/features/correct/figures/codewords_figure.h"
#include "ui/features/correct/figures/generators_figure.h"
#include "ui/features/correct/figures/matrices_figure.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/features/correct/model/cyclic_text.h"

namespace crclab {

CyclicCode cyclicCodeOf(const SceneValues& values) {
    const BlockCode code =
        blockCodeOf(values, std::min(values.message().value.bits.size(), maxParallelBits), false);
    return {code.generator, code.dataBits, code.offset};
}

PartPicture pictureOfCode(const SceneValues& values, CorrectPart part) {
    const CyclicCode code = cyclicCodeOf(values);
    if (part == CorrectPart::Matrices) {
        return {
            code.dataBits, matricesFigure(code, values.order()),
            [code, order = values.order()](std::size_t step) { return narrateMatrices(code, step, order); },
            [code, order = values.order()](const LineSink& sink) { writeMatrices(code, sink, order); }};
    }
    const auto list = std::make_shared<const CodewordList>(code, values.coding().product,
                                                           values.sentMessage().slice(0, code.dataBits));
    return {code.wordBits(), codewordsFigure(list, values.order()),
            [list, order = values.order()](std::size_t step) { return narrateRotation(*list, step, order); },
            [list, order = values.order()](const LineSink& sink) { writeCodewords(*list, sink, order); }};
}

PartPicture pictureOfFactoring(const std::shared_ptr<const Factoring>& factoring, BitOrder order) {
    return {0, generatorsFigure(factoring, order),
            [factoring, order](std::size_t /*step*/) { return narrateProduct(*factoring, order); },
            [factoring, order](const LineSink& sink) { writeGenerators(*factoring, sink, order); }};
}

}  // namespace crclab
