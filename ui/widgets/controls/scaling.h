#pragma once

#include <QWidget>

#include <functional>

/// How large things are drawn: by the window's size, the user's text size, and whether it is presenting.
namespace crclab {

/// The most that a presentation enlarges a figure. It makes a digit 4% of the screen's height.
inline constexpr double presentationBoost = 1.8;

/// How much larger than at 1366x768 the figures of this widget's window should be.
double windowScale(const QWidget* widget);
/// The same for its sentences.
double sentenceScale(const QWidget* widget);

/// Runs `update` whenever one of these scales may have changed, for as long as `owner` lives.
void whenScaled(QWidget* owner, std::function<void()> update);
/// Tells every widget of `window` so.
void rescale(QWidget* window);

/// Marks a widget that a presentation hides.
QWidget* asControl(QWidget* widget);
void showOnlyFigures(QWidget* window, bool presenting);
bool isPresenting(const QWidget* widget);

}  // namespace crclab
