#pragma once

#include <memory>

#include "core/trace/trace.h"
#include "ui/figures/circuit/circuit_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

struct CircuitOptions {
    bool secret = false;    ///< the wires hide their values until the quotient bit is revealed
    bool asking = false;    ///< the next clock is an exercise, so at rest no wire shows the last clock
    bool editable = false;  ///< the flip-flops and the empty gate slots can be pointed at
    /// Set before the clocks start: the input at the present model stage. The register is empty.
    std::optional<Bits> unstagedInput{};
};

/// A serial circuit with its values. The wires show the clock that is playing or has just played: at rest,
/// each still shows the bit that it carried.
class CircuitFigure : public Figure {
public:
    /// `flips` marks dividend bits that the channel changed; it is aligned at the right.
    CircuitFigure(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel, CircuitOptions options = {});

    QSizeF size() const override { return layout_.size; }
    Drawing draw(const Frame& frame) const override;
    bool fitsWell(QSizeF panel) const override;
    const CircuitLayout& layout() const { return layout_; }

private:
    std::shared_ptr<const Trace> trace_;
    Bits flips_;
    CircuitLayout layout_;
    CircuitOptions options_;
};

}  // namespace crclab
