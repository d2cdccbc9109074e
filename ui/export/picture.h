#pragma once

#include <QImage>
#include <QWidget>

#include <optional>

#include "ui/figures/figure.h"
#include "ui/lesson/input_file.h"

namespace crclab {

inline constexpr int maxPictureSide = 16'384;
inline constexpr int maxPictureMegapixels = 64;

bool isPictureSizeAllowed(QSizeF size);

/// The whole figure as laid out for `panel`, at twice the screen's size where the limits allow.
/// Null when it is too large even at the screen's size.
QImage renderWhole(const FigureMaker& maker, Moment moment, QSizeF panel);

/// A picture of exactly `size`: the whole figure if it is legible so, or else the part around the
/// active row.
QImage renderFitted(const FigureMaker& maker, Moment moment, QSize size);

/// A widget as it is shown, scaled to `size`.
QImage renderWidget(QWidget& widget, QSize size);

[[nodiscard]] std::optional<FileError> savePng(const QImage& image, const QString& path);

}  // namespace crclab
