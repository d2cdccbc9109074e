#include "ui/playback/playback.h"

#include <cmath>

namespace crclab {
namespace {

constexpr double stepSeconds = 1.3;
constexpr double quickStepSeconds = 0.45;
constexpr double hurriedSeconds = 0.25;
constexpr double restShare = 0.4;  // of a step's time, for reading its sentence
constexpr double longestTick = 0.1;

}  // namespace

Playback::Playback() {
    timer_.setInterval(16);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this,
            [this] { advance(std::min(static_cast<double>(sinceTick_.restart()) / 1000, longestTick)); });
}

void Playback::setSteps(std::size_t lastStep, std::size_t quickSteps) {
    lastStep_ = lastStep;
    quickSteps_ = quickSteps;
    position_ = std::min(position_, static_cast<double>(lastStep));
    target_ = std::min(target_, lastStep);
    announce();
}

void Playback::setMotion(bool motion) {
    motion_ = motion;
    announce();
}

Moment Playback::moment() const {
    const double step = std::ceil(position_);
    return {static_cast<std::size_t>(step), motion_ ? 1 - (step - position_) : 1};
}

void Playback::play() {
    if (position_ >= static_cast<double>(lastStep_)) {
        position_ = 0;
        restLeft_ = stepSeconds * restShare;
    } else {
        restLeft_ = 0;
    }
    target_ = moment().step;
    playing_ = moving_ = true;
    hurry_ = false;
    announce();
}

void Playback::pause() {
    moveTo(moment().step, true);
}

void Playback::forward() {
    // A second press does not wait: the step under way is completed and the next one starts.
    position_ = std::max(std::ceil(position_), static_cast<double>(target_));
    moveTo(std::min(moment().step + 1, lastStep_), false);
}

void Playback::back() {
    if (moving_ && position_ > static_cast<double>(target_)) {
        position_ = static_cast<double>(target_);
    }
    moveTo(std::max<std::size_t>(moment().step, 1) - 1, true);
}

void Playback::seek(double position) {
    position_ = std::clamp(position, 0.0, static_cast<double>(lastStep_));
    target_ = moment().step;
    playing_ = moving_ = false;
    announce();
}

void Playback::moveTo(std::size_t step, bool hurry) {
    target_ = step;
    hurry_ = hurry;
    playing_ = false;
    if (!motion_) {
        position_ = static_cast<double>(step);
    }
    moving_ = position_ != static_cast<double>(step);
    announce();
}

double Playback::secondsFor(std::size_t step) const {
    return step <= quickSteps_ ? quickStepSeconds : stepSeconds;
}

void Playback::advance(double seconds) {
    while (moving_ && seconds > 0) {
        const double distance = static_cast<double>(target_) - position_;
        if (distance != 0) {
            const double usual = secondsFor(target_) / speed_;
            const double perStep = hurry_ ? std::min(usual, hurriedSeconds) : usual;
            const double needed = std::abs(distance) * perStep;
            position_ = seconds >= needed ? static_cast<double>(target_)
                                          : position_ + std::copysign(seconds / perStep, distance);
            seconds -= needed;
            restLeft_ = secondsFor(target_) * restShare;
        } else if (playing_ && target_ < lastStep_) {
            const double needed = restLeft_ / speed_;
            restLeft_ -= seconds * speed_;
            target_ += seconds >= needed ? 1 : 0;
            seconds -= needed;
        }
        if (position_ == static_cast<double>(target_) && (!playing_ || target_ == lastStep_)) {
            playing_ = moving_ = false;
        }
    }
    announce();
}

void Playback::announce() {
    if (!moving_) {
        timer_.stop();
    } else if (!timer_.isActive()) {
        sinceTick_.start();
        timer_.start();
    }
    emit changed();
}

}  // namespace crclab
