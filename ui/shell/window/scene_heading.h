#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/model/lesson/scene_list.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/sentence_label.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The scene's caption above the page, and in a presentation its number, title and model too. The title is
/// highlighted until the scene's first step, so that the audience notices the new scene.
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
    std::optional<Moment> entered_;  // the playback's moment when the scene was entered
};

}  // namespace crclab
