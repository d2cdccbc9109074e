#include "ui/render/drawing/plain_paint_device.h"

namespace crclab {

int PlainPaintDevice::metric(PaintDeviceMetric which) const {
    constexpr int dotsPerInch = 96;
    switch (which) {
    case PdmWidth:
        return size_.width();
    case PdmHeight:
        return size_.height();
    case PdmDevicePixelRatio:
        return 1;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    case PdmDepth:
        return 32;
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return dotsPerInch;
    default:
        return 0;
    }
}

}  // namespace crclab
