#pragma once

#include <QString>

#include <cstddef>
#include <optional>

#include "core/algebra/bits.h"
#include "core/notation/read_bits.h"

namespace crclab {

enum class InputFormat { Bits, Hex, Text };

struct TypedBits {
    QString text;
    InputFormat format = InputFormat::Bits;

    bool operator==(const TypedBits&) const = default;
};

Result<BitsReading> readTyped(const TypedBits& typed, std::size_t maxBits = maxMessageBits);

/// What the user has entered, as it was typed.
struct Scene {
    TypedBits message;
    QString generator;
    Bits flips{};                     ///< the error pattern, aligned at the right
    std::optional<TypedBits> word{};  ///< when set, the receiver gets this instead of the codeword

    bool operator==(const Scene&) const = default;
};

}  // namespace crclab
