#pragma once

#include <utility>

#include "core/result.h"
#include "crclab/error.h"

namespace crclab {

/// Turns a failed Result into the InputError that the installed API throws.
template <typename T>
T valueOrThrow(const char* parameter, Result<T> result) {
    if (!result) {
        throw InputError(parameter, result.failure().column == 0 ? 0 : result.failure().span.begin + 1);
    }
    return std::move(*result);
}

}  // namespace crclab
