#pragma once

#include <QWidget>

#include <functional>

/// Scale factors, which depend on the window's size, the user's text size and presentation mode.
namespace crclab {

/// The most that presenting enlarges a figure. A digit is then 4% of the screen's height.
inline constexpr double maxPresentationScale = 1.8;

/// How much larger than at 1366x768 the figures of this widget's window should be.
double windowScale(const QWidget* widget);
/// The scale for sentences: windowScale(), enlarged further while presenting.
double sentenceScale(const QWidget* widget);

/// Runs `update` whenever the scale factors may have changed, for as long as `owner` lives.
void whenScaled(QWidget* owner, std::function<void()> update);
/// Runs the whenScaled() callbacks of all the widgets in `window`.
void rescale(QWidget* window);

/// Marks a widget that a presentation hides.
QWidget* asControl(QWidget* widget);
void showOnlyFigures(QWidget* window, bool presenting);
bool isPresenting(const QWidget* widget);

}  // namespace crclab
