#include "core/correct/syndrome_table.h"

#include "core/algebra/period.h"

namespace crclab {

std::size_t syndromeRows(std::size_t wordBits, std::size_t maxFlips) {
    std::uint64_t rows = 0;
    std::uint64_t ofWeight = 1;
    for (std::size_t weight = 1; weight <= std::min(maxFlips, wordBits) && rows <= maxSyndromeRows;
         ++weight) {
        ofWeight = ofWeight * (wordBits + 1 - weight) / weight;
        rows += ofWeight;
    }
    return static_cast<std::size_t>(rows);
}

std::size_t maxCorrectedFlips(std::size_t wordBits) {
    std::size_t flips = 1;
    while (flips < wordBits && syndromeRows(wordBits, flips + 1) <= maxSyndromeRows) {
        ++flips;
    }
    return flips;
}

std::vector<Bits> errorsWithSyndrome(const BlockCode& code, const Bits& syndrome, std::size_t weight) {
    std::vector<Residue> syndromes = powersOfX(code.generator, code.codeBits());
    if (code.parity) {
        syndromes.emplace(syndromes.begin());
    }
    std::vector<Bits> found;
    Bits error(code.wordBits());
    const auto choose = [&](const auto& again, std::size_t left, std::size_t end,
                            const Residue& rest) -> void {
        for (std::size_t power = end; power-- > left - 1 && found.size() < 2;) {
            if (left == 1 && syndromes[power] != rest) {
                continue;
            }
            error.flipPower(power);
            if (left == 1) {
                found.push_back(error);
            } else {
                again(again, left - 1, power, rest ^ syndromes[power]);
            }
            error.flipPower(power);
        }
    };
    choose(choose, weight, code.wordBits(), toResidue(syndrome));
    return found;
}

MinDistance minDistanceOf(const BlockCode& code) {
    constexpr double seconds = 0.05;
    MinDistance distance = minDistanceOf(code.generator, code.dataBits, Budget(seconds));
    distance.value += code.parity ? distance.value % 2 : 0;
    return distance;
}

}  // namespace crclab
