#pragma once

#include "ui/render/figure/figure.h"

namespace crclab {

/// Forwards every call to another figure. A subclass overrides only what it changes.
class WrappedFigure : public Figure {
public:
    explicit WrappedFigure(std::unique_ptr<Figure> inner) : inner_(std::move(inner)) {}

    QSizeF size() const override { return inner_->size(); }
    Drawing draw(const Frame& frame) const override { return inner_->draw(frame); }
    QPointF follow(std::size_t step, QSizeF view) const override { return inner_->follow(step, view); }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return inner_->leftFor(top, view);
    }
    std::optional<double> repeatedHeight() const override { return inner_->repeatedHeight(); }
    bool fitsWell(QSizeF panel) const override { return inner_->fitsWell(panel); }
    std::optional<QRectF> boundsOf(Target target) const override { return inner_->boundsOf(target); }
    bool isMirrored() const override { return inner_->isMirrored(); }

private:
    std::unique_ptr<Figure> inner_;
};

}  // namespace crclab
