#include "ui/model/lesson/document.h"

namespace crclab {

/// Ignores the id.
bool Document::Entry::operator==(const Entry& other) const {
    return name == other.name && (scene == other.scene || *scene == *other.scene);
}

bool Document::Excursion::operator==(const Excursion& other) const {
    return *scene == *other.scene && origin == other.origin && ending == other.ending;
}

const Scene& Document::shown() const {
    return excursions.empty() ? *entries[current].scene : *excursions.back().scene;
}

void Document::setShown(Scene scene) {
    auto& place = excursions.empty() ? entries[current].scene : excursions.back().scene;
    place = std::make_shared<const Scene>(std::move(scene));
}

}  // namespace crclab
