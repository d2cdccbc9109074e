#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "crclab/error.h"

namespace crclab {

/// A standard CRC of a stream of bytes, in constant memory.
class Crc {
public:
    /// A name or alias from the catalogue, such as "CRC-32", or a line such as
    /// "width=8 poly=0x31 init=0x10 refin=true refout=true xorout=0xf7". Anything else throws InputError.
    explicit Crc(std::string_view model);
    /// A copy goes on from the same place in the stream.
    Crc(const Crc& other);
    Crc& operator=(const Crc& other);
    ~Crc();

    /// In bits.
    std::size_t width() const;
    Crc& update(std::string_view bytes);
    /// The CRC of the bytes so far, in upper case and padded to the width, without 0x.
    std::string hex() const;
    /// Starts a new stream.
    void reset();

    /// The catalogue's names, the best known first.
    static std::vector<std::string> models();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace crclab
