#include "ui/features/correct/model/transmission.h"

#include <algorithm>

#include "core/correct/syndrome_table.h"
#include "core/receive/noise.h"

namespace crclab {
namespace {

QByteArray bytesOf(const Bits& word) {
    const QByteArray bytes = QByteArray::fromHex(QByteArray::fromStdString(word.hex()));
    return bytes.size() == 2 && bytes[0] == '\0' ? bytes.last(1) : bytes;
}

}  // namespace

Result<Transmission> Transmission::run(const TransmissionSetup& setup, const BlockCode& code) {
    if (setup.text.isEmpty()) {
        return Failure{Fault::Empty};
    }
    if (static_cast<std::size_t>(setup.text.toUcs4().size()) > TransmissionSetup::maxCharacters) {
        return Failure{.fault = Fault::TooManyCharacters, .number = TransmissionSetup::maxCharacters};
    }
    const auto encoded = encodeCharacters(setup.text, setup.encoding);
    if (!encoded) {
        return encoded.failure();
    }
    const std::size_t dataBits = setup.encoding == TextEncoding::Gb2312 ? 16 : 8;
    BlockCode used{code.generator, dataBits, code.parity, {}, code.product};
    used.maxFlips = std::min(code.maxFlips, maxCorrectedFlips(used.wordBits()));
    const Corrector corrector(used);
    const std::size_t length = corrector.code().wordBits();
    Noise noise(setup.seed);

    Transmission result;
    for (const EncodedCharacter& character : *encoded) {
        const Bits raw = Bits::fromBytes(character.bytes.toStdString());
        const Bits bits = raw.lowest(std::max(raw.size(), dataBits));
        const std::size_t first = result.words.size();
        QByteArray damaged;
        QByteArray repaired;
        for (std::size_t at = 0; at < bits.size(); at += dataBits) {
            const Bits error = setup.noise == WordNoise::Random
                                   ? noise.atRate(length, TransmissionSetup::randomRate)
                                   : noise.ofWeight(length, static_cast<std::size_t>(setup.noise));
            const TransmissionResult transmitted = corrector.pass(bits.slice(at, dataBits), error);
            result.words.push_back(
                {transmitted.data, corrector.code().messageOf(transmitted.received),
                 transmitted.decoding.message, error, transmitted.outcome,
                 error.slice(0, code.product ? corrector.code().codeBits() : dataBits).weight()});
            damaged += bytesOf(result.words.back().damaged);
            repaired += bytesOf(result.words.back().repaired);
        }
        const QString sent =
            character.character.front().isSpace() ? QStringLiteral(" ") : character.character;
        const auto displayText = [&](const QByteArray& bytes) {
            return bytes == character.bytes ? sent : decodeForDisplay(bytes, setup.encoding);
        };
        result.characters.push_back(
            {{sent, displayText(damaged), displayText(repaired)}, first, result.words.size() - first});
    }
    return result;
}

std::array<std::size_t, 4> Transmission::tally(std::size_t count) const {
    std::array<std::size_t, 4> counts{};
    for (std::size_t word = 0; word < count; ++word) {
        ++counts[static_cast<std::size_t>(words[word].outcome)];
    }
    return counts;
}

}  // namespace crclab
