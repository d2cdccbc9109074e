#include "ui/model/scene/saved_scene.h"

namespace crclab {

SceneView SceneView::of(const ViewOptions& view) {
    return {view.chosenLayout, view.chosenZeroRows, view.powers,   view.form,
            view.part,         view.maximized,      view.stepSize, view.mirroredCircuit};
}

SceneView SceneView::fixedFrom(const ViewOptions& view) {
    SceneView fixed = of(view);
    fixed.layout = view.layout();
    fixed.zeroRows = view.chosenZeroRows.value_or(defaultZeroRows(view.layout()));
    return fixed;
}

ViewOptions SceneView::applyTo(ViewOptions view) const {
    view.chosenLayout = layout ? layout : view.chosenLayout;
    view.chosenZeroRows = zeroRows ? zeroRows : view.chosenZeroRows;
    view.powers = powers.value_or(view.powers);
    view.form = form.value_or(view.form);
    view.part = part.value_or(view.part);
    view.maximized = maximized;
    view.stepSize = stepSize;
    view.mirroredCircuit = view.mirroredCircuit || mirroredCircuit;
    return view;
}

}  // namespace crclab
