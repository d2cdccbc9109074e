#include "ui/shell/resume/resumer.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLockFile>
#include <QScreen>

#include <tuple>

#include "core/practice/generate.h"
#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/model/browser/browser.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/window/example_choice.h"

namespace crclab {

namespace {

/// Clears the layout: the settings keep the user's choice, and a command-line one must not persist.
ViewState withoutLayout(ViewState viewState) {
    viewState.view.layout.reset();
    viewState.view.zeroRows.reset();
    return viewState;
}

}  // namespace

Resumer::Resumer(MainWindow& window, QString path) : window_(window), path_(std::move(path)) {
    read();

    connect(&window.files(), &LessonFiles::closing, this,
            [this](bool discarded) { writes_.runNow(saving(discarded)); });
    if (browser() != nullptr) {
        browser()->listen("leaving", this,
                          [this](const QJsonObject& /*event*/) { writes_.runNow(saving(false)); });
    }
    connect(&window.scenes(), &SceneList::changed, &delay_, &Delay::startIfIdle);
    connect(&window.lesson(), &Lesson::pageChanged, &delay_, &Delay::startIfIdle);
    connect(&window.lesson(), &Lesson::viewChanged, &delay_, &Delay::startIfIdle);
    connect(&window.attempts(), &AttemptStore::changed, &delay_, &Delay::startIfIdle);
}

void Resumer::read() {
    if (!QFileInfo::exists(path_)) {
        // With no session file, a user who has solved any division has finished the default exercise.
        if (const ExerciseCode first; window_.settings().progress[first.kind].solved > 0) {
            window_.attempts().setContents({.finished = {exerciseOf(first)}});
        }
        return;
    }
    if (const auto contents = readResume(path_, lessonFormat())) {
        found_ = contents->resume;
        written_ = contents->exercises;
        window_.attempts().setContents(written_);
    } else {
        const QString aside = path_ + ".unread";
        QFile::remove(aside);
        QFile::rename(path_, aside);
        //: %1 is a file's path, %2 an error message
        error_ = ShellTr::tr(
                     "CRC Lab starts afresh, because it cannot read where you left off. That file is kept "
                     "as “%1”.\n\n%2")
                     .arg(shownPath(aside), contents.failure().message);
    }
}

void Resumer::resumeLesson() {
    if (found_.modified && found_.current < found_.scenes.size()) {
        showAsFinished(found_.scenes[found_.current].scene);
        window_.scenes().open(found_.scenes, found_.path, !*found_.modified, found_.current);
    } else if (!found_.path.isEmpty() && !found_.scenes.empty()) {
        resumeFile();
    } else {
        resumeUntitled();
    }
    if (found_.preview) {
        SavedScene place = *found_.preview;
        place.scene = withFreshExercise(place.scene, window_.attempts());
        startPreview(window_.lesson(), place);
        window_.lesson().history().clear();
    }
}

void Resumer::resumeFile() {
    ReadLesson scenes = lessonFormat().read(found_.path);
    if (!scenes) {
        error_ =
            //: %1 is an error message about a lesson file
            ShellTr::tr("%1\n\nOnly the scene that you last had open is shown.")
                .arg(scenes.failure().message);
        found_.current = 0;
        resumeUntitled();
        return;
    }
    const std::size_t current = std::min(found_.current, scenes->size() - 1);
    SavedScene& scene = (*scenes)[current];
    if (const SavedScene& left = found_.scenes.front(); left.name == scene.name) {
        scene.viewState.page = left.viewState.page;
        scene.viewState.step = left.viewState.step;
        scene.viewState.view.part = left.viewState.view.part;
    }
    showAsFinished(scene.scene);
    window_.scenes().open(*scenes, found_.path, true, current);
}

void Resumer::resumeUntitled() {
    std::vector<SavedScene> scenes = found_.scenes;
    if (scenes.empty()) {
        scenes = {firstScene(window_.attempts())};
    }
    const bool scratch = scenes.size() == 1 && scenes.front().name.isEmpty();
    if (scratch) {
        scenes.front().scene = withFreshExercise(scenes.front().scene, window_.attempts());
    }
    const std::size_t current = std::min(found_.current, scenes.size() - 1);
    showAsFinished(scenes[current].scene);
    window_.scenes().open(scenes, {}, scratch, current);
}

void Resumer::showAsFinished(const Scene& scene) {
    const auto exercise = chosenExercise(SceneValues(scene));
    if (exercise && window_.attempts().isDoneWith(*exercise)) {
        Attempt attempt(*exercise, window_.lesson().view());
        attempt.reveal();
        window_.attempts().keep(attempt);
    }
}

void Resumer::showWindow() {
    constexpr QSize designedSize(1366, 768);
    constexpr double minShareOfScreen = 0.8;
    const QSize screen = window_.screen()->availableSize();
    const WindowSize wanted =
        found_.window.value_or(WindowSize{designedSize.expandedTo(screen * minShareOfScreen)});
    window_.resize(wanted.size.boundedTo(screen));
    if (wanted.maximized || window_.height() == screen.height()) {
        window_.showMaximized();
    } else {
        window_.show();
    }
}

std::function<void()> Resumer::saving(bool discarded) {
    delay_.stop();
    const Lesson& lesson = window_.lesson();
    const SceneList& list = window_.scenes();
    if (!lesson.view().presenting) {
        const QRect normal = window_.normalGeometry();
        found_.window = {normal.isValid() ? normal.size() : window_.size(), window_.isMaximized()};
    }
    Resume resume{found_.window, list.path(), list.current(), list.scenes()};
    if (browser() != nullptr && !list.isScratch()) {
        resume.modified = list.isModified();
    } else if (!resume.path.isEmpty() || list.isScratch()) {
        resume.scenes = {resume.scenes[resume.current]};
        resume.scenes.front().viewState = withoutLayout(resume.scenes.front().viewState);
    } else if (discarded) {
        resume.scenes.clear();
    }
    if (isPreviewing(lesson) && !discarded) {
        resume.preview = {lesson.document().previews.back().name, lesson.scene(),
                          withoutLayout(lesson.viewState())};
    }
    return [this, resume = std::move(resume), exercises = window_.attempts().contents()] {
        write(resume, exercises);
    };
}

/// A failure is not reported, because the user did not ask for the write.
void Resumer::write(const Resume& resume, const AttemptStore::Contents& exercises) {
    constexpr int maxWaitMilliseconds = 1000;
    if (!QDir().mkpath(QFileInfo(path_).path())) {
        return;
    }
    QLockFile lock(path_ + ".lock");
    std::ignore = lock.tryLock(maxWaitMilliseconds);
    const auto stored = readResume(path_, lessonFormat());
    AttemptStore merged;
    merged.setContents(stored ? stored->exercises : written_);
    merged.takeChanges(written_, exercises);
    if (!writeFile(path_, resumeText(resume, merged, lessonFormat()))) {
        written_ = exercises;
    }
}

}  // namespace crclab
