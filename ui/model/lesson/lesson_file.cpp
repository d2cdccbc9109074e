#include "ui/model/lesson/lesson_file.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

#include "ui/model/browser/browser.h"
#include "ui/model/language/tr.h"

namespace crclab {

namespace {

constexpr int lessonVersion = 7;
constexpr const char* lessonFormatName = "crclab-lesson";

void checkVersion(JsonReader& root) {
    root.require("version");
    const double version = root.take("version").toDouble();
    if (version > lessonVersion) {
        //: "It" is a lesson file
        throw FileError{Tr::tr("It was saved by a newer CRC Lab, in version %1 of the format; this one reads "
                               "up to version %2.")
                            .arg(version)
                            .arg(lessonVersion)};
    }
    QStringList known;
    for (int earlier = 1; earlier <= lessonVersion; ++earlier) {
        if (version == earlier) {
            return;
        }
        known.append(QString::number(earlier));
    }
    throw FileError{Tr::tr("%1 must be one of: %2.").arg("version", known.join(", "))};
}

}  // namespace

std::vector<SavedScene> LessonFormat::fromJson(const QJsonValue& json) const {
    JsonReader root(json.toObject(), {});
    if (root.take("format") != lessonFormatName) {
        //: "It" is a file
        throw FileError{Tr::tr("It is not a CRC Lab lesson.")};
    }
    checkVersion(root);
    const QJsonArray list = root.take("scenes").toArray();
    if (list.isEmpty() || static_cast<std::size_t>(list.size()) > maxScenes) {
        throw FileError{
            Tr::tr("A lesson holds a list of 1 to %n scene(s).", nullptr, pluralCount(maxScenes))};
    }
    root.finish();
    std::vector<SavedScene> scenes;
    for (const auto& scene : list) {
        scenes.push_back(readScene({scene, QStringLiteral("scenes[%1]").arg(scenes.size())}, pages_));
    }
    return scenes;
}

/// Writes the lowest version that can hold the lesson, so that older programs can open it if possible.
QJsonObject LessonFormat::json(const std::vector<SavedScene>& scenes) const {
    QJsonArray list;
    int version = 1;
    for (const SavedScene& scene : scenes) {
        const WrittenScene written = writeScene(scene, pages_);
        list.append(written.json);
        version = std::max(version, written.version);
    }
    return {{"format", lessonFormatName}, {"version", version}, {"scenes", list}};
}

ReadLesson LessonFormat::read(const QString& path) const {
    const auto contents = readTextFile(path, maxLessonBytes);
    if (!contents) {
        return contents.failure();
    }
    auto scenes = readText(contents->toUtf8());
    if (!scenes) {
        return FileError{//: %1 is a file's path, %2 a sentence with the reason
                         Tr::tr("Cannot open “%1”: %2").arg(shownPath(path), scenes.failure().message)};
    }
    return scenes;
}

ReadLesson LessonFormat::readText(const QByteArray& utf8) const {
    try {
        return fromJson(parseJson(utf8));
    } catch (const FileError& cause) {
        return cause;
    }
}

Result<QByteArray, FileError> LessonFormat::text(const std::vector<SavedScene>& scenes) const {
    QByteArray contents = QJsonDocument(json(scenes)).toJson();
    if (static_cast<std::size_t>(contents.size()) > maxLessonBytes) {
        return FileError{Tr::tr("The lesson is larger than the limit of %n byte(s). Remove some scenes.",
                                nullptr, pluralCount(maxLessonBytes))};
    }
    return contents;
}

}  // namespace crclab
