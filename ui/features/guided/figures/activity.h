#pragma once

#include <memory>

#include "ui/features/guided/model/guided_setup.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// An answer to what the learner has just done.
struct Feedback {
    enum class Kind {
        Prompt,      ///< nothing has been done yet
        PartlyDone,  ///< right, and there is more to do
        Wrong,
        Reached,  ///< the goal is reached, so the scene's own words follow
    };

    Kind kind = Kind::Prompt;
    QString title{};
    QString detail{};
};

/// A learner's work towards one goal, with its figures. It never changes the scene.
class Activity {
public:
    enum class Input { None, Flips, Bits, Number, Clocks };

    Activity() = default;
    Activity(const Activity&) = delete;
    Activity& operator=(const Activity&) = delete;
    virtual ~Activity() = default;

    virtual Input input() const = 0;
    /// One figure, or two side by side. Only the first has anything to click. On a phone, `view.narrow` is
    /// set.
    virtual std::vector<FigureMaker> figures(const ViewOptions& view) const = 0;
    virtual Feedback feedback() const = 0;
    /// Does the next step for the learner.
    virtual void show() = 0;

    /// For Input::Flips: the number of bits, and a bit's name for a screen reader.
    virtual std::size_t bitCount() const { return 0; }
    virtual QString nameOfBit(std::size_t /*index*/) const { return {}; }
    virtual void flip(std::size_t /*index*/) {}
    /// For Input::Bits and Input::Number.
    virtual void answer(const QString& /*typed*/) {}
    /// Where the figures' animation rests, in steps.
    virtual double position() const { return 0; }

    bool isReached() const { return feedback().kind == Feedback::Kind::Reached; }
};

/// The goal must have no obstacleTo().
std::unique_ptr<Activity> makeActivity(Goal goal, const SceneValues& values);
/// The moment at a position of Activity::position().
Moment momentAt(double position);

// The activities that makeActivity() chooses from.
std::unique_ptr<Activity> makeNoiseActivity(const SceneValues& values, bool withParity);
std::unique_ptr<Activity> makePolynomialActivity(const SceneValues& values);
std::unique_ptr<Activity> makeReceiverActivity(const SceneValues& values, bool toFool);
std::unique_ptr<Activity> makeNumberActivity(const SceneValues& values);
std::unique_ptr<Activity> makeXorActivity(const SceneValues& values);
std::unique_ptr<Activity> makeRowsActivity(const SceneValues& values);
std::unique_ptr<Activity> makeClockActivity(const SceneValues& values);

}  // namespace crclab
