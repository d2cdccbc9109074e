#pragma once

#include <QString>

#include <optional>

#include "ui/model/files/json_reader.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

enum class InspectPart { File, Unknown, Differs };

inline constexpr Keywords<InspectPart, 3> inspectPartWords{
    {{{"file", InspectPart::File}, {"unknown", InspectPart::Unknown}, {"differs", InspectPart::Differs}}}};

/// The Inspect page's part of a scene. A file of the user's is no part of it: a lesson must not make another
/// machine read one.
struct InspectSetup {
    static constexpr int formatVersion = 5;

    InspectPart part = InspectPart::File;
    bool showsExample = false;  ///< the built-in capture
    QString frames{};
    std::optional<std::size_t> width{};  ///< of their check value
    QString seen{};                      ///< the value that another program gives for the message

    static InspectSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    bool operator==(const InspectSetup&) const = default;
};

QString nameOf(InspectPart part);
void setInspectPart(Lesson& lesson, InspectPart part);
/// Turns to the part for files, and to the built-in capture or away from it.
void showCapture(Lesson& lesson, bool example);

/// Seven readings of a made-up sensor with a CRC of its own. The fourth is damaged.
QString exampleFrames();

}  // namespace crclab
