#include "ui/features/guided/figures/activity.h"

#include <cmath>

namespace crclab {
namespace {

class ReadingActivity : public Activity {
public:
    Input input() const override { return Input::None; }
    std::vector<FigureMaker> figures(const ViewOptions& /*view*/) const override { return {}; }
    Feedback feedback() const override { return {Feedback::Kind::Reached}; }
    void show() override {}
};

}  // namespace

std::unique_ptr<Activity> makeActivity(Goal goal, const SceneValues& values) {
    switch (goal) {
    case Goal::Flip:
    case Goal::FoolParity:
        return makeNoiseActivity(values, goal == Goal::FoolParity);
    case Goal::DivideNumbers:
        return makeNumberActivity(values);
    case Goal::Xor:
        return makeXorActivity(values);
    case Goal::PredictRows:
        return makeRowsActivity(values);
    case Goal::Catch:
    case Goal::Fool:
        return makeReceiverActivity(values, goal == Goal::Fool);
    case Goal::Polynomial:
        return makePolynomialActivity(values);
    case Goal::Clock:
        return makeClockActivity(values);
    case Goal::Read:
        break;
    }
    return std::make_unique<ReadingActivity>();
}

Moment momentAt(double position) {
    const double step = std::ceil(position);
    return {static_cast<std::size_t>(step), 1 - (step - position)};
}

}  // namespace crclab
