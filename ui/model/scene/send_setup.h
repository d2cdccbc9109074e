#pragma once

#include <QString>

#include <vector>

#include "ui/model/files/json_reader.h"

namespace crclab {

/// A named part of a message.
struct FrameField {
    QString name;
    std::size_t bits = 0;

    bool operator==(const FrameField&) const = default;
};

/// The Send page's part of a scene.
struct SendSetup {
    static constexpr int formatVersion = 1;

    std::vector<FrameField> fields{};

    static SendSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const SendSetup&) const = default;
};

}  // namespace crclab
