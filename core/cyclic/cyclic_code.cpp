#include "core/cyclic/cyclic_code.h"

#include <cassert>

#include "core/algebra/period.h"
#include "core/division/division.h"

namespace crclab {

Bits cycleOf(std::size_t wordBits) {
    Bits cycle(wordBits + 1);
    cycle.flipPower(wordBits);
    cycle.flipPower(0);
    return cycle;
}

Bits rotated(const Bits& word, std::size_t places) {
    places %= word.size();
    return concatenate(word.lowest(word.size() - places), word.slice(0, places));
}

std::optional<Bits> CyclicCode::checkPolynomial() const {
    const Division division(cycleOf(wordBits()), generator);
    return division.remainder().isZero() ? std::optional(division.quotient()) : std::nullopt;
}

BitMatrix CyclicCode::shifts() const {
    BitMatrix rows;
    for (std::size_t shift = dataBits; shift-- > 0;) {
        rows.push_back(concatenate(generator.bits(), Bits(shift)).lowest(wordBits()));
    }
    return rows;
}

BitMatrix CyclicCode::generatorMatrix() const {
    const std::vector<Residue> syndromes = powersOfX(generator, wordBits());
    BitMatrix rows;
    for (std::size_t power = wordBits(); power-- > checkBits();) {
        rows.push_back(toBits(syndromes[power], checkBits()).lowest(wordBits()));
        rows.back().flipPower(power);
    }
    return rows;
}

std::vector<std::size_t> CyclicCode::rowsAddedTo(std::size_t row) const {
    std::vector<std::size_t> rows;
    for (std::size_t below = 1; below <= checkBits() && row + below < dataBits; ++below) {
        if (generator.bits()[below]) {
            rows.push_back(row + below);
        }
    }
    return rows;
}

BitMatrix CyclicCode::checkMatrix() const {
    const std::vector<Residue> syndromes = powersOfX(generator, wordBits());
    BitMatrix rows(checkBits(), Bits(wordBits()));
    for (std::size_t row = 0; row < checkBits(); ++row) {
        for (std::size_t column = 0; column < wordBits(); ++column) {
            rows[row].set(column, syndromes[wordBits() - 1 - column][checkBits() - 1 - row]);
        }
    }
    return rows;
}

std::vector<Bits> CyclicCode::codewords(bool product) const {
    assert(dataBits <= maxListedDataBits);
    const BitMatrix rows = product ? shifts() : generatorMatrix();
    std::vector<Bits> words{Bits(wordBits())};
    words.reserve(std::size_t{1} << dataBits);
    for (std::size_t row = dataBits; row-- > 0;) {
        const std::size_t known = words.size();
        for (std::size_t message = 0; message < known; ++message) {
            words.push_back(words[message] ^ rows[row]);
        }
    }
    return words;
}

}  // namespace crclab
