#pragma once

#include <QLabel>
#include <QMenu>
#include <QSlider>

#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/timeline_slider.h"
#include "ui/widgets/controls/transport_button.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The playback controls for whichever page is shown.
class TransportBar : public QFrame {
public:
    /// The same commands, with their keys, go into `menu`.
    TransportBar(Lesson& lesson, QMenu* menu, QWidget* sceneButton);

    void attach(Page* page);

private:
    Playback& playback() const { return page_->playback(); }
    void addButtons(QMenu* menu, QBoxLayout* row);
    void follow();
    /// The size of a step, and the range that the scene keeps to.
    void showSteps();

    Lesson& lesson_;
    Page* page_ = nullptr;
    QMetaObject::Connection following_;
    QList<QAction*> backward_;
    QList<QAction*> onward_;
    TransportButton* playButton_ = nullptr;
    TimelineSlider* timeline_;
    QLabel* step_;
    MenuButton* stepSize_;
    MenuButton* speed_;
};

}  // namespace crclab
