#include "ui/model/input/code.h"

#include "core/notation/read_model.h"

namespace crclab {

Result<Code> readCode(const QString& typed, BitOrder order) {
    const std::string text = typed.toStdString();
    if (looksLikeModel(text)) {
        const auto model = readModel(text);
        return model ? Result(Code{{model->generator}, *model}) : model.failure();
    }
    const auto reading = readGenerator(text, order);
    return reading ? Result(Code{*reading}) : reading.failure();
}

}  // namespace crclab
