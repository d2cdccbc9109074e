#pragma once

#include <cstdint>

#include "ui/model/files/json_reader.h"

namespace crclab {

/// The Receive page's part of a scene: the last noise settings. The noise itself is in Scene::flips.
struct NoiseSetup {
    static constexpr int formatVersion = 1;
    static constexpr int maxSeed = 999'999;

    double rate = 0.1;
    std::uint32_t seed = 1;

    static NoiseSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const NoiseSetup&) const = default;
};

}  // namespace crclab
