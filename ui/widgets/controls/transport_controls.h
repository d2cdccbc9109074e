#pragma once

#include <QSlider>
#include <QToolButton>

#include <optional>

namespace crclab {

/// A playback button, painted in the theme's colours at any resolution.
class TransportButton : public QToolButton {
public:
    enum class Symbol { First, Back, Play, Pause, Forward, Last };

    TransportButton(Symbol symbol, QAction* action);

    void setSymbol(Symbol symbol);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Symbol symbol_;
};

/// A slider that can highlight a range of its values.
class TimelineSlider : public QSlider {
public:
    TimelineSlider() : QSlider(Qt::Horizontal) {}

    /// `part` is the first and last slider value to highlight.
    void setMarked(std::optional<std::pair<int, int>> part);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<std::pair<int, int>> marked_;
};

}  // namespace crclab
