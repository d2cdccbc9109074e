#pragma once

/// When things happen within one clock, as phases of a Moment. The division and the circuit use the same
/// phases, so that the feedback travels while the divisor slides in, and the register shifts while the
/// difference is written.
namespace crclab::beat {

inline constexpr double inputIn = 0.2;  ///< the premultiplied circuit's input has reached its gate
inline constexpr double bitDown = 0.24;
inline constexpr double quotientKnown = 0.36;
inline constexpr double divisorIn = 0.5;
inline constexpr double resultsDone = 0.9;

}  // namespace crclab::beat
