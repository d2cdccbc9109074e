#pragma once

#include "core/trace/trace.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

/// The colour of a dividend bit wherever it appears. `flips` is aligned at the right.
inline Ink dividendInk(const Trace& trace, const Bits& flips, std::size_t index) {
    const Division& division = trace.division();
    if (flips.hasPower(division.dividend().size() - 1 - index)) {
        return Ink::Error;
    }
    if (index < trace.presetBits()) {
        return Ink::Remainder;
    }
    index -= trace.presetBits();
    if (index < trace.messageBits() || trace.isProduct()) {
        return Ink::Message;
    }
    return index < trace.word().size() ? Ink::Remainder : Ink::Muted;
}

/// The colour of the bit that enters the circuit in the clock after `clock`.
inline Ink inputInk(const Trace& trace, const Bits& flips, std::size_t clock) {
    if (trace.multiplies()) {
        return clock < trace.word().size() ? Ink::Message : Ink::Muted;
    }
    return dividendInk(trace, flips, clock + trace.presetBits());
}

/// Underlines a flipped digit, so that colour is not the only cue.
inline Stroke flipMark(QPointF centre, double fontSize, double opacity = 1) {
    const QPointF under = centre + QPointF(0, fontSize * 0.53);
    const QPointF half(fontSize * 0.28, 0);
    return {{under - half, under + half}, Ink::Error, 2, 0, opacity};
}

}  // namespace crclab
