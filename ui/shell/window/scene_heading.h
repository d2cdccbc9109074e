#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/model/lesson/scene_list.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/sentence_label.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The scene's caption above the page, and in a presentation its number, title and model too. Until the first
/// step of a scene is taken, the title is set off in colour, so that the room sees the change.
class SceneHeading : public QFrame {
public:
    SceneHeading(Lesson& lesson, const SceneList& scenes);

    void attach(Page* page);

private:
    void refresh();
    void followPlayback();

    Lesson& lesson_;
    const SceneList& scenes_;
    Page* page_ = nullptr;
    QMetaObject::Connection following_;
    QFrame* titleRow_;
    QLabel* place_;
    ElidedLabel* title_;
    QLabel* model_;
    SentenceLabel* caption_;
    int sceneId_ = 0;
    std::optional<Moment> entered_;  // where the clock stood when the scene came
};

}  // namespace crclab
