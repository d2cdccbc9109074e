#include "ui/model/lesson/document.h"

namespace crclab {

/// Ignores the id.
bool Document::Entry::operator==(const Entry& other) const {
    return name == other.name && (scene == other.scene || *scene == *other.scene);
}

bool Document::Preview::operator==(const Preview& other) const {
    return *scene == *other.scene && origin == other.origin && autoClose == other.autoClose;
}

const Scene& Document::shown() const {
    return previews.empty() ? *entries[current].scene : *previews.back().scene;
}

void Document::setShown(Scene scene) {
    auto& place = previews.empty() ? entries[current].scene : previews.back().scene;
    place = std::make_shared<const Scene>(std::move(scene));
}

}  // namespace crclab
