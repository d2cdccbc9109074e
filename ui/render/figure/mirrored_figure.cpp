#include "ui/render/figure/mirrored_figure.h"

#include "ui/render/figure/wrapped_figure.h"

namespace crclab {
namespace {

class MirroredFigure : public WrappedFigure {
public:
    using WrappedFigure::WrappedFigure;

    bool isMirrored() const override { return !WrappedFigure::isMirrored(); }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return image({WrappedFigure::follow(step, view), view}).topLeft();
    }

    std::optional<double> leftFor(double top, QSizeF view) const override {
        const std::optional<double> left = WrappedFigure::leftFor(top, view);
        return left ? std::optional(size().width() - *left - view.width()) : std::nullopt;
    }

    std::optional<QRectF> boundsOf(Target target) const override {
        const std::optional<QRectF> bounds = WrappedFigure::boundsOf(target);
        return bounds ? std::optional(image(*bounds)) : std::nullopt;
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing = WrappedFigure::draw({frame.moment, image(frame.visible), frame.pointed});
        for (Drawing::Mark& mark : drawing.marks) {
            std::visit([this](auto& own) { turn(own); }, mark);
        }
        for (Spot& spot : drawing.spots) {
            spot.box = image(spot.box);
        }
        return drawing;
    }

private:
    QRectF image(QRectF box) const {
        box.moveLeft(size().width() - box.right());
        return box;
    }

    void turn(Shape& shape) const { shape.box = image(shape.box); }

    void turn(Stroke& stroke) const {
        for (QPointF& point : stroke.points) {
            point.setX(size().width() - point.x());
        }
    }

    void turn(Label& label) const {
        label.anchor.setX(size().width() - label.anchor.x());
        if (label.align != Align::Centre) {
            label.align = label.align == Align::Left ? Align::Right : Align::Left;
        }
    }
};

}  // namespace

FigureMaker mirrored(FigureMaker maker, bool wanted) {
    if (!wanted) {
        return maker;
    }
    return
        [maker = std::move(maker)](QSizeF panel) { return std::make_unique<MirroredFigure>(maker(panel)); };
}

}  // namespace crclab
