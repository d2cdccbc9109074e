#pragma once

#include <cstddef>
#include <optional>

#include "core/circuit/circuit_run.h"
#include "core/division/division.h"
#include "core/standard/model.h"

namespace crclab {

enum class Side { Sender, Receiver };

/// A division and a serial circuit on one clock. Every view reads this, so none can disagree.
///
/// The premultiplied circuit takes only the message part of the dividend. A receiver built that way
/// XORs its register with the check bits that arrived, which gives the division's remainder.
///
/// With a model, both sides divide word·x^r + init·x^k, and the premultiplied register starts at init.
/// The receiver so clocks in the check bits too, and expects the model's residue instead of zero.
class Trace {
public:
    /// `word` is the message for a sender, and all that arrived for a receiver.
    Trace(Side side, const Bits& word, const Generator& generator, SerialForm form,
          std::optional<Model> model = std::nullopt);

    Side side() const { return side_; }
    const std::optional<Model>& model() const { return model_; }
    const Bits& word() const { return word_; }
    std::size_t messageBits() const { return word_.size() - (side_ == Side::Receiver ? degree() : 0); }
    Bits message() const { return word_.slice(0, messageBits()); }
    /// What a sender transmits.
    Bits codeword() const;
    /// Whether a receiver finds the remainder that a good word leaves.
    bool accepts() const {
        return model_ ? division_.remainder() == model_->goodRemainder() : division_.remainder().isZero();
    }
    bool rejects() const { return side_ == Side::Receiver && !accepts(); }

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
    Bits word_;
    std::optional<Model> model_;
    Division division_;
    CircuitRun run_;
};

}  // namespace crclab
