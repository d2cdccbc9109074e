#include "ui/render/playback/playback.h"

#include <cmath>

#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

constexpr double normalStepSeconds = 1.3;
constexpr double quickStepSeconds = 0.45;
constexpr double hurriedSeconds = 0.25;
constexpr double restShare = 0.4;  // of a step's time, for reading its sentence
constexpr double maxTickSeconds = 0.1;

}  // namespace

Playback::Playback() {
    timer_.setParent(this);
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this,
            [this] { advance(std::min(static_cast<double>(sinceTick_.restart()) / 1000, maxTickSeconds)); });
}

void Playback::setTimeline(const Timeline& timeline) {
    timeline_ = timeline;
    position_ = clamped(position_);
    target_ = clamped(target_);
    notify();
}

void Playback::setMotion(bool motion) {
    motion_ = motion;
    notify();
}

Moment Playback::moment() const {
    const double shown = motion_ || !moving_ ? position_ : target_;
    const double step = std::ceil(shown);
    return {static_cast<std::size_t>(step), motion_ || predicting_ ? 1 - (step - shown) : 1};
}

double Playback::nextStop(double from) const {
    constexpr double justBefore = 0.001;
    const std::size_t step = timeline_.stopAfter(static_cast<std::size_t>(from));
    if (predicting_ && timeline_.isClock(step)) {
        for (const double phase : {beat::bitDown, beat::divisorIn}) {
            const bool noQuotient = phase == beat::bitDown && timeline_.isFill(step);
            if (const double stop = static_cast<double>(step - 1) + phase - justBefore;
                stop > from && !noQuotient) {
                return stop;
            }
        }
    }
    return static_cast<double>(step);
}

void Playback::play() {
    restLeft_ = normalStepSeconds * restShare;
    if (isAtEnd()) {
        target_ = position_ = clamped(0);
    } else {
        setTarget(nextStop(position_));
    }
    playing_ = moving_ = true;
    hurry_ = false;
    notify();
}

void Playback::pause() {
    moveTo(moving_ ? target_ : position_, true);
}

void Playback::forward() {
    // A second press does not wait: the motion under way is completed and the next one starts.
    position_ = moving_ ? std::max(position_, target_) : position_;
    moveTo(nextStop(position_), false);
}

void Playback::back() {
    position_ = moving_ ? std::min(position_, target_) : position_;
    moveTo(static_cast<double>(timeline_.stopBefore(static_cast<std::size_t>(std::ceil(position_)))), true);
}

void Playback::seek(double position) {
    target_ = position_ = clamped(position);
    playing_ = moving_ = false;
    notify();
}

double Playback::clamped(double position) const {
    return std::clamp(position, static_cast<double>(timeline_.firstStop()),
                      static_cast<double>(timeline_.lastStop()));
}

void Playback::setTarget(double target) {
    target_ = target;
    position_ = position_ > target + 1 ? target : std::max(position_, std::ceil(target) - 1);
}

void Playback::moveTo(double target, bool hurry) {
    setTarget(target);
    hurry_ = hurry;
    playing_ = false;
    position_ = motion_ ? position_ : target;
    moving_ = position_ != target;
    notify();
}

double Playback::stepSeconds() const {
    return timeline_.isFill(static_cast<std::size_t>(std::ceil(target_))) ? quickStepSeconds
                                                                          : normalStepSeconds;
}

void Playback::advance(double seconds) {
    while (moving_ && seconds > 0) {
        if (const double distance = target_ - position_; distance != 0) {
            const double perStep =
                hurry_ ? std::min(stepSeconds() / speed_, hurriedSeconds) : stepSeconds() / speed_;
            const double needed = std::abs(distance) * perStep;
            position_ = seconds >= needed ? target_ : position_ + std::copysign(seconds / perStep, distance);
            seconds -= needed;
            restLeft_ = stepSeconds() * restShare;
        } else {
            const double needed = restLeft_ / speed_;
            restLeft_ -= seconds * speed_;
            if (seconds >= needed) {
                setTarget(nextStop(position_));
            }
            seconds -= needed;
        }
        const bool waiting = target_ != std::floor(target_);  // for a prediction
        if (position_ == target_ && (!playing_ || waiting || isAtEnd())) {
            playing_ = moving_ = false;
        }
    }
    notify();
}

void Playback::notify() {
    if (!moving_) {
        timer_.stop();
    } else if (!timer_.isActive()) {
        sinceTick_.start();
        timer_.start();
    }
    emit changed();
}

}  // namespace crclab
