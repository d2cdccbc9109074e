#include "ui/render/figure/magnified_figure.h"

#include <algorithm>

namespace crclab {
namespace {

QRectF scaledRect(const QRectF& box, double factor) {
    return {box.topLeft() * factor, box.size() * factor};
}

void magnify(Label& label, double factor) {
    label.anchor *= factor;
    label.font.size *= factor;
}

void magnify(Stroke& stroke, double factor) {
    for (QPointF& point : stroke.points) {
        point *= factor;
    }
    stroke.width *= factor;
    stroke.arrow *= factor;
}

void magnify(Shape& shape, double factor) {
    shape.box = scaledRect(shape.box, factor);
    shape.radius *= factor;
    shape.width *= factor;
}

class MagnifiedFigure : public Figure {
public:
    MagnifiedFigure(std::unique_ptr<Figure> inner, double factor)
        : inner_(std::move(inner)), factor_(factor) {}

    QSizeF size() const override { return inner_->size() * factor_; }
    QPointF follow(std::size_t step, QSizeF view) const override {
        return inner_->follow(step, view / factor_) * factor_;
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing = inner_->draw({frame.moment, scaledRect(frame.visible, 1 / factor_), frame.pointed});
        for (Drawing::Mark& mark : drawing.marks) {
            std::visit([this](auto& one) { magnify(one, factor_); }, mark);
        }
        for (HitRegion& region : drawing.hitRegions) {
            region.box = scaledRect(region.box, factor_);
        }
        return drawing;
    }

private:
    std::unique_ptr<Figure> inner_;
    double factor_;
};

}  // namespace

FigureMaker magnified(FigureMaker maker, QSizeF minSize) {
    return [maker = std::move(maker), minSize](QSizeF panel) {
        const double factor =
            std::max(1.0, std::min(panel.width() / minSize.width(), panel.height() / minSize.height()));
        return std::make_unique<MagnifiedFigure>(maker(panel / factor), factor);
    };
}

}  // namespace crclab
