#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/algebra/generator.h"
#include "core/circuit/netlist.h"

namespace crclab {

inline constexpr std::size_t maxParallelBits = 64;

/// Nets that carry one value together, by power.
using Bus = std::vector<Net>;

/// The bits of `bus` among the levels of a netlist, highest power first.
Bits valueOf(const Bus& bus, const std::vector<bool>& levels);

/// The level of every net of a combinational netlist with `value` on `inputs`.
std::vector<bool> evaluate(const Netlist& netlist, const Bus& inputs, const Bits& value);

/// A CRC on a word of fixed length. With `parity`, one more bit at the end makes the number of ones even.
struct BlockCode {
    Generator generator;
    std::size_t dataBits = 1;  ///< 1 to maxParallelBits
    bool parity = false;
    /// The check bits of an all-zero message, which a model or a preset XORs into those of every message.
    /// Empty if they are zero.
    Bits offset{};
    bool product = false;  ///< the codeword is M·G, with no separate check bits and no offset
    /// The most errors that a Corrector undoes, at most maxCorrectedFlips(). The circuits undo only one.
    std::size_t maxFlips = 1;

    std::size_t checkBits() const { return generator.degree(); }
    /// The word's length without the parity bit.
    std::size_t codeBits() const { return dataBits + checkBits(); }
    std::size_t wordBits() const { return codeBits() + (parity ? 1 : 0); }
    /// x^p mod G for each of the code bits, by power.
    std::vector<Bits> syndromes() const;
    /// R_1 to R_k, where R_i = x^(r+i-1) mod G belongs to data bit D_i and D_1 is the rightmost.
    std::vector<Bits> constants() const;
    /// What each data bit selects in the encoder: constants(), or for a product the shifts of the generator.
    std::vector<Bits> encoderConstants() const;
    /// The message in a word, which may be damaged.
    Bits messageOf(const Bits& word) const;
    /// Whether two flips can leave the syndrome of a third position, which the decoder then flips too.
    bool mayMiscorrectTwoFlips() const;

    bool operator==(const BlockCode&) const = default;
};

/// Each data bit selects its constant or zero, and one wide XOR sums the selections.
struct ParallelEncoder {
    explicit ParallelEncoder(const BlockCode& code);

    Netlist netlist;
    Bus data;
    std::vector<Bus> selected;  ///< for each data bit
    Bus check;                  ///< for a product, the whole codeword without a parity bit
    Bus word;                   ///< data, check bits and any parity bit
};

/// Recomputes the check bits from the received data, and XORs them with the received ones to get the
/// syndrome. The comparator that matches the syndrome flips its bit. A position that shares its syndrome is
/// never flipped; with parity, no position is flipped while the number of ones is even.
struct ParallelDecoder {
    explicit ParallelDecoder(const BlockCode& code);

    Netlist netlist;
    Bus received;
    Bus recomputed;  ///< the check bits that the received data should have
    Bus syndrome;
    std::optional<Net> odd;  ///< the overall parity
    Bus matches;             ///< one comparator for each bit of the word
    Bus corrections;
    Bus corrected;
    Net cleanLamp = 0;
    Net correctedLamp = 0;
    Net flaggedLamp = 0;
};

}  // namespace crclab
