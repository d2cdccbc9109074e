#include "ui/render/theme/theme.h"

#include <gtest/gtest.h>

#include <cmath>

namespace crclab {
namespace {

/// The contrast ratio, as WCAG 2 defines it.
double contrast(const QColor& one, const QColor& other) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    const auto luminance = [&](const QColor& colour) {
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    const double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

void expectContrast(const Theme& theme, double minRatio) {
    for (const Ink text : {Ink::Text, Ink::Soft, Ink::Muted, Ink::Accent, Ink::Message, Ink::Generator,
                           Ink::Remainder, Ink::Quotient, Ink::Error}) {
        for (const Ink ground : {Ink::Paper, Ink::Window, Ink::AccentTint, Ink::GeneratorTint,
                                 Ink::RemainderTint, Ink::ErrorTint, Ink::Highlight}) {
            EXPECT_GE(contrast(theme[text], theme[ground]), minRatio)
                << static_cast<int>(text) << " on " << static_cast<int>(ground);
        }
    }
    EXPECT_GE(contrast(theme[Ink::Line], theme[Ink::Paper]), 3);
}

TEST(Theme, TextKeepsItsContrastOnEveryBackground) {
    expectContrast(Theme::of(ThemeKind::Light), 4.5);
    expectContrast(Theme::of(ThemeKind::Dark), 4.5);
    expectContrast(Theme::of(ThemeKind::Contrast), 7);
}

}  // namespace
}  // namespace crclab
