#include "core/standard/model.h"

#include "core/division/division.h"

namespace crclab {
namespace {

Bits reflectEachByte(const Bits& bytes) {
    Bits reflected(bytes.size());
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        reflected.set(index, bytes[index ^ 7]);
    }
    return reflected;
}

}  // namespace

Model Model::with(StageSwitches stages) const {
    Model changed{generator, stages.init ? init : Bits(width()), reflectIn && stages.reflectIn,
                  reflectOut && stages.reflectOut, stages.xorOut ? xorOut : Bits(width())};
    return hasSameParameters(changed) ? *this : changed;
}

bool Model::hasSameParameters(const Model& other) const {
    return generator == other.generator && init == other.init && reflectIn == other.reflectIn &&
           reflectOut == other.reflectOut && xorOut == other.xorOut;
}

Bits Model::inTransmissionOrder(const Bits& bytes) const {
    return reflectIn ? reflectEachByte(bytes) : bytes;
}

Bits Model::dividendOf(const Bits& word) const {
    return concatenate(word, Bits(width())) ^ concatenate(init, Bits(word.size()));
}

Bits Model::finish(const Bits& remainder) const {
    return (reflectOut ? remainder.reversed() : remainder) ^ xorOut;
}

Bits Model::crcOf(const Bits& message) const {
    return finish(message.empty() ? init : Division(dividendOf(message), generator).remainder());
}

Bits Model::crcWithoutZerosOf(const Bits& message) const {
    return finish(message.empty() ? init : Division(concatenate(init, message), generator).remainder());
}

Bits Model::bytesOf(const Bits& crc, bool littleEndian) {
    const Bits padded = crc.lowest((crc.size() + 7) / 8 * 8);
    return littleEndian ? swapBytes(padded) : padded;
}

Bits Model::goodRemainder() const {
    return Division::ofMessage(checkBitsOf(xorOut), generator).remainder();
}

Bits swapBytes(const Bits& bytes) {
    return reflectEachByte(bytes.reversed());
}

}  // namespace crclab
