#pragma once

#include <QMouseEvent>
#include <QPointer>
#include <QTimer>
#include <QWidget>
#include <QWindow>

#include <memory>

namespace crclab {

/// Makes a finger's drag scroll whatever is under it, in every window. A press is held back until it proves
/// to be a tap, so that a drag neither flips a bit nor clicks a button. A long press is a right click.
class TouchScrolling : public QObject {
public:
    explicit TouchScrolling(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool hold(const QMouseEvent& press);
    bool follow(QWindow* window, const QMouseEvent& move);
    void scroll(QPointF travel);
    void deliverPress(QWindow* window);
    void openContextMenu();

    std::unique_ptr<QMouseEvent> held_;
    QPointer<QWidget> touched_;
    QTimer longPress_;
    QPointF last_;
    bool dragging_ = false;
    bool delivering_ = false;
    QPointF rest_;  // of the travel, too little so far to move a scroll bar
};

}  // namespace crclab
