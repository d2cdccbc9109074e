#pragma once

#include <string>

#include "core/algebra/generator.h"

namespace crclab {

/// Which of a model's own stages are applied. Switching one off never switches another on.
struct StageSwitches {
    bool reflectIn = true;
    bool init = true;
    bool reflectOut = true;
    bool xorOut = true;

    bool operator==(const StageSwitches&) const = default;
};

/// A CRC as standards define one: a long division with stages before and after it.
///
/// Words are in transmission order, first bit on the left. `init` is the premultiplied register's
/// start, never reflected; `xorOut` applies after the output's reflection. Both have width() bits.
/// The generator has a constant term.
struct Model {
    Generator generator;
    Bits init;
    bool reflectIn = false;
    bool reflectOut = false;
    Bits xorOut{};
    std::string name{};  ///< empty for a custom model

    std::size_t width() const { return generator.degree(); }
    /// The generator without its top term.
    Bits poly() const { return generator.bits().lowest(width()); }
    Model with(StageSwitches stages) const;
    bool hasSameParameters(const Model& other) const;

    /// Puts bytes, given high bit first, into the order in which their bits are sent.
    Bits inTransmissionOrder(const Bits& bytes) const;
    /// word·x^r + init·x^k
    Bits dividendOf(const Bits& word) const;
    /// The division's remainder, reflected and XORed into the CRC.
    Bits finish(const Bits& remainder) const;
    /// Computes the CRC by long division; Engine is the fast way.
    Bits crcOf(const Bits& message) const;
    /// What a program gets that divides the message itself, without the appended zeros.
    Bits crcWithoutZerosOf(const Bits& message) const;
    /// The CRC as it is sent: low bit first if the output is reflected. Applying this twice undoes it.
    Bits checkBitsOf(const Bits& crc) const { return reflectOut ? crc.reversed() : crc; }
    /// The CRC in whole bytes, the low byte first if `littleEndian`.
    static Bits bytesOf(const Bits& crc, bool littleEndian);

    /// What a good word leaves in the premultiplied register.
    Bits goodRemainder() const;
    /// goodRemainder() as catalogues write it: reflected if the output is.
    Bits residue() const { return checkBitsOf(goodRemainder()); }
    /// The CRC of the text 123456789.
    Bits check() const { return crcOf(inTransmissionOrder(Bits::fromBytes("123456789"))); }

    bool operator==(const Model&) const = default;
};

/// Reverses the order of whole bytes.
Bits swapBytes(const Bits& bytes);

}  // namespace crclab
