#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/model/lesson/lesson.h"
#include "ui/model/scene/byte_frame.h"
#include "ui/widgets/controls/figure_view.h"

namespace crclab {

/// A frame of a standard CRC in bytes, beside the receiver's check. It stands in place of the division and
/// the circuit.
class FrameBoard : public QWidget {
public:
    static constexpr ViewId viewId{"frame"};

    explicit FrameBoard(Lesson& lesson);

    void present(const ByteFrame& frame, std::size_t chosen, bool dimmed);
    void setMoment(Moment moment) { bytes_->setMoment(moment); }
    FigureView* bytesView() const { return bytes_; }

private:
    FigureView* bytes_;
    FigureView* notes_;
};

}  // namespace crclab
