#pragma once

#include <QColor>

#include <array>
#include <cstddef>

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

enum class ThemeKind { Light, Dark, Contrast };

inline constexpr std::array themeKinds{ThemeKind::Light, ThemeKind::Dark, ThemeKind::Contrast};

class Theme {
public:
    static const Theme& of(ThemeKind kind);
    static const Theme& light() { return of(ThemeKind::Light); }

    QColor operator[](Ink ink) const { return QColor::fromRgba(colours_[static_cast<std::size_t>(ink)]); }

private:
    explicit Theme(ThemeKind kind);

    std::array<QRgb, static_cast<std::size_t>(Ink::Count)> colours_{};
};

}  // namespace crclab
