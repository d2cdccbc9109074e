#include <algorithm>

#include "ui/features/code/figures/code_panels.h"
#include "ui/features/code/model/code_narration.h"
#include "ui/features/code/page/code_page.h"

namespace crclab {
namespace {

/// The part to export `panel` from: the scene's part if it has the panel, or else the first that does.
CodePart partShowing(MaximizedPanel panel, const SceneValues& values) {
    for (const CodePart part : {values.scene().setup<CodeSetup>().part, CodePart::Bits, CodePart::Table}) {
        if (!panel || CodeLayout::of(part, 1).has(panel)) {
            return part;
        }
    }
    return CodePart::Bytes;
}

SheetPlan::Column columnOf(const CodeColumn& column, double share, const SharedWalk& walk,
                           const ViewOptions& view) {
    SheetPlan::Column made{{}, share};
    for (const ViewId panel : column.panels) {
        made.cards.push_back({std::ranges::find(codePanels(), panel, &CodePanel::view)->title(),
                              figureOf(panel, walk, view),
                              made.cards.empty() ? column.topShare : 1 - column.topShare});
    }
    return made;
}

SourceResult codeSource(const SceneValues& values, ExportSource source, MaximizedPanel panel) {
    if (const auto error = inputError(values, Side::Sender)) {
        return *error;
    }
    if (values.coding().product) {
        return asNotice(std::move(source), productNotice());
    }
    const auto made = walkOf(values, partShowing(panel, values));
    if (!made) {
        return made.failure();
    }
    const SharedWalk& walk = *made;
    const Narration narration = [walk](std::size_t step) { return narrateCode(*walk, step); };
    source.timeline = timelineOf(walk->run);
    if (panel == circuitViewId) {
        source.hardware = {HardwareModule::serial(values.generator().value.generator,
                                                  SerialForm::Premultiplied, values.equivalentModel()),
                           values.sentMessage()};
    }
    if (panel.has_value()) {
        return asFigure(std::move(source), figureOf(*panel, walk, values.view()), narration);
    }
    const CodeLayout layout = CodeLayout::of(walk->run.part(), walk->run.routine().bits());
    return asPage(std::move(source),
                  {.facts = inputFacts(values, false),
                   .columns = {columnOf(layout.columns[0], layout.leftShare, walk, values.view()),
                               columnOf(layout.columns[1], 1 - layout.leftShare, walk, values.view())},
                   .narration = narration});
}

View viewOfPanel(ViewId id, const std::function<QString()>& title, MaximizedPanel panel) {
    View view(id, title, panel == circuitViewId ? circuitFormats() : movingFormatsAnd(),
              [panel](const SceneValues& values, ExportSource source) {
                  return codeSource(values, std::move(source), panel);
              });
    view.isPanel = panel.has_value();
    view.formatVersion = CodeSetup::formatVersion;
    if (panel == programViewId || panel == lookupViewId) {
        view.defaultMessage = View::DefaultMessage{.atStart = true};
    }
    return view;
}

}  // namespace

std::vector<View> CodePage::views() {
    std::vector all{viewOfPanel(ViewId("code"), wholePageTitle, std::nullopt)};
    for (const CodePanel& panel : codePanels()) {
        all.push_back(viewOfPanel(panel.view, panel.title, panel.view));
    }
    return all;
}

}  // namespace crclab
