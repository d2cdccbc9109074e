#pragma once

#include <QString>

#include <array>
#include <cstdint>
#include <vector>

#include "core/correct/correction.h"
#include "ui/model/input/encoding.h"

namespace crclab {

enum class WordNoise { None, OneBit, TwoBits, Random };

struct TransmissionSetup {
    static constexpr std::size_t maxCharacters = 1000;
    static constexpr double randomRate = 0.05;

    QString text = QStringLiteral("Hello, CRC!");
    TextEncoding encoding = TextEncoding::Utf8;
    WordNoise noise = WordNoise::OneBit;
    std::uint32_t seed = 1;

    bool operator==(const TransmissionSetup&) const = default;
};

/// A text sent word by word. In UTF-8 a word is a byte; in GB2312 it is a character in 16 bits.
struct Transmission {
    /// Each word has the length that the encoding needs, whatever `code` says. A code's offset cancels out
    /// between encoder and decoder, so none is used.
    static Result<Transmission> run(const TransmissionSetup& setup, const BlockCode& code);

    struct Word {
        Bits sent;
        Bits damaged;
        Bits repaired;
        Bits error;  ///< over the whole codeword
        DecodeOutcome outcome;

        std::size_t flipsInData;  ///< a product has no check bits, so all of its flips count
    };

    struct Character {
        std::array<QString, 3> texts;  ///< as sent, damaged and repaired
        std::size_t firstWord;
        std::size_t wordCount;
    };

    /// How many of the first `count` words had each DecodeOutcome.
    std::array<std::size_t, 4> tally(std::size_t count) const;

    std::vector<Word> words;
    std::vector<Character> characters;
};

}  // namespace crclab
