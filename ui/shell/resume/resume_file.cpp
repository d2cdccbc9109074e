#include "ui/shell/resume/resume_file.h"

#include <QJsonDocument>

#include "ui/features/practice/model/attempt_store_json.h"
#include "ui/shell/language/shell_tr.h"

namespace crclab {

namespace {

constexpr int resumeVersion = 1;
/// Room for a lesson, a preview and the exercises.
constexpr std::size_t maxResumeBytes = 2 * maxLessonBytes;

WindowSize readWindowSize(JsonReader reader) {
    constexpr std::size_t maxSide = 100'000;
    const auto side = [&reader](const char* key) {
        reader.require(key);
        return static_cast<int>(*reader.count(key, maxSide));
    };
    const WindowSize window{{side("width"), side("height")}, reader.flag("maximized").value_or(false)};
    reader.finish();
    return window;
}

ReadResume parseResume(const QByteArray& utf8, const LessonFormat& format) {
    JsonReader root(parseJson(utf8), {});
    root.require("version");
    if (root.take("version") != resumeVersion) {
        //: %1 is a JSON key or a command-line option, %2 a list of allowed values
        throw FileError{ShellTr::tr("%1 must be one of: %2.").arg("version").arg(resumeVersion)};
    }
    Resume resume{root.has("window") ? std::optional(readWindowSize(root.child("window"))) : std::nullopt,
                  root.text("path").value_or(QString()), root.count("current", maxScenes).value_or(0)};
    resume.modified = root.flag("modified");
    if (root.has("lesson")) {
        resume.scenes = format.fromJson(root.take("lesson"));
    }
    if (root.has("excursion")) {
        resume.preview = format.fromJson(root.take("excursion")).front();
    }
    AttemptStore::Contents exercises =
        root.has("exercises") ? readAttempts(root.child("exercises")) : AttemptStore::Contents();
    root.finish();
    return {std::move(resume), std::move(exercises)};
}

}  // namespace

Result<ReadResume, FileError> readResume(const QString& path, const LessonFormat& format) {
    const auto text = readTextFile(path, maxResumeBytes);
    if (!text) {
        return text.failure();
    }
    try {
        return parseResume(text->toUtf8(), format);
    } catch (const FileError& cause) {
        return cause;
    }
}

QByteArray resumeText(const Resume& resume, const AttemptStore& attempts, const LessonFormat& format) {
    QJsonObject json{{"version", resumeVersion},

                     {"path", resume.path},
                     {"current", static_cast<qint64>(resume.current)},
                     {"exercises", writeAttempts(attempts)}};
    if (resume.window) {
        json["window"] = QJsonObject{{"width", resume.window->size.width()},
                                     {"height", resume.window->size.height()},
                                     {"maximized", resume.window->maximized}};
    }
    if (!resume.scenes.empty()) {
        json["lesson"] = format.json(resume.scenes);
    }
    if (resume.modified) {
        json["modified"] = *resume.modified;
    }
    if (resume.preview) {
        json["excursion"] = format.json({*resume.preview});
    }
    return QJsonDocument(json).toJson();
}

}  // namespace crclab
