#include "ui/model/lesson/scene_list.h"

#include <algorithm>

#include "ui/model/files/input_file.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

constexpr Edit addingScene{QT_TRANSLATE_NOOP("Undo", "Add a scene"), Effect::SceneList};
constexpr Edit duplicatingScene{QT_TRANSLATE_NOOP("Undo", "Duplicate the scene"), Effect::SceneList};
constexpr Edit renamingScene{QT_TRANSLATE_NOOP("Undo", "Rename the scene"), Effect::SceneList};
constexpr Edit typingSceneName{renamingScene.name, Effect::SceneList, true};
constexpr Edit movingScene{QT_TRANSLATE_NOOP("Undo", "Move the scene"), Effect::SceneList};
constexpr Edit removingScene{QT_TRANSLATE_NOOP("Undo", "Remove the scene"), Effect::SceneList};
constexpr Edit resettingScene{QT_TRANSLATE_NOOP("Undo", "Put the scene back as it was prepared"),
                              Effect::Detail};
constexpr Edit addingPreview{addingScene.name, Effect::Everything};

}  // namespace

SceneList::SceneList(Lesson& lesson) : lesson_(lesson), saved_(lesson.document().entries) {
    connect(&lesson, &Lesson::documentChanged, this, &SceneList::changed);
}

QString SceneList::titleOf(std::size_t index) const {
    return sceneTitle(lesson_.document().entries[index].name, index);
}

void SceneList::open(const std::vector<SavedScene>& scenes, const QString& path, bool saved,
                     std::size_t first) {
    lesson_.open(scenes, first);
    markSaved(path);
    if (!saved) {
        saved_.clear();
        emit changed();
    }
}

void SceneList::markSaved(const QString& path) {
    saved_ = lesson_.document().entries;
    path_ = path;
    fingerprint_ = fingerprintOf(path);
    setRehearsing(!prepared_.empty());
    lesson_.history().endTyping();
    emit changed();
}

bool SceneList::isChangedOnDisk() const {
    const QByteArray now = fingerprintOf(path_);
    return !now.isEmpty() && now != fingerprint_;
}

void SceneList::setRehearsing(bool rehearsing) {
    prepared_ = rehearsing ? lesson_.document().entries : std::vector<Document::Entry>();
    lesson_.setKeepsViewStates(rehearsing);
}

Document SceneList::asPrepared() const {
    Document document = lesson_.document();
    const auto prepared = std::ranges::find(prepared_, document.currentId(), &Document::Entry::id);
    if (prepared != prepared_.end()) {
        document.entries[document.current].scene = prepared->scene;
    }
    return document;
}

void SceneList::goTo(std::size_t index) {
    if (index >= size()) {
        return;
    }
    closeAllPreviews(lesson_);
    if (index != current()) {
        lesson_.change(asPrepared(), resettingScene);
        lesson_.goTo(index);
    }
}

bool SceneList::add() {
    if (isPreviewing(lesson_)) {
        return insert(lesson_.document().previews.back().name, lesson_.scene(), addingPreview);
    }
    Scene inputs = lesson_.scene();
    inputs.slide = {};
    return insert({}, std::move(inputs), addingScene);
}

bool SceneList::duplicate() {
    closeAllPreviews(lesson_);
    return insert(currentName(), lesson_.scene(), duplicatingScene);
}

bool SceneList::insert(const QString& name, Scene scene, const Edit& edit) {
    if (size() == maxScenes) {
        return false;
    }
    Document document = asPrepared();
    document.previews.clear();
    ++document.current;
    document.entries.insert(document.entries.begin() + static_cast<std::ptrdiff_t>(document.current),
                            {lesson_.newSceneId(), name, std::make_shared<const Scene>(std::move(scene))});
    lesson_.change(std::move(document), edit, lesson_.viewState());
    return true;
}

bool SceneList::isJustAdded() const {
    return lesson_.history().before(addingScene, lesson_.document().currentId()) != nullptr;
}

void SceneList::rename(const QString& name, bool byKey) {
    closeAllPreviews(lesson_);
    Document document = lesson_.document();
    document.entries[document.current].name = name;
    lesson_.change(std::move(document), byKey ? typingSceneName : renamingScene);
}

void SceneList::moveTo(std::size_t index) {
    if (index >= size()) {
        return;
    }
    closeAllPreviews(lesson_);
    Document document = lesson_.document();
    const auto at = [&document](std::size_t place) {
        return document.entries.begin() + static_cast<std::ptrdiff_t>(place);
    };
    const Document::Entry moved = *at(document.current);
    document.entries.erase(at(document.current));
    document.entries.insert(at(index), moved);
    document.current = index;
    lesson_.change(std::move(document), movingScene);
}

void SceneList::remove() {
    if (size() == 1) {
        return;
    }
    closeAllPreviews(lesson_);
    Document document = lesson_.document();
    document.entries.erase(document.entries.begin() + static_cast<std::ptrdiff_t>(document.current));
    document.current = std::min(document.current, document.entries.size() - 1);
    lesson_.change(std::move(document), removingScene);
}

}  // namespace crclab
