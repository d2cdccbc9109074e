#include "ui/model/lesson/lesson.h"

#include <QScopedValueRollback>

#include <utility>

#include "ui/model/lesson/previews.h"

namespace crclab {

Lesson::Lesson(Scene scene, const ViewOptions& view)
    : SceneValues(scene, view),
      document_{{{0, {}, std::make_shared<const Scene>(std::move(scene))}}},
      history_([this](const Snapshot& snapshot, Effect effect) { restore(snapshot, effect); }),
      viewStates_{{0, viewState()}},
      userLayout_(view.chosenLayout),
      userZeroRows_(view.chosenZeroRows) {}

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
    return {name, *content, index == document_.current ? viewStateToSave() : viewStates_.at(id)};
}

Document Lesson::documentOf(const std::vector<SavedScene>& scenes, std::size_t current) {
    Document document{{}, current};
    for (const SavedScene& saved : scenes) {
        document.entries.push_back({newSceneId(), saved.name, std::make_shared<const Scene>(saved.scene)});
        viewStates_[lastId_] = saved.viewState;
    }
    return document;
}

void Lesson::open(const std::vector<SavedScene>& scenes, std::size_t current) {
    viewStates_.clear();
    history_.clear();
    show(documentOf(scenes, current), scenes[current].viewState, Effect::Everything);
}

void Lesson::replaceScenes(const std::vector<SavedScene>& scenes, const Edit& edit) {
    change(documentOf(scenes, 0), edit, scenes.front().viewState);
}

void Lesson::edit(Scene scene, const Edit& edit) {
    if (!scene.hasErrorsOf(document_.shown())) {
        scene.editedSinceErrors = {};
    }
    Document changed = document_;
    changed.setShown(std::move(scene));
    change(std::move(changed), edit);
}

void Lesson::change(Document document, const Edit& edit, const std::optional<ViewState>& viewState) {
    // Ignore edits that controls emit while show() fills them with new values.
    if (showing_) {
        return;
    }
    if (document == document_) {
        if (viewState) {
            setViewState(*viewState);
        }
        return;
    }
    Snapshot before{document_, this->viewState()};
    viewStates_.try_emplace(document.currentId(), before.viewState);
    const std::optional<ViewState> wanted = viewState ? viewState : viewStateFor(document);
    show(std::move(document), wanted, edit.effect);
    history_.record(std::move(before), {document_, this->viewState()}, edit);
}

void Lesson::goTo(std::size_t index) {
    Document moved = document_;
    moved.current = index;
    history_.endTyping();
    const std::optional<ViewState> wanted = viewStateFor(moved);
    show(std::move(moved), wanted, Effect::Everything);
}

void Lesson::setKeepsViewStates(bool keeps) {
    if (keeps) {
        viewStates_[document_.currentId()] = viewStateToSave();
    }
    keepsViewStates_ = keeps;
}

void Lesson::setViewState(const ViewState& viewState) {
    show(document_, viewState, Effect::Everything);
}

void Lesson::setPage(PageId page) {
    if (std::exchange(page_, page) != page) {
        history_.endTyping();
        emit pageChanged();
        autoClosePreview(*this);
    }
}

void Lesson::setView(const ViewOptions& chosen) {
    if (chosen == view()) {
        return;
    }
    if (chosen.chosenLayout != view().chosenLayout) {
        userLayout_ = chosen.chosenLayout;
    }
    if (chosen.chosenZeroRows != view().chosenZeroRows) {
        userZeroRows_ = chosen.chosenZeroRows;
    }
    takeView(chosen);
    emit viewChanged();
    autoClosePreview(*this);
}

void Lesson::show(Document document, const std::optional<ViewState>& viewState, Effect effect) {
    const QScopedValueRollback showing(showing_, true);
    const PageId pageBefore = page_;
    if (document.currentId() != document_.currentId()) {
        effect = Effect::Everything;
        if (!keepsViewStates_) {
            viewStates_[document_.currentId()] = viewStateToSave();
        }
    }
    document_ = std::move(document);
    if (viewState) {
        takeView(viewState->view.applyTo(userView()));
        page_ = viewState->page;
    }
    if (effect != Effect::SceneList) {
        takeScene(document_.shown());
        emit edited(effect);
    }
    if (page_ != pageBefore) {
        emit pageChanged();
    }
    if (viewState) {
        step_ = viewState->step;
        emit seekRequested(viewState->step);
    }
    emit documentChanged();
}

/// Restores a snapshot, moving to where the edit is visible and keeping the rest of the view.
void Lesson::restore(const Snapshot& snapshot, Effect effect) {
    std::optional<ViewState> wanted = viewStateFor(snapshot.document);
    const ViewState& seen = snapshot.viewState;
    ViewState left = wanted.value_or(viewState());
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

ViewOptions Lesson::userView() const {
    ViewOptions own = view();
    own.chosenLayout = userLayout_;
    own.chosenZeroRows = userZeroRows_;
    return own;
}

ViewState Lesson::viewStateToSave() const {
    ViewState own{page_, step_, SceneView::fixedFrom(view())};
    if (!document_.previews.empty()) {
        own = document_.previews.front().origin;
        own.view = SceneView::fixedFrom(own.view.applyTo(userView()));
    }
    own.page = document_.entries[document_.current].scene->setups.homePage().value_or(own.page);
    return own;
}

std::optional<ViewState> Lesson::viewStateFor(const Document& document) const {
    if (document.currentId() == document_.currentId()) {
        return std::nullopt;
    }
    return viewStates_.at(document.currentId());
}

}  // namespace crclab
