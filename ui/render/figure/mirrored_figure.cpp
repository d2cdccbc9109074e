#include "ui/render/figure/mirrored_figure.h"

#include "ui/render/figure/wrapped_figure.h"

namespace crclab {
namespace {

class MirroredFigure : public WrappedFigure {
public:
    using WrappedFigure::WrappedFigure;

    bool isMirrored() const override { return !WrappedFigure::isMirrored(); }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return flipRect({WrappedFigure::follow(step, view), view}).topLeft();
    }

    std::optional<double> leftFor(double top, QSizeF view) const override {
        const std::optional<double> left = WrappedFigure::leftFor(top, view);
        return left ? std::optional(size().width() - *left - view.width()) : std::nullopt;
    }

    std::optional<QRectF> boundsOf(Target target) const override {
        const std::optional<QRectF> bounds = WrappedFigure::boundsOf(target);
        return bounds ? std::optional(flipRect(*bounds)) : std::nullopt;
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing = WrappedFigure::draw({frame.moment, flipRect(frame.visible), frame.pointed});
        for (Drawing::Mark& mark : drawing.marks) {
            std::visit([this](auto& own) { mirror(own); }, mark);
        }
        for (HitRegion& region : drawing.hitRegions) {
            region.box = flipRect(region.box);
        }
        return drawing;
    }

private:
    QRectF flipRect(QRectF box) const {
        box.moveLeft(size().width() - box.right());
        return box;
    }

    void mirror(Shape& shape) const { shape.box = flipRect(shape.box); }

    void mirror(Stroke& stroke) const {
        for (QPointF& point : stroke.points) {
            point.setX(size().width() - point.x());
        }
    }

    void mirror(Label& label) const {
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
