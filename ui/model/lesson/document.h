#pragma once

#include <QString>

#include <memory>
#include <vector>

#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// Whether a preview closes by itself when the user returns to the page, or page part, it came from.
enum class AutoClose { Never, OnOriginPage, OnOriginPart };

/// The undoable state of a lesson. Copies share their scenes.
struct Document {
    struct Entry {
        int id;  ///< stays the same when scenes are reordered
        QString name;
        std::shared_ptr<const Scene> scene;

        /// Ignores the id.
        bool operator==(const Entry& other) const {
            return name == other.name && (scene == other.scene || *scene == *other.scene);
        }
    };

    /// A scene shown temporarily in place of the user's own, which stays unchanged.
    struct Preview {
        QString name;  ///< used if the preview is added as a scene
        std::shared_ptr<const Scene> scene;
        std::shared_ptr<const Scene> initial;
        ViewState origin;  ///< restored when the preview closes
        AutoClose autoClose;

        bool operator==(const Preview& other) const {
            return *scene == *other.scene && origin == other.origin && autoClose == other.autoClose;
        }
    };

    std::vector<Entry> entries;  ///< at least one
    std::size_t current = 0;
    std::vector<Preview> previews{};  ///< a stack, opened on top of the current entry

    int currentId() const { return entries[current].id; }
    const Scene& shown() const { return previews.empty() ? *entries[current].scene : *previews.back().scene; }
    void setShown(Scene scene) {
        auto& place = previews.empty() ? entries[current].scene : previews.back().scene;
        place = std::make_shared<const Scene>(std::move(scene));
    }

    bool operator==(const Document&) const = default;
};

}  // namespace crclab
