#include "ui/shell/pages/slides.h"

#include <memory>
#include <utility>

#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {

const View& viewOfPanels(const PageType& page, MaximizedPanel panels) {
    const View* alone = panels ? page.findView(panels->key()) : nullptr;
    return alone != nullptr ? *alone : page.views.front();
}

SourceResult slideOf(const SavedScene& scene, const ViewOptions& own, const QString& title,
                     const QString& place) {
    ViewOptions view = scene.viewState.view.applyTo(own);
    view.clockTable = false;
    return exportSourceOf(viewOfPanels(pageTypeOf(scene.viewState.page), view.maximized),
                          SceneValues(scene.scene, view), title, place);
}

ExportSource lessonSource(const std::vector<SavedScene>& scenes, const ViewOptions& own, const QString& name,
                          const Progress& progress) {
    ExportSource lesson{.key = lessonKey,
                        .title = ShellTr::tr("The whole lesson"),
                        .formats = {ExportFormat::Slides, ExportFormat::Html},
                        .sceneName = name};
    for (const SavedScene& scene : scenes) {
        const std::size_t index = lesson.scenes.size();
        if (progress && !progress(index, scenes.size())) {
            break;
        }
        const SourceResult slide =
            slideOf(scene, own, sceneTitle(scene.name, index), scenePlace(index, scenes.size()));
        if (!slide) {
            //: %1 is the scene's number, %2 a sentence with the reason
            lesson.error = ShellTr::tr("Scene %1 cannot be drawn. %2").arg(index + 1).arg(slide.failure());
            break;
        }
        lesson.scenes.push_back(*slide);
    }
    return lesson;
}

ExportSource deferredLessonSource(std::vector<SavedScene> scenes, const ViewOptions& own,
                                  const QString& name) {
    ExportSource lesson = lessonSource({}, own, name);
    lesson.complete = [all = std::make_shared<const std::vector<SavedScene>>(std::move(scenes)), own,
                       name](const Progress& progress) { return lessonSource(*all, own, name, progress); };
    return lesson;
}

}  // namespace crclab
