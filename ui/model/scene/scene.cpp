#include "ui/model/scene/scene.h"

#include <utility>

namespace crclab {

void Scene::setWordAside() {
    if (word) {
        wordSetAside = std::exchange(word, std::nullopt);
    }
}

void Scene::clearErrors() {
    flips = {};
    insertedZeros = 0;
    parityFlipped = false;
}

}  // namespace crclab
