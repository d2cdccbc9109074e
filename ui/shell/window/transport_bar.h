#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QSlider>

#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/controls/transport_controls.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The playback controls for whichever page is shown.
class TransportBar : public QFrame {
    Q_OBJECT

public:
    /// Also adds the playback commands, with their shortcuts, to `menu`.
    TransportBar(Lesson& lesson, QMenu* menu, QWidget* sceneButton);

    void attach(Page* page);

signals:
    void solutionWanted();

private:
    Playback& playback() const { return page_->playback(); }
    void addButtons(QMenu* menu, QBoxLayout* row);
    void follow();
    /// Shows the step size and the scene's range of steps.
    void showSteps();

    Lesson& lesson_;
    Page* page_ = nullptr;
    QMetaObject::Connection following_;
    QList<QAction*> backward_;
    QList<QAction*> forward_;
    TransportButton* playButton_ = nullptr;
    TimelineSlider* timeline_;
    QLabel* step_;
    MenuButton* stepSize_;
    MenuButton* speed_;
    QToolButton* solution_;
    MaximizeButton* enlarge_;  // for the division, whose panel has no heading in a narrow window
};

}  // namespace crclab
