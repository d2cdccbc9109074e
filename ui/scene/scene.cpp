#include "ui/scene/scene.h"

#include <utility>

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

}  // namespace crclab
