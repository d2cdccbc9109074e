#pragma once

namespace crclab {

/// A colour by its meaning. Figures and widgets name these, never a colour value.
enum class Ink {
    None,
    Window,
    Paper,
    Border,
    Line,  ///< rules, and wires at 0; too faint for text
    Text,
    Soft,   ///< working that is already done
    Muted,  ///< labels, padding, zeros that do not matter
    Accent,
    AccentTint,
    Message,
    Generator,
    GeneratorTint,
    Remainder,
    RemainderTint,
    Quotient,
    Error,
    ErrorTint,
    Highlight,  ///< behind what the pointer is on
    Count,
};

}  // namespace crclab
