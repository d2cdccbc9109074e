#include "ui/figures/delayed_figure.h"

#include <utility>

namespace crclab {
namespace {

class DelayedFigure : public Figure {
public:
    DelayedFigure(std::unique_ptr<Figure> inner, std::size_t lead, std::size_t lastStep)
        : inner_(std::move(inner)), lead_(lead), lastStep_(lastStep) {}

    QSizeF size() const override { return inner_->size(); }
    Drawing draw(const Frame& frame) const override {
        return inner_->draw({frame.moment.within(lead_, lastStep_), frame.visible, frame.pointed});
    }
    QPointF follow(std::size_t step, QSizeF view) const override {
        return inner_->follow(Moment{step}.within(lead_, lastStep_).step, view);
    }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return inner_->leftFor(top, view);
    }
    std::optional<double> repeatedHeight() const override { return inner_->repeatedHeight(); }
    bool suits(QSizeF panel) const override { return inner_->suits(panel); }

private:
    std::unique_ptr<Figure> inner_;
    std::size_t lead_;
    std::size_t lastStep_;
};

}  // namespace

FigureMaker delayed(FigureMaker maker, std::size_t lead, std::size_t lastStep) {
    if (lead == 0) {
        return maker;
    }
    return [maker = std::move(maker), lead, lastStep](QSizeF panel) {
        return std::make_unique<DelayedFigure>(maker(panel), lead, lastStep);
    };
}

}  // namespace crclab
