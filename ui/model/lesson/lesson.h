#pragma once

#include <QObject>

#include <map>
#include <optional>
#include <type_traits>
#include <vector>

#include "ui/model/lesson/history.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// The open lesson: its document, undo history and view state, and the values of the shown scene. The edits
/// are in edits.h, previews.h and scene_list.h.
class Lesson : public QObject, public SceneValues {
    Q_OBJECT

public:
    explicit Lesson(Scene scene, const ViewOptions& view = {});

    const Document& document() const { return document_; }
    /// The user's own scenes, without any preview.
    std::vector<SavedScene> scenes() const;
    SavedScene sceneAt(std::size_t index) const;
    /// Opens another lesson, and clears the history.
    void open(const std::vector<SavedScene>& scenes, std::size_t current);
    /// Replaces all scenes, as an edit that can be undone.
    void replaceScenes(const std::vector<SavedScene>& scenes, const Edit& edit);

    /// Replaces the shown scene.
    void edit(Scene scene, const Edit& edit);

    /// Changes one field of the shown scene.
    template <typename T>
    void editScene(T Scene::* field, std::type_identity_t<T> value, const Edit& kind) {
        Scene changed = scene();
        changed.*field = std::move(value);
        edit(std::move(changed), kind);
    }

    /// Changes one field of a page's setup in the shown scene.
    template <typename Setup, typename T, typename Value>
    void edit(T Setup::* field, const Value& value, const Edit& kind) {
        Setup setup = scene().setup<Setup>();
        setup.*field = value;
        editSetup(std::move(setup), kind);
    }

    template <typename Setup>
    void editSetup(Setup setup, const Edit& kind) {
        Scene changed = scene();
        changed.setups.set(std::move(setup));
        edit(std::move(changed), kind);
    }

    /// The general edit. Without a view state, a scene that becomes current is shown as it was left.
    void change(Document document, const Edit& edit, const std::optional<ViewState>& viewState = {});
    int newSceneId() { return ++lastId_; }
    History& history() { return history_; }
    const History& history() const { return history_; }

    /// Shows another scene, as it was left. No preview may be open.
    void goTo(std::size_t index);
    /// While set, leaving a scene does not update its saved view state.
    void setKeepsViewStates(bool keeps);

    ViewState viewState() const { return {page_, step_, SceneView::of(view())}; }
    /// The current view options on `page`, at its last step.
    ViewState viewStateAt(PageId page) const { return {page, std::nullopt, SceneView::of(view())}; }
    void setViewState(const ViewState& viewState);
    PageId page() const { return page_; }
    void setPage(PageId page);
    /// The page that was shown when the current scene became current.
    PageId initialPage() const { return viewStates_.at(document_.currentId()).page; }
    /// Called by the page to report its current step.
    void noteStep(std::optional<std::size_t> step) { step_ = step; }

    template <typename T, typename Value>
    void setView(T ViewOptions::* option, const Value& value) {
        ViewOptions changed = view();
        changed.*option = value;
        setView(changed);
    }

    void setView(const ViewOptions& chosen);

signals:
    /// The scene has changed, and perhaps the view with it.
    void edited(crclab::Effect effect);
    /// The user has chosen another view.
    void viewChanged();
    void pageChanged();
    /// Asks the page to move its clock to `step`. Emitted after edited() and pageChanged().
    void seekRequested(std::optional<std::size_t> step);
    void documentChanged();

private:
    Document documentOf(const std::vector<SavedScene>& scenes, std::size_t current);
    void show(Document document, const std::optional<ViewState>& viewState, Effect effect);
    void restore(const Snapshot& snapshot, Effect effect);
    /// The view with the layout and zero rows that the user chose, not those that a scene set.
    ViewOptions userView() const;
    /// The current scene's own view state, even during a preview, as stored on leaving or saving.
    ViewState viewStateToSave() const;
    /// The stored view state of `document`'s current scene; unset if that scene is already current.
    std::optional<ViewState> viewStateFor(const Document& document) const;

    Document document_;
    History history_;
    PageId page_ = sendPage;
    std::optional<std::size_t> step_ = 0;
    std::map<int, ViewState> viewStates_;  // by scene id, as each scene was left
    std::optional<PaperLayout> userLayout_;
    std::optional<ZeroRows> userZeroRows_;
    int lastId_ = 0;
    bool keepsViewStates_ = false;
    bool showing_ = false;
};

}  // namespace crclab
