#pragma once

#include <optional>
#include <vector>

#include "ui/practice/attempt.h"

namespace crclab {

/// The attempts that were put aside, so that leaving an exercise loses no work.
class Shelf {
public:
    /// The oldest is forgotten when there are too many.
    void put(Attempt attempt);
    std::optional<Attempt> take(const Exercise& exercise);

private:
    static constexpr std::size_t room = 64;

    std::vector<Attempt> attempts_;
};

}  // namespace crclab
