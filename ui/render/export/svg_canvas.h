#pragma once

#include <memory>
#include <vector>

#include "ui/render/drawing/plain_paint_device.h"
#include "ui/render/export/svg_shapes.h"

namespace crclab {

/// A picture for the painter to paint on, without turning or scaling it. It becomes a list of shapes with
/// their places.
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
    /// An SVG file. Its text is also there unseen, to be searched, copied and read aloud.
    QByteArray document() const;

private:
    class Engine;

    SvgShapes& shapes_;
    std::unique_ptr<Engine> engine_;
};

}  // namespace crclab
