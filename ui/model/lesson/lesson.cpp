#include "ui/model/lesson/lesson.h"

#include <QScopedValueRollback>

#include <utility>

#include "ui/model/lesson/excursions.h"

namespace crclab {

Lesson::Lesson(Scene scene, const ViewOptions& view)
    : SceneValues(scene, view),
      document_{{{0, {}, std::make_shared<const Scene>(std::move(scene))}}},
      history_([this](const Snapshot& snapshot, Effect effect) { restore(snapshot, effect); }),
      looks_{{0, look()}},
      ownLayout_(view.chosenLayout),
      ownZeroRows_(view.chosenZeroRows) {}

std::vector<SavedScene> Lesson::scenes() const {
    std::vector<SavedScene> all;
    all.reserve(document_.entries.size());
    for (std::size_t index = 0; index < document_.entries.size(); ++index) {
        all.push_back(sceneAt(index));
    }
    return all;
}

SavedScene Lesson::sceneAt(std::size_t index) const {
    const auto& [id, name, content] = document_.entries[index];
    return {name, *content, index == document_.current ? lookToKeep() : looks_.at(id)};
}

Document Lesson::documentOf(const std::vector<SavedScene>& scenes, std::size_t current) {
    Document document{{}, current};
    for (const SavedScene& saved : scenes) {
        document.entries.push_back({newSceneId(), saved.name, std::make_shared<const Scene>(saved.scene)});
        looks_[lastId_] = saved.look;
    }
    return document;
}

void Lesson::open(const std::vector<SavedScene>& scenes, std::size_t current) {
    looks_.clear();
    history_.clear();
    show(documentOf(scenes, current), scenes[current].look, Effect::Everything);
}

void Lesson::replaceScenes(const std::vector<SavedScene>& scenes, const Edit& edit) {
    change(documentOf(scenes, 0), edit, scenes.front().look);
}

void Lesson::edit(Scene scene, const Edit& edit) {
    Document changed = document_;
    changed.setShown(std::move(scene));
    change(std::move(changed), edit);
}

void Lesson::change(Document document, const Edit& edit, const std::optional<Look>& look) {
    // Ignore edits that controls emit while show() fills them with new values.
    if (showing_) {
        return;
    }
    if (document == document_) {
        if (look) {
            setLook(*look);
        }
        return;
    }
    Snapshot before{document_, this->look()};
    looks_.try_emplace(document.currentId(), before.look);
    const std::optional<Look> wanted = look ? look : lookOnArrival(document);
    show(std::move(document), wanted, edit.effect);
    history_.record(std::move(before), {document_, this->look()}, edit);
}

void Lesson::goTo(std::size_t index) {
    Document moved = document_;
    moved.current = index;
    history_.endTyping();
    const std::optional<Look> wanted = lookOnArrival(moved);
    show(std::move(moved), wanted, Effect::Everything);
}

void Lesson::setKeepsLooks(bool keeps) {
    if (keeps) {
        looks_[document_.currentId()] = lookToKeep();
    }
    keepsLooks_ = keeps;
}

void Lesson::setLook(const Look& look) {
    show(document_, look, Effect::Everything);
}

void Lesson::setPage(PageId page) {
    if (std::exchange(page_, page) != page) {
        history_.endTyping();
        emit pageChanged();
        endExcursionAtItsOrigin(*this);
    }
}

void Lesson::setView(const ViewOptions& chosen) {
    if (chosen == view()) {
        return;
    }
    if (chosen.chosenLayout != view().chosenLayout) {
        ownLayout_ = chosen.chosenLayout;
    }
    if (chosen.chosenZeroRows != view().chosenZeroRows) {
        ownZeroRows_ = chosen.chosenZeroRows;
    }
    takeView(chosen);
    emit viewChanged();
    endExcursionAtItsOrigin(*this);
}

void Lesson::show(Document document, const std::optional<Look>& look, Effect effect) {
    const QScopedValueRollback showing(showing_, true);
    const PageId pageBefore = page_;
    if (document.currentId() != document_.currentId()) {
        effect = Effect::Everything;
        if (!keepsLooks_) {
            looks_[document_.currentId()] = lookToKeep();
        }
    }
    document_ = std::move(document);
    if (look) {
        takeView(look->view.applyTo(ownView()));
        page_ = look->page;
    }
    if (effect != Effect::SceneList) {
        takeScene(document_.shown());
        emit edited(effect);
    }
    if (page_ != pageBefore) {
        emit pageChanged();
    }
    if (look) {
        step_ = look->step;
        emit stepWanted(look->step);
    }
    emit documentChanged();
}

/// Restores a snapshot, moving to where the edit is visible and keeping the rest of the view.
void Lesson::restore(const Snapshot& snapshot, Effect effect) {
    std::optional<Look> wanted = lookOnArrival(snapshot.document);
    const Look& seen = snapshot.look;
    Look left = wanted.value_or(look());
    const bool elsewhere = left.page != seen.page || left.view.part != seen.view.part;
    if (effect == Effect::Everything) {
        wanted = seen;
    } else if (effect != Effect::SceneList && (elsewhere || effect != Effect::Detail)) {
        left.page = seen.page;
        left.step = seen.step;
        left.view.part = seen.view.part;
        wanted = left;
    }
    show(snapshot.document, wanted, effect);
}

ViewOptions Lesson::ownView() const {
    ViewOptions own = view();
    own.chosenLayout = ownLayout_;
    own.chosenZeroRows = ownZeroRows_;
    return own;
}

Look Lesson::lookToKeep() const {
    if (document_.excursions.empty()) {
        return {page_, step_, SceneView::fixedFrom(view())};
    }
    Look origin = document_.excursions.front().origin;
    origin.view = SceneView::fixedFrom(origin.view.applyTo(ownView()));
    return origin;
}

std::optional<Look> Lesson::lookOnArrival(const Document& document) const {
    if (document.currentId() == document_.currentId()) {
        return std::nullopt;
    }
    return looks_.at(document.currentId());
}

}  // namespace crclab
