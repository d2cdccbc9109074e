#include "ui/lesson/scene.h"

#include <utility>

#include "core/notation/read_model.h"

namespace crclab {

void Scene::setWordAside() {
    if (word) {
        wordSetAside = std::exchange(word, std::nullopt);
    }
}

Bits Scene::wordError() const {
    Bits error = flips;
    if (parity) {
        error.append(parityFlipped);
    }
    return error;
}

void Scene::setWordError(const Bits& error) {
    parityFlipped = parity && error.hasPower(0);
    flips = (parity && !error.empty() ? error.slice(0, error.size() - 1) : error).trimmed();
}

Result<Code> readCode(const QString& typed) {
    const std::string text = typed.toStdString();
    if (looksLikeModel(text)) {
        const auto model = readModel(text);
        return model ? Result(Code{{model->generator}, *model}) : model.failure();
    }
    const auto reading = readGenerator(text);
    return reading ? Result(Code{*reading}) : reading.failure();
}

}  // namespace crclab
