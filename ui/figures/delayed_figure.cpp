#include "ui/figures/delayed_figure.h"

#include <utility>

namespace crclab {
namespace {

using Retiming = std::function<Moment(Moment)>;

class DelayedFigure : public Figure {
public:
    DelayedFigure(std::unique_ptr<Figure> inner, Retiming retime)
        : inner_(std::move(inner)), retime_(std::move(retime)) {}

    QSizeF size() const override { return inner_->size(); }
    Drawing draw(const Frame& frame) const override {
        return inner_->draw({retime_(frame.moment), frame.visible, frame.pointed});
    }
    QPointF follow(std::size_t step, QSizeF view) const override {
        return inner_->follow(retime_({step}).step, view);
    }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return inner_->leftFor(top, view);
    }
    std::optional<double> repeatedHeight() const override { return inner_->repeatedHeight(); }
    bool suits(QSizeF panel) const override { return inner_->suits(panel); }

private:
    std::unique_ptr<Figure> inner_;
    Retiming retime_;
};

FigureMaker retimed(FigureMaker maker, Retiming retime) {
    return [maker = std::move(maker), retime = std::move(retime)](QSizeF panel) {
        return std::make_unique<DelayedFigure>(maker(panel), retime);
    };
}

}  // namespace

FigureMaker delayed(FigureMaker maker, std::size_t lead, std::size_t lastStep) {
    if (lead == 0) {
        return maker;
    }
    return retimed(std::move(maker),
                   [lead, lastStep](Moment moment) { return moment.within(lead, lastStep); });
}

FigureMaker frozen(FigureMaker maker, Moment moment) {
    return retimed(std::move(maker), [moment](Moment /*asked*/) { return moment; });
}

}  // namespace crclab
