#pragma once

#include <QString>

#include <vector>

#include "ui/model/input/typed_bits.h"

namespace crclab {

/// How a field of data was read, and what else its user may have meant. The texts are translated.
struct DataAdvice {
    struct Alternative {
        QString name;
        TypedBits typed;
    };

    std::optional<BitsReading> reading{};
    QString facts{};
    QString hint{};  ///< why alternatives are offered although the text could be read
    std::vector<Alternative> alternatives{};
};

DataAdvice adviceOn(const TypedBits& typed, BitOrder order);

/// Whether written bytes are only zeros and ones, in runs that suggest bits.
bool mayBeBits(const TypedBits& typed);

}  // namespace crclab
