#pragma once

#include <QObject>

#include <map>
#include <optional>
#include <vector>

#include "ui/model/lesson/history.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// The open lesson: its document with one undo history, where the user is looking, and the values of the
/// scene that is shown. The edits themselves are in edits.h, excursions.h and scene_list.h.
class Lesson : public QObject, public SceneValues {
    Q_OBJECT

public:
    explicit Lesson(Scene scene, const ViewOptions& view = {});

    const Document& document() const { return document_; }
    /// The user's own, without any excursion.
    std::vector<SavedScene> scenes() const;
    SavedScene sceneAt(std::size_t index) const;
    /// Another lesson, with an empty history.
    void open(const std::vector<SavedScene>& scenes, std::size_t current);
    /// The same as an edit, which can be undone.
    void replaceScenes(const std::vector<SavedScene>& scenes, const Edit& edit);

    /// Of the scene that is shown.
    void edit(Scene scene, const Edit& edit);

    /// Of one page's part of it.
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

    /// Of anything. Without a `look`, a scene that becomes current is shown as it was left.
    void change(Document document, const Edit& edit, const std::optional<Look>& look = {});
    /// For a scene that is added.
    int newSceneId() { return ++lastId_; }
    History& history() { return history_; }
    const History& history() const { return history_; }

    /// Shows another of its scenes, as it was left. There must be no excursion.
    void goTo(std::size_t index);
    /// While set, a scene that is left keeps the look that it had before.
    void setKeepsLooks(bool keeps);

    Look look() const { return {page_, step_, SceneView::of(view())}; }
    /// The present view, at the end of a page.
    Look lookAt(PageId page) const { return {page, std::nullopt, SceneView::of(view())}; }
    void setLook(const Look& look);
    PageId page() const { return page_; }
    void setPage(PageId page);
    /// The page that the current scene had when the user came to it.
    PageId pageOnArrival() const { return looks_.at(document_.currentId()).page; }
    /// The page says where its clock has come to.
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
    /// Follows the others when the clock has a place to go to.
    void stepWanted(std::optional<std::size_t> step);
    void documentChanged();

private:
    Document documentOf(const std::vector<SavedScene>& scenes, std::size_t current);
    void show(Document document, const std::optional<Look>& look, Effect effect);
    void restore(const Snapshot& snapshot, Effect effect);
    /// With the layout and the rows of zeros that the user chose, and not a scene.
    ViewOptions ownView() const;
    /// That of the current scene itself, also during an excursion, in the form that it is left and saved in.
    Look lookToKeep() const;
    /// Unset when that scene is the current one already.
    std::optional<Look> lookOnArrival(const Document& document) const;

    Document document_;
    History history_;
    PageId page_ = sendPage;
    std::optional<std::size_t> step_ = 0;
    std::map<int, Look> looks_;  // by the ids of the scenes, as they were left
    std::optional<PaperLayout> ownLayout_;
    std::optional<ZeroRows> ownZeroRows_;
    int lastId_ = 0;
    bool keepsLooks_ = false;
    bool showing_ = false;
};

}  // namespace crclab
