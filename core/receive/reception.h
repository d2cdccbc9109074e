#pragma once

#include <optional>

#include "core/algebra/bits.h"
#include "core/algebra/generator.h"
#include "core/result.h"
#include "core/trace/trace.h"

namespace crclab {

enum class Verdict {
    Intact,      ///< a codeword arrived unchanged
    Accepted,    ///< the remainder is zero, and what was sent is not known
    Detected,    ///< the remainder is not zero
    Undetected,  ///< a codeword was changed into another one
};

/// A word before and after the channel.
struct Reception {
    Bits original;  ///< the sender's codeword, or a word that was typed, after any inserted zeros
    Bits error;     ///< as long as `original`
    Bits received;  ///< `original` XOR `error`
    bool fromSender = false;
    std::size_t insertedZeros = 0;
};

/// Puts zeros before the word, then applies `error`, aligned at the right. Bits of `error` beyond the left
/// end are ignored.
Reception transmit(const Bits& word, const Bits& error, bool fromSender, std::size_t insertedZeros = 0);

/// Whether the word had no error before its flips. Only then does the remainder depend on E alone.
bool startedAsCodeword(const Reception& reception, const Trace& receiver);

/// How the check bits of the word before its flips differ from those that its message part needs.
Bits damageBeforeFlips(const Reception& reception, const Trace& receiver);

/// `receiver` is the trace of `reception.received`.
Verdict verdictOf(const Reception& reception, const Trace& receiver);

/// A received word holds at least one message bit, and no more than the longest message.
std::optional<Failure> checkWordLength(const Bits& word, const Generator& generator);
std::optional<Failure> checkErrorFits(const Bits& error, const Bits& word);

}  // namespace crclab
