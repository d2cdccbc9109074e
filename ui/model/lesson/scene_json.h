#pragma once

#include <QJsonObject>

#include <vector>

#include "ui/model/files/json_reader.h"
#include "ui/model/scene/saved_scene.h"

namespace crclab {

/// Reads and writes one page's part of a scene in a lesson file.
struct PageFormat {
    PageId page;
    int version;  ///< the first format version that has the page
    void (*read)(JsonReader& json, Scene& scene);
    /// Returns the lowest format version that can hold the part. A default part is not written.
    int (*write)(const Scene& scene, QJsonObject& json);

    /// The panels and parts that a scene can name, each with the first format version that has it.
    std::vector<std::pair<ViewId, int>> panels{};
    std::vector<std::pair<PartId, int>> parts{};

    template <typename Setup>
    static PageFormat of(PageId page) {
        return {page, Setup::formatVersion,
                [](JsonReader& json, Scene& scene) { scene.setups.set(Setup::read(json)); },
                [](const Scene& scene, QJsonObject& json) {
                    const auto& setup = scene.setup<Setup>();
                    if (setup == Setup{}) {
                        return 1;
                    }
                    setup.write(json);
                    if constexpr (requires { setup.neededVersion(); }) {
                        return setup.neededVersion();
                    } else {
                        return Setup::formatVersion;
                    }
                }};
    }
};

/// Reads bits (highest power first) or a polynomial; zero if the key is missing. Throws a FileError.
Bits readPolynomialAt(JsonReader& reader, const char* key, std::size_t maxBits);

/// Throws a FileError.
SavedScene readScene(JsonReader reader, const std::vector<PageFormat>& pages);

struct WrittenScene {
    QJsonObject json;
    int version;  ///< the lowest format version that can hold the scene
};

WrittenScene writeScene(const SavedScene& saved, const std::vector<PageFormat>& pages);

}  // namespace crclab
