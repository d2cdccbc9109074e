#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <cstddef>

#include "ui/render/playback/moment.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// The clock that every view of a page follows. Any command interrupts the motion under way.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback();

    void setTimeline(const Timeline& timeline);
    void setSpeed(double speed) { speed_ = speed; }
    /// With motion off, steps jump instead of animating.
    void setMotion(bool motion);

    /// While set, playback pauses in each clock before revealing the quotient bit, and the register.
    void setPredicting(bool predicting) { predicting_ = predicting; }

    std::size_t lastStep() const { return timeline_.last; }
    const Timeline& timeline() const { return timeline_; }
    bool isAtStart() const { return position_ <= static_cast<double>(timeline_.firstStop()); }
    bool isAtEnd() const { return position_ >= static_cast<double>(timeline_.lastStop()); }
    /// In steps; a whole number at rest.
    double position() const { return position_; }
    Moment moment() const;
    bool isPlaying() const { return playing_; }
    /// True when no timer runs.
    bool isIdle() const { return !timer_.isActive(); }

    /// Restarts from the beginning if playback is at the end.
    void play();
    /// Finishes the current step quickly, so that the picture rests on a whole clock.
    void pause();
    void forward();
    void back();
    /// Jumps, and stops playing. A fraction holds the picture in mid-step.
    void seek(double position);
    /// Moves time on. The timer calls it; tests call it instead of sleeping.
    void advance(double seconds);

signals:
    void changed();

private:
    /// The first position after `from` at which playback can rest.
    double nextStop(double from) const;
    /// When the target is several clocks away, only the last clock is animated.
    void setTarget(double target);
    double clamped(double position) const;
    void moveTo(double target, bool hurry);
    double stepSeconds() const;
    void notify();

    Timeline timeline_;
    double position_ = 0;
    double target_ = 0;
    double restLeft_ = 0;  // seconds at speed 1 until the next step starts, while playing
    double speed_ = 1;
    bool motion_ = true;
    bool predicting_ = false;
    bool playing_ = false;
    bool moving_ = false;
    bool hurry_ = false;
    QTimer timer_;
    QElapsedTimer sinceTick_;
};

}  // namespace crclab
