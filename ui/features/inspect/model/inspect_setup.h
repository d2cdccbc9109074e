#pragma once

#include <QString>

#include <optional>

#include "ui/model/files/json_reader.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

enum class InspectPart { File, Unknown, Differs };

inline constexpr Keywords<InspectPart, 3> inspectPartWords{
    {{{"file", InspectPart::File}, {"unknown", InspectPart::Unknown}, {"differs", InspectPart::Differs}}}};

/// The Inspect page's part of a scene. The path of the user's file is deliberately left out: a lesson must
/// not make another machine read a file.
struct InspectSetup {
    static constexpr int formatVersion = 5;

    InspectPart part = InspectPart::File;
    bool showsExample = false;  ///< the built-in capture
    QString frames{};
    std::optional<std::size_t> width{};  ///< the width of the frames' check value, in bits
    QString seen{};                      ///< the value that another program gives for the message
    bool hidesDiagnosis = false;         ///< of each item of a file, until the user asks for it

    static InspectSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    int neededVersion() const { return hidesDiagnosis ? 7 : formatVersion; }
    bool operator==(const InspectSetup&) const = default;
};

QString nameOf(InspectPart part);
void setInspectPart(Lesson& lesson, InspectPart part);
/// Switches to InspectPart::File, and shows or hides the built-in example capture.
void showCapture(Lesson& lesson, bool example);
void setDiagnosisHidden(Lesson& lesson, bool hidden);

/// Seven readings of a made-up sensor with a CRC of its own. The fourth is damaged.
QString exampleFrames();

}  // namespace crclab
