#include "core/correct/correction.h"

#include <array>

#include "core/correct/syndrome_table.h"

namespace crclab {
namespace {

/// Undoes the lightest error that has the syndrome, unless another is as light.
void correctSeveral(const BlockCode& code, Decoding& decoding) {
    decoding.reason = UncorrectableReason::NoMatch;
    for (std::size_t weight = 2; weight <= code.maxFlips; ++weight) {
        if (code.parity && weight % 2 != decoding.corrected.weight() % 2) {
            continue;
        }
        const std::vector<Bits> errors = errorsWithSyndrome(code, decoding.syndrome, weight);
        if (errors.size() > 1) {
            decoding.reason = UncorrectableReason::SharedPattern;
            return;
        }
        if (!errors.empty()) {
            decoding.status = Status::Corrected;
            decoding.reason = UncorrectableReason::None;
            decoding.powers = errors.front().powers();
            decoding.corrected = decoding.corrected ^ errors.front();
            decoding.message = code.messageOf(decoding.corrected);
            return;
        }
    }
}

}  // namespace

Encoding Corrector::encode(const Bits& data) const {
    std::vector<bool> levels = evaluate(encoder_.netlist, encoder_.data, data);
    Bits word = valueOf(encoder_.word, levels);
    return {std::move(levels), std::move(word)};
}

Decoding Corrector::decode(const Bits& word) const {
    const std::vector<bool> levels = evaluate(decoder_.netlist, decoder_.received, word);
    Decoding found{levels, valueOf(decoder_.syndrome, levels), valueOf(decoder_.matches, levels).powers()};
    found.corrected = valueOf(decoder_.corrected, levels);
    found.message = code_.messageOf(found.corrected);
    if (levels[decoder_.correctedLamp]) {
        found.status = Status::Corrected;
        found.powers = valueOf(decoder_.corrections, levels).powers();
    } else if (levels[decoder_.flaggedLamp]) {
        found.status = Status::Uncorrectable;
        found.reason =
            found.matches.empty() ? UncorrectableReason::NoMatch : UncorrectableReason::SharedSyndrome;
        if (decoder_.odd && !levels[*decoder_.odd]) {
            found.reason = UncorrectableReason::EvenParity;
        }
        if (code_.maxFlips > 1 && found.reason != UncorrectableReason::SharedSyndrome) {
            correctSeveral(code_, found);
        }
    }
    return found;
}

TransmissionResult Corrector::pass(const Bits& data, const Bits& error) const {
    Encoding sent = encode(data);
    const Bits applied = error.lowest(code_.wordBits());
    const Bits received = sent.word ^ applied;
    TransmissionResult transmitted{data, std::move(sent), applied, received, decode(received)};
    if (transmitted.decoding.status == Status::Uncorrectable) {
        transmitted.outcome = DecodeOutcome::Flagged;
    } else if (transmitted.decoding.corrected != transmitted.sent.word) {
        transmitted.outcome = DecodeOutcome::Wrong;
    } else if (transmitted.decoding.status == Status::Corrected) {
        transmitted.outcome = DecodeOutcome::Corrected;
    }
    return transmitted;
}

TransmissionResult Corrector::receive(const Bits& word, const Bits& error) const {
    const Bits applied = error.lowest(code_.wordBits());
    if (!applied.isZero() && encode(code_.messageOf(word)).word == word) {
        return pass(code_.messageOf(word), applied);
    }
    const Bits received = word ^ applied;
    const Decoding decoding = decode(received);
    constexpr std::array outcomes{DecodeOutcome::Clean, DecodeOutcome::Corrected, DecodeOutcome::Flagged};
    const DecodeOutcome outcome = outcomes[static_cast<std::size_t>(decoding.status)];
    return {decoding.message, {{}, decoding.corrected}, applied, received, decoding, outcome, false};
}

BlockCode blockCodeOf(const Trace& trace, std::size_t dataBits, bool parity) {
    const Bits offset = trace.with(Side::Sender, Bits(dataBits)).codeword().lowest(trace.degree());
    return {trace.division().generator(), dataBits, parity, offset.isZero() ? Bits() : offset,
            trace.isProduct()};
}

std::optional<Failure> checkDataBits(std::size_t count) {
    if (count > maxParallelBits) {
        return Failure{.fault = Fault::TooManyDataBits, .number = maxParallelBits};
    }
    return std::nullopt;
}

}  // namespace crclab
