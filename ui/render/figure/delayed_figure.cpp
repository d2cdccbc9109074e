#include "ui/render/figure/delayed_figure.h"

#include <utility>

#include "ui/render/figure/wrapped_figure.h"

namespace crclab {
namespace {

using Retiming = std::function<Moment(Moment)>;

class DelayedFigure : public WrappedFigure {
public:
    DelayedFigure(const FigureMaker& maker, std::vector<FigureMaker> before, Retiming retime, QSizeF panel)
        : WrappedFigure(maker(panel)),
          before_(std::move(before)),
          retime_(std::move(retime)),
          panel_(panel) {}

    Drawing draw(const Frame& frame) const override {
        // The figures switch in the middle of a step.
        const std::size_t reached = frame.moment.step - (frame.moment.phase < 0.5 ? 1 : 0);
        if (reached < before_.size()) {
            return leadFigure(reached).draw({{}, frame.visible, frame.pointed});
        }
        return WrappedFigure::draw({retime_(frame.moment), frame.visible, frame.pointed});
    }
    QPointF follow(std::size_t step, QSizeF view) const override {
        return WrappedFigure::follow(retime_({step}).step, view);
    }

private:
    /// The figure from `before_` for this step, laid out on first use.
    const Figure& leadFigure(std::size_t step) const {
        leadFigures_.resize(before_.size());
        if (!leadFigures_[step]) {
            leadFigures_[step] = before_[step](panel_);
        }
        return *leadFigures_[step];
    }

    std::vector<FigureMaker> before_;
    mutable std::vector<std::unique_ptr<Figure>> leadFigures_;
    Retiming retime_;
    QSizeF panel_;
};

}  // namespace

FigureMaker delayed(FigureMaker maker, std::vector<FigureMaker> before, std::size_t lastStep) {
    const std::size_t lead = before.size();
    if (lead == 0) {
        return maker;
    }
    return figureMaker<DelayedFigure>(std::move(maker), std::move(before), [lead, lastStep](Moment moment) {
        return moment.within(lead, lastStep);
    });
}

FigureMaker retimed(FigureMaker maker, std::function<Moment(Moment)> retime) {
    return figureMaker<DelayedFigure>(std::move(maker), std::vector<FigureMaker>(), std::move(retime));
}

FigureMaker frozen(FigureMaker maker, Moment moment) {
    return retimed(std::move(maker), [moment](Moment /*asked*/) { return moment; });
}

}  // namespace crclab
