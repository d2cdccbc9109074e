#pragma once

#include <QSlider>

#include <optional>

namespace crclab {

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
