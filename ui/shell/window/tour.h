#pragma once

#include <QFrame>

#include <optional>

namespace crclab {

class MainWindow;

/// Leads through guided scenes. The tour's open as previews, so the user's own work stays as it is.
class Tour : public QObject {
public:
    explicit Tour(MainWindow& window);

    /// Call it once the window has its pages.
    void connectPage();
    /// The line above Send that offers the tour.
    QWidget* offerBar() const { return bar_; }
    /// Lets the offer show, until the user declines it or finishes the tour.
    void offer();

    /// The step that is shown, if any.
    std::optional<std::size_t> step() const;
    /// Opens the step at which the tour was left.
    void start();
    /// Goes to the neighbouring step, or scene of the lesson. After the tour's last step comes an exercise.
    void move(bool forward);
    void leave();

private:
    void makeOfferBar();
    void show(std::size_t index);
    void finish();
    void follow();

    MainWindow& window_;
    QFrame* bar_;
    bool offered_ = false;
};

}  // namespace crclab
