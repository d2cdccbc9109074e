#pragma once

#include <QLabel>
#include <QWidget>

#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

/// The teacher's controls on one display, while the window fills the other: the scenes, a picture of the
/// window, the next scene's title and the window's commands. A click on the picture is forwarded to the
/// window.
class PresenterConsole : public QWidget {
public:
    explicit PresenterConsole(MainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QLayout* makeButtons();
    void follow();
    void forwardClick(const QMouseEvent& click);

    MainWindow& window_;
    QLabel* picture_;
    QLabel* step_;
    QLabel* next_;
    Delay delay_{120, [this] { follow(); }};  // the time between two pictures
    bool grabbing_ = false;
};

}  // namespace crclab
