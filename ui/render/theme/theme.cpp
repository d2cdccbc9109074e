#include "ui/render/theme/theme.h"

namespace crclab {

// The hues are Okabe and Ito's colour-blind-safe set, adjusted until text has a contrast of 4.5:1 on every
// background, and 7:1 in the high-contrast theme. That theme is dark on white, which is best in a bright
// room.
Theme::Theme(ThemeKind kind) {
    struct Row {
        Ink ink;
        std::array<QRgb, themeKinds.size()> colours;
    };
    static constexpr auto rows = std::to_array<Row>({
        {Ink::Window, {0xF2F4F8, 0x12161D, 0xFFFFFF}},
        {Ink::Paper, {0xFFFFFF, 0x1B212B, 0xFFFFFF}},
        {Ink::Border, {0xD9DEE7, 0x384251, 0x595959}},
        {Ink::Line, {0x8791A2, 0x76839A, 0x4D4D4D}},
        {Ink::Text, {0x1A2130, 0xEEF1F6, 0x000000}},
        {Ink::Soft, {0x434C5C, 0xCBD2DE, 0x000000}},
        {Ink::Muted, {0x606A7A, 0xA7B1C1, 0x3A3A3A}},
        {Ink::Accent, {0x0A62B4, 0x74B9FF, 0x00368F}},
        {Ink::AccentTint, {0xE5EFF9, 0x1F3149, 0xDCE9FB}},
        {Ink::Message, {0x0A62B4, 0x74B9FF, 0x00368F}},
        {Ink::Generator, {0x9E5300, 0xF2B05C, 0x6B3000}},
        {Ink::GeneratorTint, {0xF9F0E5, 0x382E22, 0xFCE9CF}},
        {Ink::Remainder, {0x007354, 0x56D6AA, 0x004A33}},
        {Ink::RemainderTint, {0xE4F3EE, 0x1A3833, 0xD5F2E5}},
        {Ink::Quotient, {0x7040B5, 0xC5A5FF, 0x4E168F}},
        {Ink::Error, {0xBE2044, 0xFF8FA3, 0x8F0022}},
        {Ink::ErrorTint, {0xFBECEF, 0x41232D, 0xFDE0E6}},
        {Ink::Highlight, {0xFFEE99, 0x463E0E, 0xFFF066}},
    });
    for (const Row& row : rows) {
        colours_[static_cast<std::size_t>(row.ink)] =
            0xFF000000U | row.colours[static_cast<std::size_t>(kind)];
    }
}

const Theme& Theme::of(ThemeKind kind) {
    static const std::array themes{Theme(ThemeKind::Light), Theme(ThemeKind::Dark),
                                   Theme(ThemeKind::Contrast)};
    return themes[static_cast<std::size_t>(kind)];
}

}  // namespace crclab
