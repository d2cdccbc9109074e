#pragma once

#include <QString>

#include <memory>
#include <vector>

#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// What ends an excursion, beside the user's asking.
enum class Ending { Never, AtItsPage, AtItsPart };

/// All of a lesson that can be undone. Copies share their scenes.
struct Document {
    struct Entry {
        int id;  ///< stays with it when it is moved
        QString name;
        std::shared_ptr<const Scene> scene;

        bool operator==(const Entry& other) const;
    };

    /// A scene that is shown in place of the user's own, which waits unchanged.
    struct Excursion {
        QString name;  ///< for the scene that keeps it
        std::shared_ptr<const Scene> scene;
        std::shared_ptr<const Scene> asFound;
        Look origin;  ///< where going back leads
        Ending ending;

        bool operator==(const Excursion& other) const;
    };

    std::vector<Entry> entries;  ///< at least one
    std::size_t current = 0;
    std::vector<Excursion> excursions{};  ///< from the current entry, each from the one before it

    int currentId() const { return entries[current].id; }
    const Scene& shown() const;
    void setShown(Scene scene);

    bool operator==(const Document&) const = default;
};

}  // namespace crclab
