#include "ui/features/guided/page/guided_page.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/delayed_figure.h"
#include "ui/render/figure/notice_figure.h"

namespace crclab {
namespace {

/// The scene as a learner first sees it.
SourceResult guidedSource(const SceneValues& values, ExportSource source) {
    const auto& setup = values.scene().setup<GuidedSetup>();
    if (const std::optional<QString> obstacle = obstacleTo(setup.goal, values)) {
        return asNotice(std::move(source), *obstacle);
    }
    const std::unique_ptr<Activity> activity = makeActivity(setup.goal, values);
    const std::vector<FigureMaker> figures = activity->figures(values.view());
    SheetPlan plan{
        .narration = [task = activity->feedback().detail](std::size_t /*step*/) { return QString(task); }};
    for (const FigureMaker& figure : figures) {
        plan.columns.push_back({{{{}, frozen(figure, momentAt(activity->position()))}},
                                1.0 / static_cast<double>(figures.size())});
    }
    if (figures.empty()) {
        plan.columns = {
            {{{{}, noticeFigure(setup.text.isEmpty() ? GuidedPage::title() : setup.text.simplified())}}}};
    } else {
        source.caption = paragraphOf({source.caption, setup.text}).simplified();
    }
    return asPage(std::move(source), std::move(plan));
}

}  // namespace

std::vector<View> GuidedPage::views() {
    View page(ViewId("guided"), wholePageTitle, stillFormatsAnd({ExportFormat::Html}), guidedSource);
    page.defaultMessage = View::DefaultMessage{};
    return {page};
}

}  // namespace crclab
