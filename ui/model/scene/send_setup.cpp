#include "ui/model/scene/send_setup.h"

#include <QJsonArray>

#include "core/notation/read_bits.h"

namespace crclab {

SendSetup SendSetup::read(JsonReader& scene) {
    constexpr std::size_t maxFields = 32;
    SendSetup setup;
    for (JsonReader& field : scene.children("fields", maxFields)) {
        field.require("name");
        field.require("bits");
        setup.fields.push_back({*field.text("name"), *field.count("bits", maxMessageBits)});
        field.finish();
    }
    return setup;
}

void SendSetup::write(QJsonObject& scene) const {
    QJsonArray list;
    for (const FrameField& field : fields) {
        list.append(QJsonObject{{"name", field.name}, {"bits", static_cast<qint64>(field.bits)}});
    }
    scene["fields"] = list;
}

}  // namespace crclab
