#pragma once

#include "ui/model/scene/saved_scene.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// The view of the maximized panel, or of the whole page if the page has no such panel.
const View& viewOfPanels(const PageType& page, MaximizedPanel panels);

/// A scene as a presentation shows it. `own` supplies the view options that the scene does not set.
SourceResult slideOf(const SavedScene& scene, const ViewOptions& own, const QString& title,
                     const QString& place = {});

inline constexpr const char* lessonKey = "lesson";
/// All the scenes, for PDF slides or a web page. `name` is the lesson's, and may be empty.
ExportSource lessonSource(const std::vector<SavedScene>& scenes, const ViewOptions& own, const QString& name,
                          const Progress& progress = {});

/// Like lessonSource(), but leaves all the work to ExportSource::complete.
ExportSource deferredLessonSource(std::vector<SavedScene> scenes, const ViewOptions& own,
                                  const QString& name);

}  // namespace crclab
