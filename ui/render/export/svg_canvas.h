#pragma once

#include <memory>
#include <vector>

#include "ui/render/drawing/plain_paint_device.h"
#include "ui/render/export/svg_shapes.h"

namespace crclab {

/// A paint device that records a list of placed shapes. The painter must not rotate or scale.
class SvgCanvas : public PlainPaintDevice {
public:
    struct Placed {
        qsizetype shape;
        QPointF place;
    };

    SvgCanvas(SvgShapes& shapes, QSize size);
    ~SvgCanvas() override;

    QPaintEngine* paintEngine() const override;

    const std::vector<Placed>& marks() const;
    /// The SVG file. Text is repeated invisibly, so that it can be searched, copied and read aloud.
    QByteArray document() const;

private:
    class Engine;

    SvgShapes& shapes_;
    std::unique_ptr<Engine> engine_;
};

}  // namespace crclab
