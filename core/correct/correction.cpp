#include "core/correct/correction.h"

#include <array>

namespace crclab {

Encoding Corrector::encode(const Bits& data) const {
    std::vector<bool> levels = evaluate(encoder_.netlist, encoder_.data, data);
    Bits word = valueOf(encoder_.word, levels);
    return {std::move(levels), std::move(word)};
}

Decoding Corrector::decode(const Bits& word) const {
    const std::vector<bool> levels = evaluate(decoder_.netlist, decoder_.received, word);
    Decoding found{levels, valueOf(decoder_.syndrome, levels), valueOf(decoder_.matches, levels).powers()};
    found.corrected = valueOf(decoder_.corrected, levels);
    found.message = found.corrected.slice(0, code_.dataBits);
    if (levels[decoder_.correctedLamp]) {
        found.status = Status::Corrected;
        found.power = valueOf(decoder_.mends, levels).lowestPower();
    } else if (levels[decoder_.flaggedLamp]) {
        found.status = Status::Uncorrectable;
        found.obstacle = found.matches.empty() ? Obstacle::NoMatch : Obstacle::SharedSyndrome;
        if (decoder_.odd && !levels[*decoder_.odd]) {
            found.obstacle = Obstacle::EvenParity;
        }
    }
    return found;
}

Passage Corrector::pass(const Bits& data, const Bits& error) const {
    Encoding sent = encode(data);
    const Bits applied = error.lowest(code_.wordBits());
    const Bits received = sent.word ^ applied;
    Passage passage{data, std::move(sent), applied, received, decode(received)};
    if (passage.decoding.status == Status::Uncorrectable) {
        passage.fate = Fate::Flagged;
    } else if (passage.decoding.corrected != passage.sent.word) {
        passage.fate = Fate::Wrong;
    } else if (passage.decoding.status == Status::Corrected) {
        passage.fate = Fate::Corrected;
    }
    return passage;
}

Passage Corrector::receive(const Bits& word, const Bits& error) const {
    const Bits applied = error.lowest(code_.wordBits());
    const Bits received = word ^ applied;
    const Decoding decoding = decode(received);
    constexpr std::array fates{Fate::Clean, Fate::Corrected, Fate::Flagged};
    return {decoding.message,
            {{}, decoding.corrected},
            applied,
            received,
            decoding,
            fates[static_cast<std::size_t>(decoding.status)],
            false};
}

std::optional<Failure> checkDataBits(std::size_t count) {
    if (count > maxParallelBits) {
        return Failure{.fault = Fault::TooManyDataBits, .number = maxParallelBits};
    }
    return std::nullopt;
}

}  // namespace crclab
