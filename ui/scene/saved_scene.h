#pragma once

#include <QString>

#include <optional>

#include "ui/scene/scene.h"
#include "ui/scene/view_options.h"

namespace crclab {

/// A scene of a lesson file: what was entered, and how and where it was being shown.
/// A view option that is unset leaves the user's own choice alone.
struct SavedScene {
    QString name{};
    QString page = QStringLiteral("send");
    std::optional<std::size_t> step{};  ///< unset: finished
    Scene scene{};
    std::optional<PaperLayout> layout{};
    std::optional<ZeroRows> zeroRows{};
    std::optional<bool> powers{};
    std::optional<SerialForm> form{};
    std::optional<CorrectPart> part{};

    ViewOptions applyTo(ViewOptions view) const {
        view.chosenLayout = layout ? layout : view.chosenLayout;
        view.chosenZeroRows = zeroRows ? zeroRows : view.chosenZeroRows;
        view.powers = powers.value_or(view.powers);
        view.form = form.value_or(view.form);
        view.correctPart = part.value_or(view.correctPart);
        return view;
    }

    /// Fixes the view as it looks now, so that the scene draws the same in any language.
    void takeFrom(const ViewOptions& view) {
        layout = view.layout();
        zeroRows = view.chosenZeroRows.value_or(usualZeroRows(*layout));
        powers = view.powers;
        form = view.form;
        part = view.correctPart;
    }

    bool operator==(const SavedScene&) const = default;
};

}  // namespace crclab
