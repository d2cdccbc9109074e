#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/circuit/parallel_circuit.h"
#include "core/result.h"
#include "core/trace/trace.h"

namespace crclab {

/// The decoder's verdict. The decoder cannot know whether that verdict is right.
enum class Status { Clean, Corrected, Uncorrectable };

enum class UncorrectableReason { None, NoMatch, SharedSyndrome, EvenParity, SharedPattern };

struct Encoding {
    std::vector<bool> levels;  ///< of the encoder's nets
    Bits word;
};

struct Decoding {
    std::vector<bool> levels;  ///< of the decoder's nets
    Bits syndrome;
    std::vector<std::size_t> matches;  ///< the powers whose comparator matches, highest first
    Status status = Status::Clean;
    UncorrectableReason reason = UncorrectableReason::None;
    std::vector<std::size_t> powers{};  ///< of the corrected bits, highest first
    Bits corrected{};
    Bits message{};
};

/// The true outcome of decoding, judged against the word that was sent.
enum class DecodeOutcome { Clean, Corrected, Flagged, Wrong };

/// One word at each stage of encoder, channel and decoder.
struct TransmissionResult {
    Bits data;
    Encoding sent;
    Bits error;  ///< as long as the word
    Bits received;
    Decoding decoding;
    DecodeOutcome outcome = DecodeOutcome::Clean;
    bool sentKnown = true;  ///< if false, `data` and `sent` are the decoder's estimates
};

/// The encoder and decoder circuits of a block code. Every result comes from simulating them; only an error
/// that the decoder flags is then looked up in the table of syndromes, if the code's maxFlips allows more.
class Corrector {
public:
    explicit Corrector(const BlockCode& code) : code_(code), encoder_(code), decoder_(code) {}

    const BlockCode& code() const { return code_; }
    const ParallelEncoder& encoder() const { return encoder_; }
    const ParallelDecoder& decoder() const { return decoder_; }

    Encoding encode(const Bits& data) const;
    Decoding decode(const Bits& word) const;
    /// Encodes `data`, applies `error` aligned at the right, and decodes the result.
    TransmissionResult pass(const Bits& data, const Bits& error) const;
    /// Like pass(), but for a whole word of unknown origin. A codeword that `error` damages counts as sent.
    TransmissionResult receive(const Bits& word, const Bits& error) const;

private:
    BlockCode code_;
    ParallelEncoder encoder_;
    ParallelDecoder decoder_;
};

/// The block code that gives the same codewords as `trace` does, with its model, preset or multiplication.
BlockCode blockCodeOf(const Trace& trace, std::size_t dataBits, bool parity);

std::optional<Failure> checkDataBits(std::size_t count);

}  // namespace crclab
