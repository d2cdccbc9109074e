#pragma once

#include <QSlider>

#include <optional>

namespace crclab {

/// A slider that can mark a part of itself with a bracket.
class TimelineSlider : public QSlider {
public:
    TimelineSlider() : QSlider(Qt::Horizontal) {}

    /// From one value to another.
    void setMarked(std::optional<std::pair<int, int>> part);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<std::pair<int, int>> marked_;
};

}  // namespace crclab
