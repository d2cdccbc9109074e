#include "ui/lesson/scene_list.h"

#include <algorithm>

#include "ui/language/tr.h"
#include "ui/lesson/lesson_file.h"

namespace crclab {

QString SceneList::titleOf(std::size_t index) const {
    return scenes_[index].name.isEmpty() ? Tr::tr("Scene %1").arg(index + 1)
                                         : scenes_[index].name.simplified();
}

SavedScene SceneList::live() const {
    SavedScene scene = stage_.capture();
    scene.name = currentName();
    return scene;
}

std::vector<SavedScene> SceneList::scenes() const {
    std::vector<SavedScene> all = scenes_;
    all[current_] = live();
    return all;
}

bool SceneList::isModified() const {
    return !std::ranges::equal(scenes(), saved_, [](const SavedScene& one, const SavedScene& other) {
        return one.name == other.name && one.scene == other.scene;
    });
}

void SceneList::open(std::vector<SavedScene> scenes, const QString& path, bool saved) {
    scenes_ = std::move(scenes);
    saved_ = saved ? scenes_ : std::vector<SavedScene>();
    path_ = path;
    current_ = 0;
    showCurrent();
}

void SceneList::markSaved(const QString& path) {
    saved_ = scenes_ = scenes();
    path_ = path;
    emit changed();
}

void SceneList::setRehearsing(bool rehearsing) {
    if (rehearsing) {
        scenes_[current_] = live();
    }
    rehearsing_ = rehearsing;
}

void SceneList::goTo(std::size_t index) {
    if (index >= size() || index == current_) {
        return;
    }
    if (!rehearsing_) {
        scenes_[current_] = live();
    }
    current_ = index;
    showCurrent();
}

bool SceneList::add() {
    if (size() == maxScenes) {
        return false;
    }
    SavedScene copy = live();
    if (!rehearsing_) {
        scenes_[current_] = copy;
    }
    copy.name.clear();
    scenes_.insert(scenes_.begin() + static_cast<std::ptrdiff_t>(++current_), std::move(copy));
    emit changed();
    return true;
}

void SceneList::rename(const QString& name) {
    scenes_[current_].name = name;
    emit changed();
}

void SceneList::moveTo(std::size_t index) {
    if (index < size()) {
        std::swap(scenes_[current_], scenes_[index]);
        current_ = index;
        emit changed();
    }
}

void SceneList::remove() {
    if (size() > 1) {
        scenes_.erase(scenes_.begin() + static_cast<std::ptrdiff_t>(current_));
        current_ = std::min(current_, size() - 1);
        showCurrent();
    }
}

void SceneList::showCurrent() {
    stage_.show(scenes_[current_]);
    emit changed();
}

}  // namespace crclab
