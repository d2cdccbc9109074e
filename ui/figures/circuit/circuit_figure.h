#pragma once

#include <memory>

#include "core/trace/trace.h"
#include "ui/figures/circuit/circuit_layout.h"
#include "ui/render/figure/figure.h"

namespace crclab {

struct CircuitOptions {
    bool secret = false;    ///< the wires give nothing away before the quotient bit is revealed
    bool asking = false;    ///< the next clock is an exercise, so at rest no wire tells of the last one
    bool editable = false;  ///< its flip-flops, and the places that have no gate, can be pointed at
    /// Before a model's stages have changed it: the input as it then stands. The register is still empty.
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
    bool suits(QSizeF panel) const override;
    const CircuitLayout& layout() const { return layout_; }

private:
    std::shared_ptr<const Trace> trace_;
    Bits flips_;
    CircuitLayout layout_;
    CircuitOptions options_;
};

}  // namespace crclab
