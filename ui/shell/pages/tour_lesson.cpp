#include "ui/shell/pages/tour_lesson.h"

#include <map>

#include "ui/shell/pages/page_list.h"

namespace crclab {

const std::vector<SavedScene>& tourLesson(const Language& language) {
    static std::map<const Language*, std::vector<SavedScene>> lessons;
    std::vector<SavedScene>& scenes = lessons[&language];
    if (scenes.empty()) {
        scenes = *lessonFormat().read(QStringLiteral(":/tour/%1.crclab").arg(QLatin1String(language.code)));
    }
    return scenes;
}

}  // namespace crclab
