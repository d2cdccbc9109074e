#pragma once

#include <cstddef>

#include "core/circuit/circuit_run.h"
#include "core/division/division.h"

namespace crclab {

enum class Side { Sender, Receiver };

/// A division and a serial circuit on one clock. Every view reads this, so none can disagree.
///
/// The premultiplied circuit takes only the message part of the dividend. A receiver built that way
/// XORs its register with the check bits that arrived, which gives the division's remainder.
class Trace {
public:
    /// `word` is the message for a sender, and all that arrived for a receiver.
    Trace(Side side, const Bits& word, const Generator& generator, SerialForm form);

    Side side() const { return side_; }
    const Division& division() const { return division_; }
    const CircuitRun& run() const { return run_; }
    std::size_t degree() const { return division_.degree(); }
    SerialForm form() const { return run_.circuit().form; }

    std::size_t clockCount() const { return run_.clockCount(); }
    /// The leading clocks that only fill the register; clock fillClocks() + 1 is the first row.
    std::size_t fillClocks() const { return clockCount() - division_.rowCount(); }
    /// How many dividend bits the division has used after `clock`.
    std::size_t takenAfter(std::size_t clock) const { return clock + degree() - fillClocks(); }

private:
    Side side_;
    Division division_;
    CircuitRun run_;
};

}  // namespace crclab
