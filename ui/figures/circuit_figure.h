#pragma once

#include <memory>

#include "core/trace/trace.h"
#include "ui/figures/circuit_layout.h"
#include "ui/figures/figure.h"

namespace crclab {

/// A serial circuit with its values. While a clock plays, the wires show that clock; at rest, the next.
class CircuitFigure : public Figure {
public:
    /// `flips` marks dividend bits that the channel changed; it is aligned at the right.
    /// With `secret`, the wires give nothing away before the quotient bit is revealed.
    CircuitFigure(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel, bool secret = false);

    QSizeF size() const override { return layout_.size; }
    Drawing draw(const Frame& frame) const override;
    bool suits(QSizeF panel) const override;
    const CircuitLayout& layout() const { return layout_; }

private:
    std::shared_ptr<const Trace> trace_;
    Bits flips_;
    CircuitLayout layout_;
    bool secret_;
};

}  // namespace crclab
