#pragma once

#include <QColor>

#include <array>
#include <cstddef>

#include "ui/model/scene/theme_kind.h"
#include "ui/model/text/ink.h"

namespace crclab {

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
