#pragma once

#include <cstddef>
#include <optional>

#include "core/circuit/circuit_run.h"
#include "core/circuit/free_run.h"
#include "core/division/division.h"
#include "core/standard/model.h"

namespace crclab {

enum class Side { Sender, Receiver };

/// Options for a code without a Model: non-systematic encoding, or a preset register.
struct Coding {
    bool product = false;  ///< the codeword is M·G, and the receiver's quotient is the message
    Bits preset{};         ///< both registers before clock 1, aligned at the right; a product has none

    /// The coding in effect with a register of `degree` bits. Its preset has that many, or none if it is
    /// zero.
    Coding fittedTo(std::size_t degree) const;

    bool operator==(const Coding&) const = default;
};

/// A division and a serial circuit on one clock. Every view reads this, so none can disagree.
///
/// The premultiplied circuit takes only the message part of the dividend. A receiver built that way
/// XORs its register with the check bits that arrived, which gives the division's remainder.
///
/// With a model, both sides divide word·x^r + init·x^k, and the premultiplied register starts at init.
/// The receiver so clocks in the check bits too, and expects the model's residue instead of zero.
///
/// A preset stands before the divider's dividend, and is XORed into the start of the premultiplied form's.
///
/// The sender of a product runs the multiplier. Its division is the receiver's, with the message as quotient.
class Trace {
public:
    /// `word` is the message for a sender, and all that arrived for a receiver.
    Trace(Side side, const Bits& word, const Generator& generator, SerialForm form,
          std::optional<Model> model = std::nullopt);
    Trace(Side side, const Bits& word, const Generator& generator, SerialForm form, const Coding& coding);
    /// The trace of another word in the same code.
    Trace with(Side side, const Bits& word) const;

    Side side() const { return side_; }
    const std::optional<Model>& model() const { return model_; }
    const Bits& word() const { return word_; }
    std::size_t messageBits() const { return word_.size() - (side_ == Side::Receiver ? degree() : 0); }
    Bits message() const { return coding_.product ? division_.quotient() : word_.slice(0, messageBits()); }
    bool isProduct() const { return coding_.product; }
    /// The number of separate check bits: 0 for a product code, which is not systematic.
    std::size_t checkBits() const { return isProduct() ? 0 : degree(); }
    bool multiplies() const { return form() == SerialForm::Multiplier; }
    /// The register's preset, as long as the register; empty if it is all zeros.
    const Bits& preset() const { return coding_.preset; }
    /// The number of dividend bits before the word.
    std::size_t presetBits() const { return form() == SerialForm::Divider ? preset().size() : 0; }
    /// The number of zeros after the word in the dividend.
    std::size_t appendedZeros() const { return division_.dividend().size() - presetBits() - word_.size(); }
    /// Whether a preset or a model's initial value is in the register before clock 1.
    bool startsLoaded() const { return !run_.registerAfter(0).isZero(); }
    /// Set when a sender's preset register takes nothing but zeros.
    const std::optional<FreeRun>& freeRun() const { return freeRun_; }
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
    std::size_t fillClocks() const { return multiplies() ? 0 : clockCount() - division_.rowCount(); }
    /// How many dividend bits the division has used after `clock`.
    std::size_t takenAfter(std::size_t clock) const { return clock + degree() - fillClocks(); }

private:
    Side side_;
    Bits word_;
    std::optional<Model> model_;
    Coding coding_;
    Division division_;
    CircuitRun run_;
    std::optional<FreeRun> freeRun_;
};

}  // namespace crclab
