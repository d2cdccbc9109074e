#pragma once

#include <QString>

#include <optional>

#include "ui/model/scene/scene.h"
#include "ui/model/scene/view_options.h"

namespace crclab {

/// The view options that belong to a scene. One that is unset leaves the user's own choice alone.
struct SceneView {
    std::optional<PaperLayout> layout{};
    std::optional<ZeroRows> zeroRows{};
    std::optional<bool> powers{};
    std::optional<SerialForm> form{};
    std::optional<PartId> part{};
    MaximizedPanel maximized{};
    StepSize stepSize = StepSize::Automatic;
    bool mirroredCircuit = false;  ///< false leaves the user's own choice alone

    /// An unset layout stays unset, and so keeps following the language.
    static SceneView of(const ViewOptions& view);
    /// Resolves the layout and zero rows, so that the scene is drawn the same in any language.
    static SceneView fixedFrom(const ViewOptions& view);
    ViewOptions applyTo(ViewOptions view) const;

    bool operator==(const SceneView&) const = default;
};

/// Where and how a scene is shown. Changing it is not an undoable edit.
struct ViewState {
    PageId page = sendPage;
    std::optional<std::size_t> step{};  ///< unset: the last step
    SceneView view{};

    bool operator==(const ViewState&) const = default;
};

/// A scene as a lesson file holds it.
struct SavedScene {
    QString name{};
    Scene scene{};
    ViewState viewState{};

    bool operator==(const SavedScene&) const = default;
};

}  // namespace crclab
