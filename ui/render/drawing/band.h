#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace crclab {

/// A half-open range of indices.
struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool empty() const { return begin >= end; }
    bool contains(std::size_t index) const { return index >= begin && index < end; }
};

/// Equal cells along one axis, optionally in groups.
struct Grid {
    static constexpr std::size_t groupSize = 4;

    double origin = 0;  ///< the near edge of cell 0
    double pitch = 1;
    double gap = 0;         ///< between groups
    std::size_t phase = 0;  ///< how many cells of its group come before cell 0

    /// The near edge of `cell`. Between two groups, the edge is in the middle of the gap.
    double edge(std::size_t cell) const {
        const bool startsGroup = cell > 0 && (cell + phase) % groupSize == 0;
        return centre(cell) - pitch / 2 - (startsGroup ? gap / 2 : 0);
    }
    double centre(std::size_t cell) const {
        const std::size_t gaps = (cell + phase) / groupSize;
        return origin + (static_cast<double>(cell) + 0.5) * pitch + static_cast<double>(gaps) * gap;
    }
    double meanPitch() const { return pitch + gap / groupSize; }

    Grid shifted(double distance) const { return {origin + distance, pitch, gap, phase}; }
    /// This grid renumbered so that `cell` is cell 0.
    Grid from(std::size_t cell) const {
        return {centre(cell) - pitch / 2, pitch, gap, (cell + phase) % groupSize};
    }
    /// This grid with another origin and pitch, and its gap scaled to match.
    Grid scaled(double newOrigin, double newPitch) const {
        return {newOrigin, newPitch, gap * newPitch / pitch, phase};
    }
};

/// The visible interval of one axis. Text fades out before it reaches an end, so none is cut.
struct Band {
    double low = 0;
    double high = 0;

    /// For something `extent` long around `centre`: 1 when it is well inside, 0 once it touches an end.
    double opacity(double centre, double extent) const {
        constexpr double fade = 2;
        return std::clamp((std::min(centre - low, high - centre) - extent / 2) / fade, 0.0, 1.0);
    }

    /// The cells of `wanted` that reach into the band.
    Range cells(const Grid& grid, Range wanted) const {
        const auto cell = [&wanted](double index) {
            return static_cast<std::size_t>(
                std::clamp(index, static_cast<double>(wanted.begin),
                           static_cast<double>(std::max(wanted.begin, wanted.end))));
        };
        return {cell(std::floor((low - grid.origin - grid.gap) / grid.meanPitch())),
                cell(std::ceil((high - grid.origin + grid.gap) / grid.meanPitch()))};
    }

    double clamp(double value) const { return std::max(low, std::min(value, high)); }
};

}  // namespace crclab
