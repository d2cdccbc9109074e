#pragma once

#include <QToolButton>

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

}  // namespace crclab
