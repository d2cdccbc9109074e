#include "ui/model/scene/noise_setup.h"

namespace crclab {

NoiseSetup NoiseSetup::read(JsonReader& scene) {
    NoiseSetup setup;
    JsonReader noise = scene.childOrEmpty("noise");
    setup.rate = noise.number("rate", 1).value_or(setup.rate);
    setup.seed = static_cast<std::uint32_t>(noise.count("seed", maxSeed).value_or(setup.seed));
    noise.finish();
    return setup;
}

void NoiseSetup::write(QJsonObject& scene) const {
    scene["noise"] = QJsonObject{{"rate", rate}, {"seed", static_cast<qint64>(seed)}};
}

}  // namespace crclab
