#include "ui/render/playback/timeline.h"

#include <algorithm>

namespace crclab {

std::size_t Timeline::stopAfter(std::size_t step) const {
    if (step >= lastStop()) {
        return lastStop();
    }
    return stops ? *std::ranges::upper_bound(*stops, step) : step + 1;
}

std::size_t Timeline::stopBefore(std::size_t step) const {
    if (step <= firstStop()) {
        return firstStop();
    }
    return stops ? *(std::ranges::lower_bound(*stops, step) - 1) : step - 1;
}

}  // namespace crclab
