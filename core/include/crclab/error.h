#pragma once

#include <cstddef>
#include <stdexcept>

namespace crclab {

/// An argument could not be used. what() is the name of its parameter.
class InputError : public std::invalid_argument {
public:
    InputError(const char* parameter, std::size_t position)
        : std::invalid_argument(parameter), position_(position) {}

    /// Where reading stopped, in characters from 1; 0 when the value as a whole is at fault.
    std::size_t position() const noexcept { return position_; }

private:
    std::size_t position_;
};

}  // namespace crclab
