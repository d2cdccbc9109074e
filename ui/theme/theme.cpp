#include "ui/theme/theme.h"

namespace crclab {

// The hues are Okabe and Ito's colour-blind-safe set, darkened until text reaches 4.5:1.
const Theme& Theme::light() {
    static const Theme theme = [] {
        Theme made;
        made.set(Ink::Window, 0xF2F4F8);
        made.set(Ink::Paper, 0xFFFFFF);
        made.set(Ink::Border, 0xD9DEE7);
        made.set(Ink::Line, 0x8791A2);
        made.set(Ink::Text, 0x1A2130);
        made.set(Ink::Soft, 0x434C5C);
        made.set(Ink::Muted, 0x606A7A);
        made.set(Ink::Accent, 0x0A62B4);
        made.set(Ink::AccentTint, 0xE5EFF9);
        made.set(Ink::Message, 0x0A62B4);
        made.set(Ink::Generator, 0x9E5300);
        made.set(Ink::GeneratorTint, 0xF9F0E5);
        made.set(Ink::Remainder, 0x007354);
        made.set(Ink::RemainderTint, 0xE4F3EE);
        made.set(Ink::Quotient, 0x7040B5);
        made.set(Ink::Error, 0xBE2044);
        made.set(Ink::ErrorTint, 0xFBECEF);
        made.set(Ink::Highlight, 0xFFEE99);
        return made;
    }();
    return theme;
}

}  // namespace crclab
