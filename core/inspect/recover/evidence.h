#pragma once

#include <functional>
#include <optional>

#include "core/inspect/recover/frames.h"

namespace crclab {

/// What a CRC and a checksum that fit the frames have in common.
struct Finding {
    Framing framing{};
    FrameLayout shape{};
    std::vector<std::size_t> outliers{};  ///< the frames that do not fit, from 0
    /// The check bits that could not have been foreseen, minus the bits that were chosen to fit them. A fit
    /// this good happens by chance once in 2^evidence.
    double evidence = 0;
    /// Whether chance and every other explanation are far less likely.
    bool isStrong = false;
};

/// Finds the frames that fail `fits`, and weighs the others. The caller still subtracts the cost of its own
/// parameters from the evidence. Returns nothing if too many frames fail.
std::optional<Finding> weighFit(const FrameSet& set, const FrameLayout& shape,
                                const std::function<bool(std::string_view)>& fits);

/// The bits needed to specify a width that is not given.
double costOfWidth(std::size_t width);

}  // namespace crclab
