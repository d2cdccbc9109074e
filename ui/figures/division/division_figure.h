#pragma once

#include <memory>

#include "ui/figures/division/division_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// Long division as it is written on paper. The dividend, divisor and quotient stay in sight while the
/// rows scroll under them.
class DivisionFigure : public Figure {
public:
    /// `flips` marks dividend bits that the channel changed; it is aligned at the right. `dividend`, if any,
    /// is shown in place of the trace's own, and has the same length.
    DivisionFigure(std::shared_ptr<const Trace> trace, Bits flips, DivisionStyle style, QSizeF panel,
                   std::optional<Bits> dividend = {});

    QSizeF size() const override { return layout_.size(); }
    Drawing draw(const Frame& frame) const override;
    QPointF follow(std::size_t step, QSizeF view) const override { return layout_.follow(step, view); }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return layout_.leftFor(top, view);
    }

    std::optional<double> repeatedHeight() const override {
        return layout_.lines().edge(3) + DivisionLayout::foldHeight;
    }
    bool fitsWell(QSizeF panel) const override { return layout_.fitsWell(panel); }

private:
    std::shared_ptr<const Trace> trace_;
    Bits flips_;
    std::optional<Bits> dividend_;
    DivisionLayout layout_;
};

}  // namespace crclab
