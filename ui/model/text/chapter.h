#pragma once

namespace crclab {

/// The chapters of the guide, in their order.
enum class Chapter {
    Purpose,
    Arithmetic,
    Sending,
    Circuit,
    Detection,
    Choosing,
    Correcting,
    CyclicCodes,
    RealCrcs,
    Software,
    Inspecting
};

}  // namespace crclab
